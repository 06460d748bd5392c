// Exact conversion between units, as in UTS #35 part 6, "Unit Conversion".
import { type Ratio, fail, inverse, isBelow, minus, plus, power, ratioOf, reduced, times } from "@digitsmith/base";
import type { UnitDefinition, UnitsData } from "./data";
import { type UnitFactor, parseUnit } from "./identifier";

type Convert = (value: Ratio) => Ratio;

export interface Conversion {
  readonly convert: Convert;
  /** What `convert` multiplies by, if that is all it does. */
  readonly factor: Ratio | undefined;
  /** Whether more of the one unit is less of the other, as with miles per gallon and liters per kilometer. */
  readonly isReciprocal: boolean;
}

interface InBaseUnits {
  /** Not cancelled, since liters per kilometer are no area. */
  readonly factors: readonly UnitFactor[];
  readonly size: Ratio;
  /** Whether the amount in base units is the amount times `size`. */
  readonly isProportional: boolean;
  readonly toBase: Convert;
  readonly fromBase: Convert;
}

export const ONE: Ratio = [1n, 1n];

export function definitionOf(data: UnitsData, name: string): UnitDefinition {
  return data.definitions[name] ?? fail("INVALID_ARGUMENT", `The unit "${name}" cannot be converted.`);
}

/** A step stands for the middle of its range, and the last bound only closes the last range. */
function middleOfStep(steps: readonly Ratio[], [top, bottom]: Ratio): Ratio {
  const last = steps.length - 2;
  const step = bottom ? Math.max(0, Math.min(last, Number((2n * top + bottom) / (2n * bottom)))) : last;
  return times(plus(steps[step]!, steps[step + 1]!), [1n, 2n]);
}

function stepOf(steps: readonly Ratio[], value: Ratio): Ratio {
  return [BigInt(steps.slice(1, -1).filter((least) => !isBelow(value, least)).length), 1n];
}

function prefixSize(data: UnitsData, prefix: string): Ratio {
  const multiple = data.prefixes[prefix];
  return multiple ? power([BigInt(multiple.base), 1n], multiple.exponent) : ONE;
}

function inBaseUnits(data: UnitsData, id: string): InBaseUnits {
  const unit = parseUnit(data, id);
  let size: Ratio = [1n, BigInt(unit.constant ?? 1)];
  const factors = unit.factors.flatMap(({ prefix, name, power: exponent }) => {
    const { factor, base } = definitionOf(data, name);
    size = times(size, power(times(ratioOf(factor), prefixSize(data, prefix)), exponent));
    return parseUnit(data, base).factors.map((factor) => ({ ...factor, power: factor.power * exponent }));
  });
  size = reduced(size);

  // An offset or a scale has a meaning only for the unit alone, prefixed or not: celsius per second is a difference.
  const [first, second] = unit.factors;
  const alone = !second && first!.power === 1 && !unit.constant ? definitionOf(data, first!.name) : undefined;
  const steps = alone?.steps?.map(ratioOf);
  const offset = ratioOf(alone?.offset ?? "0");
  return {
    factors,
    size,
    isProportional: !steps && !offset[0],
    toBase: (value) => (steps ? middleOfStep(steps, times(value, size)) : plus(times(value, size), offset)),
    fromBase: (value) => times(steps ? stepOf(steps, value) : minus(value, offset), inverse(size)),
  };
}

/** The same text for equal products. With `cancel`, what is in both numerator and denominator drops out. */
function signature(factors: readonly UnitFactor[], sign: number, cancel: boolean): string {
  const powers = new Map<string, number>();
  for (const { name, power } of factors) {
    const key = cancel || power > 0 ? name : `${name} `;
    powers.set(key, (powers.get(key) ?? 0) + power * sign);
  }
  return Array.from(powers)
    .flatMap(([key, power]) => (power ? `${key.trim()}^${power}` : []))
    .sort()
    .join();
}

const quantityIndexes = new WeakMap<UnitsData["quantities"], Map<string, string>>();

function quantityOfFactors(data: UnitsData, factors: readonly UnitFactor[]): string | undefined {
  const bySignature =
    quantityIndexes.get(data.quantities) ??
    new Map(
      Object.entries(data.quantities).map(([base, name]) => [signature(parseUnit(data, base).factors, 1, false), name]),
    );
  quantityIndexes.set(data.quantities, bySignature);
  return [false, true]
    .flatMap((cancel) => [1, -1].map((sign) => bySignature.get(signature(factors, sign, cancel))))
    .find(Boolean);
}

/** The quantity that a unit measures, or whose reciprocal it measures, if CLDR names it. */
export const quantityOf = (data: UnitsData, id: string): string | undefined =>
  quantityOfFactors(data, inBaseUnits(data, id).factors);

const byFactor = (factor: Ratio): Conversion => ({
  convert: (value) => times(value, factor),
  factor,
  isReciprocal: false,
});

export function planConversion(data: UnitsData, from: string, to: string): Conversion {
  if (from === to) return byFactor(ONE);
  const [source, target] = [inBaseUnits(data, from), inBaseUnits(data, to)];
  const sign = [1, -1].find((sign) => signature(source.factors, sign, true) === signature(target.factors, 1, true));
  const [sourceQuantity, targetQuantity] = [source, target].map(({ factors }) => quantityOfFactors(data, factors));
  if (!sign || (sourceQuantity && targetQuantity && sourceQuantity !== targetQuantity)) {
    const describe = (id: string, quantity?: string): string => `"${id}"${quantity ? ` (${quantity})` : ""}`;
    fail(
      "INVALID_ARGUMENT",
      `Cannot convert ${describe(from, sourceQuantity)} to ${describe(to, targetQuantity)}. Give units of one quantity.`,
    );
  }
  const isReciprocal = sign < 0;
  if (!isReciprocal && source.isProportional && target.isProportional)
    return byFactor(reduced(times(source.size, inverse(target.size))));
  return {
    convert: (value) => target.fromBase(isReciprocal ? inverse(source.toBase(value)) : source.toBase(value)),
    factor: undefined,
    isReciprocal,
  };
}

/** How many of `unit` make one `larger`, as a difference: so an offset plays no part. */
export const sizeIn = (data: UnitsData, larger: string, unit: string): Ratio =>
  reduced(times(inBaseUnits(data, larger).size, inverse(inBaseUnits(data, unit).size)));
