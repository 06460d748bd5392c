// Each workload has our contestant, the peer that its target is a ratio to, and other libraries for comparison.
import { NumberFormatter, NumberParser, Precision } from "@digitsmith/core";
import { createFormat, fixedFraction } from "@digitsmith/core/mini";
import enData from "@digitsmith/locale-data/en";
import { fromPattern } from "@digitsmith/pattern-compat";
import { NumberFormatter as AdobeFormatter, NumberParser as AdobeParser } from "@internationalized/number";
import { format as d3 } from "d3-format";
import numbro from "numbro";
import numeral from "numeral";
import { fraction, intl, reused } from "../contestants.mjs";
import { AMOUNTS, COUNTS, DECIMALS, GAPS, PRICES, SHARES, SIZES, TINY } from "../inputs.mjs";

/** @import { Call, Workload } from "../workload.js" */

// Latin-1 symbols, wider symbols, uneven groups, and other digits.
const LOCALES = ["en", "de", "fr", "hi", "ar-EG"];
/**
 * @param {string} skeleton
 * @param {string} locale
 */
const ours = (skeleton, locale) => NumberFormatter.forSkeleton(skeleton).locale(locale);

/**
 * @param {string} name
 * @param {number | undefined} target
 * @param {string} skeleton
 * @param {Intl.NumberFormatOptions} options
 * @param {(number | bigint | string)[]} inputs
 * @param {{ locales?: string[], others?: Record<string, Call<number>> }} [more]
 */
function againstIntl(name, target, skeleton, options, inputs, { locales = LOCALES, others } = {}) {
  return locales.map((locale) => ({
    name,
    variant: locale,
    target,
    inputs,
    ...reused(locale, skeleton, options),
    peerName: "Intl, reused",
    others: locale === "en" && others,
  }));
}

/** @returns {Workload[]} */
function inlineChains() {
  const common = {
    inputs: AMOUNTS.slice(0, 256),
    peerName: "Intl, new",
    peer: (/** @type {number} */ x) => intl("de", fraction(2)).format(x),
  };
  return [
    {
      name: "Whole chain for each value",
      target: 20,
      ...common,
      ours: (x) => NumberFormatter.with().precision(Precision.fixedFraction(2)).locale("de").format(x),
    },
    {
      name: "Skeleton for each value",
      target: 30,
      ...common,
      ours: (x) => NumberFormatter.forSkeleton(".00").locale("de").format(x),
    },
  ];
}

/** @returns {Workload} */
function bytes() {
  const formatter = ours(".00 group-off", "en");
  const target = new Uint8Array(64);
  /** @param {number} x */
  const peer = (x) => x.toFixed(2);
  /** @param {number} x */
  const agrees = (x) => new TextDecoder().decode(target.subarray(0, formatter.formatInto(x, target, 0))) === peer(x);
  return {
    name: "formatInto",
    target: 3,
    inputs: AMOUNTS,
    ours: (x) => formatter.formatInto(x, target, 0),
    peer,
    peerName: "toFixed(2)",
    agrees,
  };
}

/** @returns {Workload<string>} */
function parsing() {
  const formatter = ours(".00", "de");
  const parser = NumberParser.of(formatter);
  const adobe = new AdobeParser("de");
  return {
    name: "Parsing German",
    target: 2,
    inputs: AMOUNTS.map(formatter.format),
    ours: (text) => parser.parse(text),
    peer: (text) => Number(text.replaceAll(".", "").replace(",", ".")),
    peerName: "replace and Number",
    others: { "@internationalized/number": (text) => adobe.parse(text) },
  };
}

/** @returns {Workload} */
function pattern() {
  const [fromText, fromSkeleton] = [fromPattern("#,##0.00").locale("de"), ours(".00", "de")];
  return {
    name: "Pattern",
    target: 0.8,
    inputs: AMOUNTS,
    ours: (x) => fromText.format(x),
    peer: (x) => fromSkeleton.format(x),
    peerName: "the equal skeleton",
  };
}

/** @returns {Workload} */
function exactPath() {
  const [format, peer] = [createFormat(enData, fixedFraction(2)), intl("en", fraction(2))];
  return {
    name: "Exact path: mini without fast()",
    inputs: AMOUNTS,
    ours: (x) => format(x),
    peer: (x) => peer.format(x),
    peerName: "Intl, reused",
  };
}

const adobe = new AdobeFormatter("en", fraction(2));
/** @type {Record<string, Call<number>>} */
const FIXED_PEERS = {
  "d3-format": d3(",.2f"),
  "toFixed(2), ungrouped": (x) => x.toFixed(2),
  // @ts-expect-error Its types declare a default export that its CommonJS does not have.
  numbro: (x) => numbro(x).format({ thousandSeparated: true, mantissa: 2 }),
  numeral: (x) => numeral(x).format("0,0.00"),
  "@internationalized/number": (x) => adobe.format(x),
};

export const WORKLOADS = [
  ...againstIntl("Two fraction digits", 6, ".00", fraction(2), AMOUNTS, { others: FIXED_PEERS }),
  ...againstIntl("No fraction digits", 6, ".", fraction(0), AMOUNTS),
  ...againstIntl("Integers", 6, "", { maximumFractionDigits: 6 }, COUNTS, { others: { "d3-format": d3(",d") } }),
  ...againstIntl("Percent", 6, "%x100 .0", { style: "percent", ...fraction(1) }, SHARES, {
    others: { "d3-format": d3(".1%") },
  }),
  ...againstIntl("Currency", 5, "currency/EUR", { style: "currency", currency: "EUR" }, AMOUNTS),
  ...againstIntl("Compact", 5, "K", { notation: "compact" }, SIZES, { others: { "d3-format": d3(".2~s") } }),
  ...againstIntl("Compact, long", 5, "KK", { notation: "compact", compactDisplay: "long" }, SIZES, {
    locales: ["en", "de", "ru"],
  }),
  ...againstIntl("Significant digits", 4, "@###", { maximumSignificantDigits: 4 }, AMOUNTS, {
    others: { "d3-format": d3(",.4~r") },
  }),
  ...againstIntl(
    "Unit's full name",
    3,
    "unit/kilometer unit-width-full-name .#",
    { style: "unit", unit: "kilometer", unitDisplay: "long", maximumFractionDigits: 1 },
    AMOUNTS,
    { locales: ["ru", "pl", "cs"] },
  ),
  ...againstIntl(
    "Compact, with a unit's full name",
    undefined,
    "K unit/kilometer unit-width-full-name",
    { notation: "compact", style: "unit", unit: "kilometer", unitDisplay: "long" },
    SIZES,
    // In languages with more plural forms, we differ from ICU on purpose.
    { locales: ["en", "de"] },
  ),
  ...againstIntl("Scientific, near 1e-30", undefined, "scientific .###", { notation: "scientific" }, TINY, {
    locales: ["en"],
  }),
  ...againstIntl("Zero as text, NaN and infinity", undefined, ".00", fraction(2), GAPS, { locales: ["en"] }),
  ...againstIntl("Strings of 24 digits", 1.5, ".00", fraction(2), DECIMALS),
  ...againstIntl("Prices as strings", undefined, ".00", fraction(2), PRICES, { locales: ["en"] }),
  ...againstIntl("Bigints", undefined, "", {}, COUNTS.map(BigInt), { locales: ["en"] }),
  exactPath(),
  ...inlineChains(),
  bytes(),
  parsing(),
  pattern(),
];
