// One setting or one job beyond plain text: what tables and dashboards ask for.
import { NumberFormatter, NumberRangeFormatter, forValues } from "@digitsmith/core";
import { fraction, intl, reused } from "../contestants.mjs";
import { AMOUNTS, COUNTS, SHARES, SIZES } from "../inputs.mjs";

/** @import { Workload } from "../workload.js" */
/** @typedef {Pick<Workload, "ours" | "peer" | "agrees">} Contestants */

const LOCALES = ["en", "de", "fr"];
/** @type {Intl.NumberFormatOptions} */
const EUROS = { style: "currency", currency: "EUR" };
/**
 * @param {string} skeleton
 * @param {string} locale
 */
const ours = (skeleton, locale) => NumberFormatter.forSkeleton(skeleton).locale(locale);

/**
 * @param {string} name
 * @param {number} target
 * @param {number[]} inputs
 * @param {(locale: string) => Contestants} contestantsOf
 */
const inEachLocale = (name, target, inputs, contestantsOf) =>
  LOCALES.map((locale) => ({
    name,
    variant: locale,
    target,
    inputs,
    peerName: "Intl, reused",
    ...contestantsOf(locale),
  }));

/**
 * @param {string} locale
 * @returns {Contestants}
 */
function parts(locale) {
  const [formatter, peer] = [ours("currency/EUR", locale), intl(locale, EUROS)];
  return {
    ours: (x) => formatter.formatToParts(x)[0].value,
    peer: (x) => peer.formatToParts(x)[0].value,
    agrees: (x) => JSON.stringify(formatter.formatToParts(x)) === JSON.stringify(peer.formatToParts(x)),
  };
}

/**
 * @param {string} locale
 * @returns {Contestants}
 */
function ranges(locale) {
  const [range, peer] = [NumberRangeFormatter.of(ours("currency/EUR", locale)), intl(locale, EUROS)];
  return { ours: (x) => range.formatRange(x, 2 * x), peer: (x) => peer.formatRange(x, 2 * x) };
}

/**
 * Intl has no such setting. It writes `equivalent(x)`, which is worked out only to compare the texts.
 * @param {import("@digitsmith/core").LocalizedNumberFormatter} formatter
 * @param {Intl.NumberFormat} peer
 * @param {(x: number) => number | string} equivalent
 * @param {(x: number) => boolean} isComparable
 * @returns {Contestants}
 */
function withSetting(formatter, peer, equivalent, isComparable = () => true) {
  return {
    ours: (x) => formatter.format(x),
    peer: (x) => peer.format(x),
    agrees: (x) => !isComparable(x) || formatter.format(x) === peer.format(/** @type {number} */ (equivalent(x))),
  };
}

/** @param {string} locale */
const scaled = (locale) => withSetting(ours("scale/1.19 .00", locale), intl(locale, fraction(2)), (x) => x * 1.19);

/** @param {string} locale */
const minorUnits = (locale) =>
  withSetting(ours("currency/EUR", locale).fromMinorUnits(), intl(locale, EUROS), (x) => `${x}e-2`);

/** @param {string} locale */
function labels(locale) {
  const formatter = forValues(ours("K", locale), [0, 2.5e5, 5e5, 1e6]);
  const peer = intl(locale, { notation: "compact", ...fraction(2) });
  return withSetting(formatter, peer, Number, (x) => x >= 1e6 && x < 9e8);
}

/** @param {string} locale */
function displayRules(locale) {
  const formatter = ours("%x100 .", locale).bounds({ tiny: 0.01, whole: 1, max: 1.4 }).substitutes({ zero: "–" });
  return withSetting(formatter, intl(locale, { style: "percent" }), Number, (x) => x > 0.01 && x < 0.99);
}

/** @returns {Workload} */
function manyFormatters() {
  const locales = "en de fr es it pt nl sv da fi pl cs ru uk tr ja ko zh hi th".split(" ");
  const formats = /** @type {[string, Intl.NumberFormatOptions][]} */ ([
    ...[0, 1, 2, 3].map((count) => [`.${"0".repeat(count)}`, fraction(count)]),
    ...["EUR", "USD", "JPY"].map((currency) => [`currency/${currency}`, { style: "currency", currency }]),
    ["%x100 .", { style: "percent" }],
    ["@##", { maximumSignificantDigits: 3 }],
    ["+! .00", { signDisplay: "always", ...fraction(2) }],
  ]);
  const pairs = locales.flatMap((locale) => formats.map((format) => reused(locale, ...format)));
  return {
    name: `${pairs.length} formatters in turn`,
    target: 4,
    inputs: AMOUNTS.map((_, index) => index),
    ours: (index) => pairs[index % pairs.length].ours(AMOUNTS[index]),
    peer: (index) => pairs[index % pairs.length].peer(AMOUNTS[index]),
    peerName: "Intl, reused",
  };
}

export const WORKLOADS = [
  ...inEachLocale("Parts of a price", 5, AMOUNTS, parts),
  ...inEachLocale("Range of prices", 10, AMOUNTS.map(Math.abs), ranges),
  manyFormatters(),
  ...inEachLocale("Scale of 1.19", 2, AMOUNTS, scaled),
  ...inEachLocale(
    "Labels from forValues",
    4,
    SIZES.map((size) => size % 1e7),
    labels,
  ),
  ...inEachLocale("fromMinorUnits", 4, COUNTS, minorUnits),
  ...inEachLocale("Bounds and substitutes", 4, SHARES, displayRules),
];
