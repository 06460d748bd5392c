// Usage: npm run bench:sweep [-- PART_OF_A_NAME]
// Looks for the worst ratio to a reused Intl.NumberFormat, over locales and counts of digits.
import { NumberFormatter } from "@digitsmith/core";
import { availableLocales } from "@digitsmith/locale-data";
import { fraction, reused } from "./contestants.mjs";
import { AMOUNTS, DECIMALS, SHARES, SIZES, integersOf } from "./inputs.mjs";
import { measureAll, printTable, ratio } from "./measure.mjs";

const ROUND_MILLISECONDS = 2;
/** Node 20's Intl takes no more than 20 fraction digits. */
const COUNTS = [0, 2, 4, 6, 9, 12, 15, 20];

const withFraction = (stems, options, inputs) => (count) => ({
  skeleton: `${stems} .${"0".repeat(count)}`,
  options: { ...options, ...fraction(count) },
  inputs,
});

const SWEEPS = [
  ["Fixed fraction digits", 6, withFraction("", {}, AMOUNTS)],
  ["Integers", 6, (count) => ({ skeleton: "", inputs: integersOf(count || 1) })],
  ["Percent", 6, withFraction("%x100", { style: "percent" }, SHARES)],
  ["Currency", 5, withFraction("currency/EUR", { style: "currency", currency: "EUR" }, AMOUNTS)],
  ["Compact", 5, withFraction("K", { notation: "compact" }, SIZES)],
  ["Compact, long", 5, withFraction("KK", { notation: "compact", compactDisplay: "long" }, SIZES)],
  [
    "Significant digits",
    4,
    (count) => ({
      skeleton: "@".padEnd(count, "#"),
      options: { maximumSignificantDigits: count || 1 },
      inputs: AMOUNTS,
    }),
  ],
  [
    "A unit's full name",
    3,
    withFraction(
      "unit/kilometer unit-width-full-name",
      { style: "unit", unit: "kilometer", unitDisplay: "long" },
      AMOUNTS,
    ),
  ],
  ["Strings of 24 digits", 1.5, withFraction("", {}, DECIMALS)],
].filter(([name]) => name.toLowerCase().includes(process.argv[2]?.toLowerCase() ?? ""));

const LOCALES = availableLocales().filter((locale) => Intl.NumberFormat.supportedLocalesOf(locale).length);
const hasWideDigits = (locale) => NumberFormatter.withLocale(locale).format(1).length > 1;

/** What our time depends on: the lengths of the texts, whether they fit Latin-1, and how many words they choose from. */
function kindOf(texts) {
  const joined = texts.join("");
  const wordings = new Set(texts.map((text) => text.replace(/\P{L}/gu, "")));
  return [Math.round(joined.length / texts.length), /[\u0100-\uffff]/.test(joined), wordings.size].join();
}

/** One locale of each kind, among those where Intl has our text. */
function localesFor({ skeleton, options, inputs }) {
  const samples = inputs.slice(0, 64);
  const byKind = new Map();
  for (const locale of LOCALES) {
    const { ours, peer } = reused(locale, skeleton, options);
    const texts = samples.map(ours);
    if (!samples.every((value, at) => peer(value) === texts[at])) continue;
    const kind = `${kindOf(texts)} ${hasWideDigits(locale)}`;
    if (!byKind.has(kind)) byKind.set(kind, locale);
  }
  return [...byKind.values()];
}

const cases = SWEEPS.flatMap(([name, , formatFor]) => {
  const locales = localesFor(formatFor(2));
  return COUNTS.flatMap((count) => {
    const { skeleton, options, inputs } = formatFor(count);
    return locales.map((locale) => {
      const { ours, peer } = reused(locale, skeleton, options);
      return { name, count, locale, ours: { call: ours, inputs }, peer: { call: peer, inputs } };
    });
  });
});
measureAll(
  cases.flatMap(({ ours, peer }) => [ours, peer]),
  ROUND_MILLISECONDS,
);

function worstOf(list, target) {
  const [[worst, locale]] = list.map(({ ours, peer, locale }) => [ratio(ours, peer), locale]).sort(([a], [b]) => a - b);
  return `${worst.toFixed(1)}${worst < target ? "!" : ""} ${locale}`;
}

for (const isWide of [false, true]) {
  console.log(
    `The lowest ratio by count of digits, where a digit has ${isWide ? "two code units" : "one code unit"}\n`,
  );
  printTable([
    ["Workload", "Locales", "Target", ...COUNTS],
    ...SWEEPS.map(([name, target]) => {
      const own = cases.filter((entry) => entry.name === name && hasWideDigits(entry.locale) === isWide);
      const byCount = COUNTS.map((count) => own.filter((entry) => entry.count === count));
      return [name, byCount[0].length, target, ...byCount.map((list) => worstOf(list, target))];
    }),
  ]);
}
