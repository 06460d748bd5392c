// Inputs for Intl.NumberFormat, as [arguments, values]: every value of every option.
import { LOCALES, TIES, input, words } from "./values.mjs";

/** @import { Chooser } from "./values.mjs" */

/** @type {(name: string, list: unknown[], rest?: object) => Intl.NumberFormatOptions[]} */
const each = (name, list, rest = {}) => list.map((value) => ({ ...rest, [name]: value }));
const DOLLARS = { style: "currency", currency: "USD" };
const TWO_DIGITS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

const MODES = words("ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven");
const SIGNS = words("auto always never exceptZero negative");
/** @type {Intl.NumberFormatOptions[]} */
const OPTIONS = [
  {},
  ...each("localeMatcher", ["lookup", "best fit"]),
  ...each("numberingSystem", ["arab", "thai"]),
  ...each("style", ["decimal", "percent"]),
  ...each("currency", ["eur", "JPY", "KWD"], DOLLARS),
  ...each("currencyDisplay", words("symbol narrowSymbol code name"), { ...DOLLARS, currency: "CAD" }),
  ...each("currencySign", ["standard", "accounting"], DOLLARS),
  ...each("unit", ["percent", "liter-per-day"], { style: "unit" }),
  ...each("unitDisplay", words("short narrow long"), { style: "unit", unit: "kilometer" }),
  ...each("notation", words("standard scientific engineering compact")),
  ...each("compactDisplay", ["short", "long"], { notation: "compact" }),
  ...each("useGrouping", [true, false, "always", "auto", "min2"]),
  ...each("minimumIntegerDigits", [5]),
  ...each("minimumFractionDigits", [1, 5]),
  ...each("maximumFractionDigits", [0, 1], DOLLARS),
  ...each("maximumFractionDigits", [2], { notation: "compact" }),
  ...each("minimumSignificantDigits", [6]),
  ...each("maximumSignificantDigits", [2]),
  ...each("roundingIncrement", [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000], TWO_DIGITS),
  ...each("roundingPriority", words("auto morePrecision lessPrecision"), {
    ...TWO_DIGITS,
    maximumSignificantDigits: 3,
  }),
  ...each("trailingZeroDisplay", ["auto", "stripIfInteger"], DOLLARS),
];

export const intl = () => [
  ...OPTIONS.map((options) => input(["en", options], words("1 -0.012345 1234.5678 -98765432.125"))),
  // Spanish groups from five digits on, which tells "auto" from "always".
  ...each("useGrouping", [true, "always", "auto", "min2"]).map((options) => input(["es", options], ["1234", "12345"])),
  ...each("roundingMode", [undefined, ...MODES], { maximumFractionDigits: 0 }).map((options) =>
    input(["en", options], TIES),
  ),
  ...[{}, { ...DOLLARS, currencySign: "accounting" }]
    .flatMap((rest) => each("signDisplay", SIGNS, rest))
    .map((options) => input(["en", options], words("1 -1 0 -0 -0.0001"))),
];

/** @param {Chooser} chooser */
export const parts = ({ pick }) =>
  [...OPTIONS.filter(({ style, notation }) => style || notation), ...each("signDisplay", ["always"])].flatMap(
    (options) => [
      input(["en", options], [pick(words("0.00012 NaN -Infinity 1"))]),
      input([pick(LOCALES), options], ["-1234567.5"]),
    ],
  );
