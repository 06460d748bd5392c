// Seeded formats that convert, choose or split a unit, each with values on and beside the edges of its shortcuts.
import { NumberFormatter, RoundingMode } from "@digitsmith/core";

/** @import { Random } from "./random.mjs" */

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);
const LOCALES = words("en en-GB de fr sv ru pl ar-EG he ja sw is");
const PRECISIONS = words(". .0 .00 .## .0/w @ @@# @@@@ .* .0/@@#r precision-increment/5 precision-increment/0.25");
const EXTRAS = words("unit-width-full-name unit-width-narrow +! +? () +_ K E0 EE0 000 scale/0.5 scale/-3 scale/1000");

/**
 * @param {number} base
 * @param {number} least
 * @param {number} most
 */
const powers = (base, least, most) => Array.from({ length: most - least + 1 }, (_, index) => base ** (least + index));
const [DECIMAL, BINARY] = [powers(1000, -2, 6), powers(1024, 0, 5)];
const LENGTHS = [1, 10, 300, 1000, 0.01, 0.0254, 0.3048, 3.048, 0.9144, 804.672, 1609.344];
const TIMES = [1, 60, 3600, 86400];

/**
 * The unit, its setters, and the inputs that are one of a unit shown, or where the unit changes.
 * @type {[string, Record<string, unknown>, number[]][]}
 */
const KINDS = [
  ["byte", { autoPrefix: "decimal" }, DECIMAL],
  ["byte", { autoPrefix: "binary" }, BINARY],
  ["bit-per-second", { autoPrefix: "jedec" }, BINARY],
  ["kilobyte", { autoPrefix: "binary" }, BINARY.map((size) => size / 1000)],
  ["watt", { autoPrefix: "decimal" }, DECIMAL],
  ["square-meter", { autoPrefix: "decimal" }, DECIMAL],
  ["meter", { usage: "road" }, LENGTHS],
  ["meter", { usage: "person-height" }, LENGTHS],
  ["kilogram", { usage: "person" }, [1, 0.001, 0.45359237, 0.028349523125, 6.35029318]],
  ["second", { usage: "media" }, TIMES],
  ["celsius", { usage: "weather" }, [1, 5]],
  ["mile", { convertFrom: "meter" }, LENGTHS],
  ["hour", { convertFrom: "second" }, TIMES],
  ["mile-per-gallon", { convertFrom: "liter-per-100-kilometer" }, [1]],
  ["hour-and-minute-and-second", { convertFrom: "second" }, TIMES],
  ["day-and-hour-and-minute-and-second", { convertFrom: "millisecond" }, TIMES.map((size) => size * 1000)],
  ["hour-and-minute-and-second", { convertFrom: "second", unitSeparator: "+" }, TIMES],
  ["hour-and-minute", {}, [1, 1 / 60]],
  ["foot-and-inch", { convertFrom: "meter" }, LENGTHS],
  ["stone-and-pound-and-ounce", { convertFrom: "ounce" }, [1, 16, 224]],
  ["meter-and-foot", {}, LENGTHS],
];

const float = new Float64Array(1);
const bits = new BigInt64Array(float.buffer);

/**
 * A few wholes of the sizes, then a tie, a fraction that carries, or any; or a neighbour of that.
 * @param {Random} random
 * @param {number[]} sizes
 */
function hardAmount(random, sizes) {
  const count = () => random.pick([0, 0, 1, 1, 9, 11, 15, 23, 59, 99, 999, 1023, random.int(0, 1100)]);
  const fraction = random.pick([0, 0, 0, 0.5, 0.5, 0.25, 0.125, 0.05, 0.95, 0.995, 0.9999995, random.next()]);
  let value = (count() + fraction) * random.pick(sizes);
  while (random.next() < 0.4) value += count() * random.pick(sizes);
  float[0] = random.next() < 0.7 ? Number(value.toPrecision(15)) : value;
  if (value && random.next() < 0.3) bits[0] += BigInt(random.pick([-2, -1, 1, 2]));
  return random.next() < 0.15 ? -float[0] : float[0];
}

/**
 * As `hardFormat` gives, and `hardValue()` for doubles that are hard for this format.
 * @param {Random} random
 * @returns {import("./hard-cases.mjs").HardFormat}
 */
export function hardUnitFormat(random) {
  /**
   * @param {number} chance
   * @param {string[]} list
   */
  const maybe = (chance, list) => (random.next() < chance ? random.pick(list) : "");
  const [unit, given, sizes] = random.pick(KINDS);
  const mode = maybe(0.6, Object.values(RoundingMode)).replace(/^./, "rounding-mode-$&");
  const skeleton = [`unit/${unit}`, maybe(0.6, PRECISIONS), mode, maybe(0.4, EXTRAS)].join(" ");
  const setters = { ...given };
  const pieces = unit.split("-and-");
  if (pieces.length > 1 && random.next() < 0.4) setters.maxUnits = random.int(1, 3);
  if (pieces.length > 1 && random.next() < 0.4) setters.omitZeroUnits = random.pick([true, [random.pick(pieces)]]);
  if (random.next() < 0.05) setters.affixes = { prefix: "[", suffix: "]" };
  if (random.next() < 0.05) setters.padding = { width: 20 };
  if (random.next() < 0.05) setters.bounds = { tiny: 2, max: 99999 };
  if (random.next() < 0.05) setters.substitutes = { zero: "nil" };

  const locale = random.pick(LOCALES);
  let formatter = NumberFormatter.forSkeleton(skeleton).locale(locale);
  for (const [setter, argument] of Object.entries(setters))
    formatter = Reflect.get(formatter, setter).call(formatter, argument);
  return {
    name: `${locale} "${skeleton}" ${JSON.stringify(setters)}`,
    formatter,
    hardValue: () => hardAmount(random, sizes),
  };
}
