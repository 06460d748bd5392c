// Exact conversion between units, as in UTS #35 part 6, "Unit Conversion".
import { type Ratio, fail, inverse, isBelow, minus, plus, power, ratioOf, reduced, times } from "@digitsmith/base";
import type { UnitDefinition, UnitsData } from "./data";
import { type UnitFactor, parseUnit } from "./identifier";

export type Conversion = (value: Ratio) => Ratio;

interface InBaseUnits {
  /** Not cancelled, since liters per kilometer are no area. */
  readonly factors: readonly UnitFactor[];
  readonly toBase: Conversion;
  readonly fromBase: Conversion;
}

export function definitionOf(data: UnitsData, name: string): UnitDefinition {
  return data.definitions[name] ?? fail("INVALID_ARGUMENT", `The unit "${name}" cannot be converted.`);
}

/** A step stands for the middle of its range, and the last bound only closes the last range. */
function stepConversions(steps: readonly Ratio[]): [toBase: Conversion, fromBase: Conversion] {
  const last = steps.length - 2;
  return [
    ([top, bottom]) => {
      const step = bottom ? Math.max(0, Math.min(last, Number((2n * top + bottom) / (2n * bottom)))) : last;
      return times(plus(steps[step]!, steps[step + 1]!), [1n, 2n]);
    },
    (value) => [BigInt(steps.slice(1, -1).filter((least) => !isBelow(value, least)).length), 1n],
  ];
}

function inBaseUnits(data: UnitsData, id: string): InBaseUnits {
  const unit = parseUnit(id);
  let size: Ratio = [1n, BigInt(unit.constant ?? 1)];
  const factors = unit.factors.flatMap(({ prefix, name, power: exponent }) => {
    const { factor, base } = definitionOf(data, name);
    const multiple = data.prefixes[prefix] ?? { base: 1, exponent: 0 };
    const prefixSize = power([BigInt(multiple.base), 1n], multiple.exponent);
    size = times(size, power(times(ratioOf(factor), prefixSize), exponent));
    return parseUnit(base).factors.map((factor) => ({ ...factor, power: factor.power * exponent }));
  });
  size = reduced(size);

  // An offset or a scale has a meaning only for the plain unit: celsius per second is a difference.
  const { offset = "0", steps } = data.definitions[id] ?? {};
  const shift = ratioOf(offset);
  const [toBase, fromBase]: [Conversion, Conversion] = steps
    ? stepConversions(steps.map(ratioOf))
    : [(value) => plus(times(value, size), shift), (value) => times(minus(value, shift), inverse(size))];
  return { factors, toBase, fromBase };
}

/** The same text for equal products. With `cancel`, what is in both numerator and denominator drops out. */
function signature(factors: readonly UnitFactor[], sign: number, cancel: boolean): string {
  const powers = new Map<string, number>();
  for (const { name, power } of factors) {
    const key = cancel || power > 0 ? name : `${name} `;
    powers.set(key, (powers.get(key) ?? 0) + power * sign);
  }
  return [...powers]
    .flatMap(([key, power]) => (power ? `${key.trim()}^${power}` : []))
    .sort()
    .join();
}

const quantitiesBySignature = new Map<string, string>();

/** The quantity that a unit measures, or whose reciprocal it measures, if CLDR names it. */
export function quantityOf(data: UnitsData, id: string): string | undefined {
  if (!quantitiesBySignature.size) {
    for (const [base, quantity] of Object.entries(data.quantities)) {
      quantitiesBySignature.set(signature(parseUnit(base).factors, 1, false), quantity);
    }
  }
  const { factors } = inBaseUnits(data, id);
  return [false, true]
    .flatMap((cancel) => [1, -1].map((sign) => quantitiesBySignature.get(signature(factors, sign, cancel))))
    .find(Boolean);
}

export function conversion(data: UnitsData, from: string, to: string): Conversion {
  if (from === to) return (value) => value;
  const [source, target] = [inBaseUnits(data, from), inBaseUnits(data, to)];
  const sign = [1, -1].find((sign) => signature(source.factors, sign, true) === signature(target.factors, 1, true));
  const [sourceQuantity, targetQuantity] = [quantityOf(data, from), quantityOf(data, to)];
  if (!sign || (sourceQuantity && targetQuantity && sourceQuantity !== targetQuantity)) {
    const describe = (id: string, quantity?: string): string => `"${id}"${quantity ? ` (${quantity})` : ""}`;
    fail(
      "INVALID_ARGUMENT",
      `Cannot convert ${describe(from, sourceQuantity)} to ${describe(to, targetQuantity)}. Give units of one quantity.`,
    );
  }
  return (value) => target.fromBase(sign > 0 ? source.toBase(value) : inverse(source.toBase(value)));
}
