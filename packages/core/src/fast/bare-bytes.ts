// What CSV, SVG and PDF writers ask for most: a bare ASCII number, written straight into their buffer.
import { MINUS_CODE, ZERO_CODE, tenTo } from "@digitsmith/base";
import { exactText } from "../engine/write";
import { ERROR } from "./double-rounding";
import type { BarePlan, FastPlan } from "./fast-plan";
import { signBitOf } from "./fill-stencil";

/** What a small integer holds. */
const INTEGER_DIGITS = 9;
const INTEGER_LIMIT = 1e9;
/** An index that is masked with this needs no check of its range. */
const TRIPLE_MASK = 1023;
const DIGIT_BITS = 4;
const DIGIT_MASK = 15;
/** Multiplying by the one and shifting by the other multiplies by log10(2). */
const LOG_OF_TWO = 1233;
const LOG_BITS = 12;
/** The three digits of each number below 1000, DIGIT_BITS each. The first plan that needs them fills them in. */
const TRIPLES = /* @__PURE__ */ new Uint16Array(TRIPLE_MASK + 1);
/** The shortest and the longest texts of either sign, which would show any affix, padding or group. */
const SAMPLES = [1e-20, -1e-20, 123456789, -123456789];
/** The longest fraction, which would show a group in it. */
const FULL_FRACTION = 0.1111111111;

export function planBare({ plan, onlyInterval: interval }: FastPlan): BarePlan {
  const { symbols } = plan;
  const rounding = plan.rounding.rule;
  const [minFraction, maxFraction] = rounding.fraction ?? [0, 0];
  const isPlainAt = (magnitude: number): boolean => plan.fast.regularExponentAt(magnitude) === plan.exponent.known[0];
  const hasBareText = (value: number, places: number): boolean =>
    exactText(plan, value) === value.toFixed(places).split(".").join(symbols.decimal);
  const isBare =
    interval?.isHalfMode &&
    interval.takesText &&
    !(interval.shift || rounding.significant || plan.unit.variesByPlural) &&
    plan.digits.minInteger === 1 &&
    minFraction <= maxFraction &&
    maxFraction <= INTEGER_DIGITS &&
    Array.from({ length: 2 * INTEGER_DIGITS + 1 }, (_, index) => index - INTEGER_DIGITS - 1).every(isPlainAt) &&
    /^[ -~]$/.test(symbols.decimal) &&
    SAMPLES.every((value) => hasBareText(value, minFraction)) &&
    hasBareText(FULL_FRACTION, maxFraction);
  if (isBare && !TRIPLES[1]) TRIPLES.forEach((_, value) => (TRIPLES[value] = parseInt(`${value}`, 16)));
  const unit = isBare ? tenTo(maxFraction) : 1;
  return {
    below: isBare ? INTEGER_LIMIT - 1 : 0,
    minFraction,
    maxFraction,
    unit,
    halfUnit: 0.5 / unit,
    decimal: symbols.decimal.charCodeAt(0),
  };
}

/** Returns the end of the text, or 0 if it has written nothing. */
export function writeBare(bare: BarePlan, value: number, target: Uint8Array, offset: number): number {
  const x = Math.abs(value);
  // Positions are 32-bit integers here.
  if (!(x < bare.below && x > 0 && offset < INTEGER_LIMIT)) return 0;
  // Adding half a unit first takes care of the carry; if that sum is rounded across a whole number, a tie is near.
  // Taking the integer off is exact, so ERROR holds.
  let integer = (x + bare.halfUnit) | 0;
  const scaled = (x - integer) * bare.unit;
  let fraction = (scaled + 0.5) | 0;
  if (scaled !== 0 && Math.abs(scaled - fraction) >= 0.5 - x * bare.unit * ERROR) return 0;
  let places = bare.maxFraction | 0;
  for (; places > bare.minFraction && fraction % 10 === 0; places--) fraction = (fraction / 10) | 0;
  const first = (offset + signBitOf(value)) | 0;
  // The count of bits gives the integer's magnitude or one more.
  const magnitude = ((32 - Math.clz32(integer)) * LOG_OF_TWO) >> LOG_BITS;
  const point = (first + magnitude + ((((integer | 1) >= tenTo(magnitude)) as unknown as number) & 1)) | 0;
  const end = places ? (point + 1 + places) | 0 : point;
  if (end > target.length) return 0;

  // Where there is no sign, or the first group is short, later digits overwrite earlier ones. That spares branches.
  target[offset] = MINUS_CODE;
  for (let at = point; ; at -= 3) {
    const rest = ((integer >>> 0) / 1000) | 0;
    const triple = TRIPLES[(integer - rest * 1000) & TRIPLE_MASK]!;
    target[rest ? at - 3 : first] = ZERO_CODE + (triple >> (2 * DIGIT_BITS));
    target[at - 2 + ((integer - 10) >>> 31)] = ZERO_CODE + ((triple >> DIGIT_BITS) & DIGIT_MASK);
    target[at - 1] = ZERO_CODE + (triple & DIGIT_MASK);
    if (!rest) break;
    integer = rest;
  }
  if (places) target[point] = bare.decimal;
  for (let at = end - 1; at > point; at--) {
    const rest = ((fraction >>> 0) / 10) | 0;
    target[at] = ZERO_CODE + fraction - rest * 10;
    fraction = rest;
  }
  return end;
}
