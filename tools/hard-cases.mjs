// Seeded formats and doubles, weighted toward where a shortcut could go wrong.
import { Notation, NumberFormatError, NumberFormatter, Precision, RoundingMode, forValues } from "@digitsmith/core";

/** @import { LocalizedNumberFormatter } from "@digitsmith/core" */
/** @import { Random } from "./random.mjs" */
/** @typedef {{ name: string, formatter: LocalizedNumberFormatter, hardValue?: () => number }} HardFormat */

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);
const NOTATIONS = words("K KK scientific engineering");
const UNITS = [
  "currency/EUR",
  "currency/JPY",
  "currency/CHF precision-currency-cash",
  "%x100",
  "permille",
  "unit/day unit-width-full-name",
  "currency/USD unit-width-full-name",
  "currency/USD unit-width-iso-code",
];
const INCREMENTS = words("0.05 0.25 0.3 50 0.125 7 0.001");
const SCALES = words(
  "100 1000 0.01 1E-7 1E9 1.19 0.5 3 -1 -2.5 0.0009765625 1.00000000000000000001 0.3333333333333333333333 0",
);
const EXTRAS = [
  ",_ ,_ ,_ ,? ,!",
  "+! +? () +-",
  "000 integer-width/* integer-width/##0",
  "decimal-always numbering-system/adlm numbering-system/hanidec",
].map(words);

export const LOCALES = words("en de fr es hi ar-EG ru pl ja sw he cy it lv is ccp");

/** @param {Random} random */
function precision(random) {
  /**
   * @param {string} digit
   * @param {number} least
   * @param {number} most
   */
  const run = (digit, least, most) => digit.repeat(random.int(least, most)) + random.pick(["", "", "#", "###", "*"]);
  switch (random.int(0, 7)) {
    case 0:
      return run("@", 1, 21);
    case 1:
      return `precision-increment/${random.pick(INCREMENTS)}`;
    case 2:
      return `.${"0".repeat(random.int(0, 3))}/${random.pick(["@@*", "@##", "@@#r", "@@@s"])}`;
    case 3:
      return `.${run("0", 0, 24)}`;
    default:
      return `.${run("0", 0, 4)}${random.next() < 0.1 ? "/w" : ""}`;
  }
}

/** @param {Random} random */
export function hardSkeleton(random) {
  /**
   * @param {number} chance
   * @param {string[]} list
   */
  const maybe = (chance, list) => (random.next() < chance ? random.pick(list) : "");
  const unit = maybe(0.3, UNITS);
  return [
    maybe(0.3, NOTATIONS),
    unit,
    unit.includes("precision") || random.next() < 0.1 ? "" : precision(random),
    unit === "%x100" ? "" : maybe(0.3, SCALES).replace(/^./, "scale/$&"),
    `rounding-mode-${random.pick(Object.values(RoundingMode))}`,
    ...EXTRAS.map((stems, index) => maybe(index ? 0.15 : 0.5, stems)),
  ].join(" ");
}

/**
 * What a skeleton cannot say.
 * @type {Record<string, (formatter: LocalizedNumberFormatter) => LocalizedNumberFormatter>}
 */
const HARD_STEPS = {
  java: (formatter) => formatter.arithmetic("java"),
  padding: (formatter) => formatter.padding({ width: 9, character: "0", position: "after-prefix" }),
  bounds: (formatter) => formatter.bounds({ tiny: 0.01, max: 99999 }).substitutes({ zero: "nil" }),
  limits: (formatter) => formatter.bounds({ tiny: "0.0049999999999999999999", max: 999.5 }),
  symbols: (formatter) => formatter.symbols({ decimal: "point", group: "", digits: "456789:;<=" }),
  privateUse: (formatter) => formatter.affixes({ prefix: "\u{f0401}" }),
  groups: (formatter) => formatter.grouping({ primary: 4, secondary: 1, minimum: 2 }),
  threshold: (formatter) => formatter.notation(Notation.compactLong().withThreshold(1e5).withMaxMagnitude(6)),
  belowOne: (formatter) => formatter.precision(Precision.integer().withBelowOne(Precision.maxSignificantDigits(2))),
  whole: (formatter) => formatter.bounds({ whole: 1 }).substitutes({ infinity: "all" }),
  wholeAndTiny: (formatter) => formatter.bounds({ tiny: 0.05, whole: 100 }),
  dash: (formatter) => formatter.precision(Precision.fixedFraction(2).trailingZeroDisplay("dash")),
  minorUnits: (formatter) => formatter.fromMinorUnits(3),
  magnitude: (formatter) => formatter.notation(Notation.compactLong().withMagnitude(3)),
  labels: (formatter) => forValues(formatter, [0, 2500, 1e6]),
  outside: (formatter) => formatter.notation(Notation.scientific().outside(1e-3, 99999.5).withSuperscript()),
  subscript: (formatter) => formatter.notation(Notation.subscriptZeros(2)),
  fraction: (formatter) => formatter.notation(Notation.fraction(16)),
  siPrefixes: (formatter) => formatter.notation(Notation.compactSi()),
  fractionGroups: (formatter) => formatter.grouping({ primary: 12, fraction: 3 }),
  radix: (formatter) => formatter.notation(Notation.radix(16)).precision(Precision.integer()),
};

/**
 * @param {Random} random
 * @returns {HardFormat}
 */
export function hardFormat(random) {
  const [skeleton, locale] = [hardSkeleton(random), random.pick(LOCALES)];
  const step = random.next() < 0.35 ? random.pick(Object.keys(HARD_STEPS)) : "";
  const bare = NumberFormatter.forSkeleton(skeleton).locale(locale);
  try {
    const formatter = step ? HARD_STEPS[step](bare) : bare;
    formatter.resolvedOptions();
    return { name: `${locale} "${skeleton}" ${step}`, formatter };
  } catch (error) {
    // Not every step fits every skeleton.
    if (!(step && error instanceof NumberFormatError && error.code === "INVALID_ARGUMENT")) throw error;
    return hardFormat(random);
  }
}

const float = new Float64Array(1);
const bits = new BigInt64Array(float.buffer);

/**
 * @param {number} value
 * @param {number} steps
 */
function neighbour(value, steps) {
  float[0] = value;
  bits[0] += BigInt(steps);
  return float[0];
}

// Engines differ in the last bit of `10 ** power`.
/** @param {number} power */
const tenTo = (power) => Number(`1e${power}`);

/**
 * Most are near the powers that doubles hold exactly, and some reach to the ends of the doubles.
 * @param {Random} random
 */
const farExponent = (random) => (random.next() < 0.9 ? random.int(-30, 25) : random.int(-330, 290));

const EDGES = [1e-22, 1e22, 1e9, 1e14, 1e15, 2 ** 31, 2 ** 32, 2 ** 52, 2 ** 53, 0.5, 1, Number.MAX_VALUE / 2];

/**
 * A tie, a run of nines, an edge of the fast range, a short decimal, a power of two or a full double; or a neighbour.
 * @param {Random} random
 */
export function hardDouble(random) {
  /** @param {number} most */
  const digits = (most) => random.int(0, tenTo(random.int(0, most)));
  const exponent = random.next() < 0.8 ? random.int(-8, 3) : farExponent(random);
  const kind = random.int(0, 11);
  let value;
  if (kind < 3) value = Number(`${digits(random.pick([3, 7, 15]))}${random.pick([5, 5, 25, 75])}e${exponent}`);
  else if (kind < 5) value = Number(`${"9".repeat(random.int(1, 16))}${random.pick(["", 4, 5, 6])}e${exponent}`);
  else if (kind < 6) value = random.pick(EDGES) / tenTo(random.int(0, 9)) + random.pick([0, 0, 0.5, 1]);
  else if (kind < 9) value = Number(`${digits(random.pick([3, 7, 15]))}e${exponent}`);
  else if (kind < 10) value = random.pick([1, 1, 3, 5]) * 2 ** random.int(-75, 75);
  else value = random.next() * tenTo(random.int(-16, 22));
  if (value && random.next() < 0.4) value = neighbour(value, random.pick([-2, -1, 1, 2]));
  return random.next() < 0.3 ? -value : value;
}

/**
 * The published types leave the plan out.
 * @param {LocalizedNumberFormatter} formatter
 * @returns {import("@digitsmith/core/engine").Plan}
 */
export const planOf = (formatter) => Reflect.get(formatter, "plan");

/**
 * A double that the formatter's scale takes to a hard value, or a neighbour of one.
 * @param {Random} random
 * @param {LocalizedNumberFormatter} formatter
 */
export function nearTie(random, formatter) {
  const { scale } = planOf(formatter).convert;
  const value = hardDouble(random) / (scale?.digits ? Number(`${scale.digits}e${scale.exponent}`) : 1);
  if (!value || !Number.isFinite(value)) return 0;
  return random.next() < 0.5 ? Number(value.toPrecision(random.int(1, 15))) : neighbour(value, random.int(-2, 2));
}

/**
 * A decimal string of up to some forty digits, with runs of zeros and nines, and ties.
 * @param {Random} random
 */
export function hardText(random) {
  const run = () =>
    random
      .pick(["", 0, 9, 5, random.int(0, 9999)])
      .toString()
      .repeat(random.pick([1, 1, 2, 4]));
  const exponent = random.next() < 0.2 ? `e${farExponent(random)}` : "";
  return `${random.pick(["", "", "-"])}${run()}${run()}${random.int(0, 9)}${random.pick([".", ".", ""])}${run()}${run()}${exponent}`;
}
