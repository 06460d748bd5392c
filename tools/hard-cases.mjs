// Seeded formats and doubles, weighted toward where a shortcut could go wrong.
import { RoundingMode } from "@digitsmith/core";

const words = (text) => text.trim().split(/\s+/);
const NOTATIONS = words("K KK scientific engineering");
const UNITS = [
  "currency/EUR",
  "currency/JPY",
  "currency/CHF precision-currency-cash",
  "%x100",
  "permille",
  "unit/day unit-width-full-name",
];
const INCREMENTS = words("0.05 0.25 0.3 50 0.125 7 0.001");
const SCALES = words("100 1000 0.01 1E-7 1E9");
const EXTRAS = words(
  ",_ ,? ,! +! +? () 000 integer-width/* integer-width/##0 decimal-always numbering-system/adlm numbering-system/hanidec",
);

export const LOCALES = words("en de fr es hi ar-EG ru pl ja sw he cy");

function precision(random) {
  const run = (digit, least, most) => digit.repeat(random.int(least, most)) + random.pick(["", "", "#", "###", "*"]);
  switch (random.int(0, 7)) {
    case 0:
      return run("@", 1, 17);
    case 1:
      return `precision-increment/${random.pick(INCREMENTS)}`;
    case 2:
      return `.${"0".repeat(random.int(0, 3))}/${random.pick(["@@*", "@##", "@@#r", "@@@s"])}`;
    case 3:
      return `.${run("0", 0, 17)}`;
    default:
      return `.${run("0", 0, 4)}${random.next() < 0.1 ? "/w" : ""}`;
  }
}

export function hardSkeleton(random) {
  const maybe = (chance, list) => (random.next() < chance ? random.pick(list) : "");
  const unit = maybe(0.3, UNITS);
  return [
    maybe(0.3, NOTATIONS),
    unit,
    unit.includes("precision") || random.next() < 0.1 ? "" : precision(random),
    unit === "%x100" ? "" : maybe(0.15, SCALES).replace(/^./, "scale/$&"),
    `rounding-mode-${random.pick(Object.values(RoundingMode))}`,
    maybe(0.3, EXTRAS) || maybe(0.3, [",_"]),
  ].join(" ");
}

const float = new Float64Array(1);
const bits = new BigInt64Array(float.buffer);

function neighbour(value, steps) {
  float[0] = value;
  bits[0] += BigInt(steps);
  return float[0];
}

// Engines differ in the last bit of `10 ** power`.
const tenTo = (power) => Number(`1e${power}`);

const EDGES = [1e-22, 1e22, 1e9, 1e14, 1e15, 2 ** 31, 2 ** 32, 2 ** 52, 2 ** 53, 0.5, 1, Number.MAX_VALUE / 2];

/** A tie, a run of nines, an edge of the fast range, a short decimal or a full double; or a neighbour of one. */
export function hardDouble(random) {
  const digits = (most) => random.int(0, tenTo(random.int(0, most)));
  const exponent = random.next() < 0.8 ? random.int(-8, 3) : random.int(-25, 20);
  const kind = random.int(0, 9);
  let value;
  if (kind < 3) value = Number(`${digits(random.pick([3, 7, 15]))}${random.pick([5, 5, 25, 75])}e${exponent}`);
  else if (kind < 5) value = Number(`${"9".repeat(random.int(1, 16))}${random.pick(["", 4, 5, 6])}e${exponent}`);
  else if (kind < 6) value = random.pick(EDGES) / tenTo(random.int(0, 9)) + random.pick([0, 0, 0.5, 1]);
  else if (kind < 9) value = Number(`${digits(random.pick([3, 7, 15]))}e${exponent}`);
  else value = random.next() * tenTo(random.int(-6, 17));
  if (value && random.next() < 0.4) value = neighbour(value, random.pick([-2, -1, 1, 2]));
  return random.next() < 0.3 ? -value : value;
}

/** The text, or the code of the error. */
export function outcomeOf(format, value) {
  try {
    return format(value);
  } catch (error) {
    if (error.code !== "INEXACT") throw error;
    return error.code;
  }
}
