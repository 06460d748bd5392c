// Inputs for ICU's NumberFormatter, as [arguments, values].
import { LOCALES, TIES, input, skeletonOf, times, words } from "./values.mjs";

/** @import { Chooser } from "./values.mjs" */

/** @type {(prefix: string, names: string) => string[]} */
const prefixed = (prefix, names) => words(names).map((name) => prefix + name);

const MODES = prefixed(
  "rounding-mode-",
  "up down ceiling floor half-up half-down half-even half-odd half-ceiling half-floor unnecessary",
);
const SIGNS = words("sign-auto +! +_ +? +- () ()! ()? ()-");
const CURRENCIES = prefixed("currency/", "USD EUR JPY CHF KWD CAD TWD SEK");
const WIDTHS = prefixed("unit-width-", "narrow short full-name");
const FRACTIONS = words(". .0 .00 .## .0## .00* .00/w");
const STEMS = {
  notation: words("K KK E0 E00 E+!0 EE0 EE+?00 notation-simple"),
  precision: [
    ...FRACTIONS,
    ...words("precision-unlimited @ @@@ @@# @@* @@@/w .#/@@* .00/@# .##/@@@r .##/@@@s .0/@@#r .0/@@#s"),
    ...prefixed("precision-increment/", "0.05 0.25 0.50 20 0.05/w"),
  ],
  unit: [...CURRENCIES, ...words("percent permille %x100")],
  mode: MODES,
  sign: SIGNS,
  grouping: words(",_ ,? ,! group-thousands"),
  integerWidth: [...prefixed("integer-width/", "*000 ##0 00 *"), "integer-width-trunc"],
  digits: ["latin", ...prefixed("numbering-system/", "arab arabext deva thai hanidec fullwide")],
  decimal: ["decimal-always"],
};

/** @param {Chooser} chooser */
export function skeletons({ maybe, pick, values }) {
  /** @type {Record<string, number>} */
  const chances = { notation: 0.4, precision: 0.7, unit: 0.5, mode: 0.3, sign: 0.3 };
  const mixture = () => skeletonOf(...Object.entries(STEMS).map(([kind, stems]) => maybe(chances[kind] ?? 0.1, stems)));
  const alone = [...Object.values(STEMS).flat(), ...prefixed("scale/", "100 0.5 0.001 3")];
  return [
    ...alone.map((stem) => input(["en", stem], ["0", "-0.0456", "1234.5", "98765.4321", ...values(2)])),
    ...MODES.flatMap((mode) => [
      input(["en", `. ${mode}`], TIES),
      input(["en", `precision-increment/0.2 ${mode}`], words("0.1 0.3 -0.1 -0.3 0.29 -0.31 0.4")),
    ]),
    ...SIGNS.map((sign) => input(["en", `currency/USD ${sign}`], words("5 -5 0 -0 0.001 -0.001 NaN -Infinity"))),
    ...prefixed("unit-width-", "narrow short full-name iso-code formal variant hidden").flatMap((width) =>
      ["en TWD", "zh-TW TWD", "tr TRY", "de CAD"]
        .map(words)
        .map(([locale, code]) => input([locale, `currency/${code} ${width}`], ["-1234.5"])),
    ),
    ...CURRENCIES.map((currency) => input(["en", `${currency} precision-currency-cash`], words("1.024 7.53 -2.5"))),
    ...words("pt-CV en-150 en-DE de-AT hi-u-nu-native hi-u-nu-traditio ar-EG-u-nu-latn").map((locale) =>
      input([locale, "currency/USD"], ["-1234567.5"]),
    ),
    ...times(260, () => input([pick(LOCALES), mixture()], values(4))),
  ];
}

/** Every plural category under every sign, beside names and compact words. */
export function plurals() {
  const counts = words("0 1 2 3 5 11 21 1.5 100");
  const large = words("1000 2000 5000 21000 1e6 1.5e6 2e6 5e6");
  /** @param {string[]} list */
  const signed = (list) => list.flatMap((value) => [value, `-${value}`]);
  return words("en fr ru pl sl lv cy ar").flatMap((locale) => [
    input([locale, "unit/day unit-width-full-name"], signed(counts)),
    input([locale, "currency/USD unit-width-full-name . +?"], signed(counts.slice(0, 5))),
    input([locale, "unit/meter unit-width-full-name .0 +!"], signed(["1", "2.1"])),
    input([locale, "KK"], signed(large)),
    input([locale, "KK +?"], signed(large.slice(4))),
    input([locale, "K currency/EUR ()"], signed(["1", "1000", "2e6"])),
    input([locale, "KK unit/meter unit-width-full-name"], signed(["1", "1e6", "2e6"])),
  ]);
}

const UNITS = words(`meter kilometer mile kilogram pound liter celsius fahrenheit hour day byte gigabyte kibibyte watt
  square-meter cubic-foot kilometer-per-hour mile-per-gallon meter-per-square-second newton-meter gram-per-day
  kilowatt-hour-per-square-meter per-second femtosecond liter-per-100-kilometer`);
const USAGES = words(`meter/road meter/person-height meter/default kilogram/person celsius/weather liter/fluid
  square-meter/land kilometer-per-hour/wind liter-per-100-kilometer/vehicle-fuel`);

/** @param {Chooser} chooser */
export function units({ int, maybe, pick }) {
  const amounts = () => ["1", String(int(2, 30)), String(int(1, 99999) / 100)];
  const regions = words("en-US en-GB de sv en-u-ms-metric de-u-rg-uszzzz en-US-u-mu-kelvin");
  return [
    ...UNITS.flatMap((unit) => WIDTHS.map((width) => input([pick(LOCALES), `unit/${unit} ${width}`], amounts()))),
    ...USAGES.flatMap((usage) =>
      regions.map((locale) => input([locale, `unit/${usage.replace("/", " usage/")}`], ["1.83", "47", "2345.6"])),
    ),
    ...words("foot-and-inch stone-and-pound hour-and-minute-and-second meter-and-centimeter").flatMap((unit) =>
      WIDTHS.map((width) =>
        input(
          [pick(["en", "de", "fr", "ja"]), skeletonOf(`unit/${unit}`, width, maybe(0.7, [".", ".0"]))],
          ["-3.25", "5.9999", ...amounts()],
        ),
      ),
    ),
    input(["de", "measure-unit/mass-gram per-measure-unit/duration-day unit-width-full-name"], amounts()),
    // The unit is chosen before the value is scaled. ICU rounds before it too, so these values need no rounding.
    ...words("100 0.01 3").map((scale) =>
      input(["de", `unit/meter usage/default scale/${scale}`], words("0.02 0.5 2 47 500 2000 98000")),
    ),
  ];
}

/**
 * The values are pairs, as "from to". No range has two negative ends, to which ICU gives one sign.
 * @param {Chooser} chooser
 */
export function ranges({ int, maybe, pick }) {
  const kinds = [
    ...["", "percent", "currency/USD", "currency/EUR K", "K", "KK", "E0", "unit/meter"],
    ...["unit/day", "currency/CHF"].map((unit) => `${unit} unit-width-full-name`),
  ];
  const pairs = () => {
    const from = int(1, 30) * pick([1, 1, 1000]);
    return [
      `${from} ${from * 2}`,
      `${from} ${from * 1000}`,
      pick([`${from} ${from}`, `${from} ${from + 1e-7}`]),
      "-2 1",
    ];
  };
  const fallbacks = words("single-value approximately-or-single-value approximately range");
  return kinds.flatMap((kind) =>
    words("auto none unit all").flatMap((collapse) =>
      ["en", pick(words("de fr ru pl ja pt-PT nl sl"))].map((locale) =>
        input([locale, skeletonOf(kind, maybe(0.3, FRACTIONS)), collapse, pick(fallbacks)], pairs()),
      ),
    ),
  );
}

/**
 * The values are skeletons: each stem alone, and some of the mixtures.
 * @param {Chooser} choose
 */
export function normalForms(choose) {
  const some = [...skeletons(choose).slice(0, 220), ...units(choose).filter((_, index) => index % 8 === 0)];
  return [...new Set(some.map(([[, skeleton]]) => skeleton))].map((skeleton) => input([], [skeleton]));
}
