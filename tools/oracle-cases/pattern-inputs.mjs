// Inputs for DecimalFormat and RuleBasedNumberFormat, as [arguments, values].
import { LOCALES, TIES, input, times, words } from "./values.mjs";

/** @import { Chooser } from "./values.mjs" */

const NUMBERS = words("0 # 000 #,##0 #,##0.00 #,##,##0.# #.## .00 0. 00.0## #,###0 0.0E0 ##0.##E0 00.00E00 #.##E0");
const ICU_NUMBERS = words("@@ @@## #,#@@ 0.25 #,#50 @@@E0 0.0E+00 *x#,##0.00 #,##0.0*_");
const AFFIXES = ["N%", "N ‰", "¤N", "N ¤¤", "'#'N", "N 'o''c'", "N;(N)", "+N;N-"];

/** @type {(numbers: string[], affixes: string[], choose: Chooser) => string[]} */
function patternsOf(numbers, affixes, { maybe }) {
  /** @type {(affix: string, number: string) => string} */
  const within = (affix, number) => (number.includes("*") ? number : affix.replaceAll("N", number));
  return numbers.flatMap((number) => [number, ...times(3, () => within(maybe(1, affixes), number))]);
}

/** @param {Chooser} choose */
export const patterns = (choose) =>
  patternsOf([...NUMBERS, ...ICU_NUMBERS], [...AFFIXES, "N ¤¤¤"], choose).map((pattern) =>
    input([choose.pick(LOCALES), pattern, choose.pick(["USD", "JPY", "EUR"])], choose.values(4)),
  );

/**
 * JDK 17 has an older CLDR, so these keep to locales whose symbols have not changed.
 * @param {Chooser} choose
 */
export const javaPatterns = (choose) => [
  ...patternsOf(NUMBERS, AFFIXES, choose).map((pattern) =>
    input(
      [choose.pick(["en-US", "de-DE"]), pattern, choose.pick(["half-even", "half-up"])],
      ["0", ...times(3, choose.short)],
    ),
  ),
  ...words("up down ceiling floor half-up half-down half-even").flatMap((mode) => [
    input(["en-US", "0", mode], TIES),
    input(["en-US", "0.00", mode], words("2.675 1.005 0.125 -0.135 8.345")),
  ]),
];

const SETTERS = {
  setMinimumIntegerDigits: [0, 6],
  setMaximumIntegerDigits: [2],
  setMinimumFractionDigits: [0, 4],
  setMaximumFractionDigits: [0, 3],
  setMinimumSignificantDigits: [7],
  setMaximumSignificantDigits: [2],
  setMultiplier: [100, 3],
  setGroupingUsed: [false],
  setGroupingSize: [2],
  setSecondaryGroupingSize: [2],
  setMinimumGroupingDigits: [2],
  setDecimalSeparatorAlwaysShown: [true],
  setSignAlwaysShown: [true],
  setFormatWidth: [12],
  setRoundingMode: ["floor", "half-up"],
  setCurrency: ["JPY", "KWD"],
  setCurrencyUsage: ["cash"],
  // Around half of the last digit, at and below which an increment is ignored.
  setRoundingIncrement: [0.004, 0.005, 0.006, 0.05, 0.06, 5],
};

export const setters = () =>
  Object.entries(SETTERS).flatMap(([name, list]) =>
    list.flatMap((argument) =>
      ["#,##0.#", "#,##0.00 ¤", "0.05", "@@#", "0.0#E0"].map((pattern) =>
        input(["de-CH", pattern, name, argument], words("0.25 -1234.567 7654321")),
      ),
    ),
  );

/**
 * @param {Chooser} chooser
 * @param {{ ruleSets(locale: string, group: string): string[] }} icu
 */
export function spelled({ int, pick }, icu) {
  const integers = () => [int(0, 20), int(21, 99), int(100, 2100), int(1, 999) * pick([1e3, 1e6]) + int(0, 21)];
  /**
   * @param {string} locale
   * @param {string} group
   * @param {RegExp} keep
   * @param {number[]} [extra]
   */
  const forSets = (locale, group, keep, extra = []) =>
    icu
      .ruleSets(locale, group)
      .filter((name) => keep.test(name))
      .map((name) => input([locale, group, name], [...integers(), ...extra].map(String)));
  return [
    ...words("en de fr es ru pl ja zh ar he hi tr").flatMap((locale) => [
      ...forSets(locale, "spellout", /^spellout-numbering$/, [-7, 3.05, 0, 100, 1000]),
      ...forSets(locale, "spellout", /^spellout-(numbering-year|cardinal-feminine|ordinal(-masculine)?)$/),
    ]),
    ...words("en fr sv").flatMap((locale) =>
      forSets(locale, "ordinal", /^digits-ordinal$/, [1, 2, 3, 11, 12, 22, 113]),
    ),
    ...forSets("en", "numbering-system", /^(roman|greek|armenian)-|^(hebrew|ethiopic|tamil)$/, [4, 1999]),
    // These have a rule for a decimal point and one for a decimal comma, and the region's mark chooses.
    ...words("es es-MX id").map((locale) => input([locale, "spellout", "spellout-numbering"], words("3.05 0.5"))),
    // Where an integer outgrows 31, 32 and 53 bits.
    input(
      ["en", "spellout", "spellout-numbering"],
      [2 ** 31, 2 ** 32, 2 ** 53 - 2].flatMap((edge) => [edge - 1, edge, edge + 1].map(String)),
    ),
  ];
}
