// What the fast path needs of a plan, as plain numbers.
import {
  type Decimal,
  MAX_POWER,
  type NumberPart,
  ONE,
  type RoundingMode,
  SAFE_DIGITS,
  ZERO,
  countCached,
  tenTo,
  toDouble,
} from "@digitsmith/base";
import { NO_HINTS, ruleFor } from "../engine/layout";
import type { Plan } from "../engine/plan";
import { placesKept, placesShown } from "../engine/rounding";
import { type Stencil, pairOf } from "./code-table";
import { type DenseList, putAt } from "./dense-list";
import { type LongRounding, planLong } from "./long-plan";

/** Runs all that the fast path has not learnt yet, for a caller who must guard the exact path. */
export type Slowly = <Result>(run: () => Result) => Result;

/** How the values of one of a plan's intervals are rounded. */
export interface FastInterval {
  /** The plan whose text is wanted, and the one that rounds the values of this interval. */
  readonly whole: Plan;
  readonly plan: Plan;
  readonly slowly: Slowly;
  readonly mode: RoundingMode;
  readonly isHalfMode: boolean;
  /** Whether values are multiplied by the double `factor`. Otherwise they are multiplied by 10^`shift`, exactly. */
  readonly isApproximate: boolean;
  readonly factor: number;
  readonly shift: number;
  /** Whether the text of any decimal can be rounded here. Text is compared with no limit, and has no increment. */
  readonly takesText: boolean;
  /** The increment, in units of the last digit kept. */
  readonly step: number;
  /** The last code unit of the digit zero, once and twice over. It is 0 if the digits are `glyphs`, in no order. */
  readonly zero: number;
  readonly zeros: number;
  readonly glyphs: readonly number[] | undefined;
  /** By magnitude, from that of zero. Filled as they are needed. */
  readonly magnitudes: DenseList<MagnitudePlan>;
  /** The plural categories of small whole numbers, each plus one. Filled as they are needed. */
  wholePlurals: Uint8Array | undefined;
}

export interface FastPlan {
  readonly plan: Plan;
  readonly slowly: Slowly;
  /** The plan's own interval, for a plan that has no others. */
  readonly own: FastInterval | undefined;
  /** Whether a double needs no look at special ranges or intervals: it is rounded by `own`, exactly. */
  readonly isDirect: boolean;
  /** Whether a double may give another text than an equal string. */
  readonly dependsOnInputType: boolean;
  /** By the index of the plan's interval or special range. Filled as they are needed; null is for the exact path. */
  readonly intervals: (FastInterval | null)[];
  readonly specialStencils: Stencil[];
  /** The parts of one value for each stencil. */
  readonly models: Map<Stencil, readonly NumberPart[]>;
  composeText: ((value: number) => string | undefined) | undefined;
}

/** How the values of one magnitude are rounded. */
export interface MagnitudePlan {
  /** Whether the fast path can take them at all. */
  readonly isRegular: boolean;
  /** A value times 10^`power`, rounded, is the mantissa in units of 10^-`places`. */
  readonly power: number;
  readonly places: number;
  /** Whether that is more than one multiplication of doubles can decide. If not, `factor` is 10^`power`. */
  readonly isLong: boolean;
  readonly factor: number;
  readonly long: LongRounding | undefined;
  /** Whether a whole number is its own mantissa. */
  readonly keepsWhole: boolean;
  /** The units of the magnitude's first value, or 1 if that is less, and those of the next magnitude's. */
  readonly least: number;
  readonly limit: number;
  /** The mantissa's. It is negative where zeros follow the point. */
  readonly integerDigits: number;
  readonly exponent: number;
  readonly minFraction: number;
  /** Zeros at the end are dropped down to this many places. */
  readonly fewestPlaces: number;
  readonly variesByPlural: boolean;
  readonly readsDigits: boolean;
  /** By the count of digits, plural form and sign. */
  readonly stencils: DenseList<Stencil>;
  /** For the values that round to zero or carry, by sign. */
  readonly constants: DenseList<Stencil>;
}

export const MAGNITUDE_OF_ZERO = -MAX_POWER - 1;
const MAX_STEP = 1e6;
/** Within this, no product of a double and the factor that has a magnitude here comes from a subnormal double. */
const MAX_FACTOR = 1e100;

function planMagnitude({ plan, shift, step, glyphs }: FastInterval, unshifted: number): MagnitudePlan {
  countCached();
  const rounding = plan.rounding.rule;
  const magnitude = unshifted + shift;
  const regular = plan.fast.regularExponentAt(magnitude);
  const exponent = regular?.power ?? 0;
  const before = magnitude - exponent;
  const isRegular = !!regular && before < plan.digits.maxInteger;
  // One count that the runtime holds as a double would slow down the arithmetic of every formatter.
  const places = placesKept(rounding, before) | 0;
  const power = (places + shift - exponent) | 0;
  const minFraction = placesShown(rounding, before, before) | 0;
  const kept = before + places + 1;
  const isLong = !isRegular || Math.abs(power) > MAX_POWER || kept >= SAFE_DIGITS;
  const variesByPlural = plan.unit.variesByPlural || !!regular?.formOf;
  return {
    isRegular,
    power,
    places,
    isLong,
    // A long magnitude never reads its factor, and its power can be beyond the table.
    factor: isLong ? NaN : tenTo(power),
    long: isRegular && step === 1 && !plan.fast.readsBinary ? planLong(unshifted, kept, places) : undefined,
    keepsWhole: isRegular && places === power && places >= 0 && step === 1 && unshifted < SAFE_DIGITS,
    least: Math.max(Number(`1e${kept - 1}`), 1),
    limit: Number(`1e${kept}`),
    integerDigits: (before + 1) | 0,
    exponent,
    minFraction,
    fewestPlaces: rounding.hideIfWhole ? 0 : minFraction,
    variesByPlural,
    readsDigits: variesByPlural || !!glyphs,
    stencils: [],
    constants: [],
  };
}

const learnMagnitude = (interval: FastInterval, magnitude: number): MagnitudePlan =>
  interval.slowly(() => putAt(interval.magnitudes, magnitude - MAGNITUDE_OF_ZERO, planMagnitude(interval, magnitude)));

export const magnitudePlanOf = (interval: FastInterval, magnitude: number): MagnitudePlan => {
  const { magnitudes } = interval;
  const index = magnitude - MAGNITUDE_OF_ZERO;
  return (index < magnitudes.length ? magnitudes[index] : undefined) ?? learnMagnitude(interval, magnitude);
};

const takesPlacesOfInput = (plan: Plan): boolean =>
  !!(plan.rounding.rule.placesOfInput ?? ruleFor(plan.rounding, ZERO, NO_HINTS).placesOfInput);

/** Nothing, where the digits, the increment or the factor are beyond the fast path. */
export function planInterval(whole: Plan, plan: Plan, scale: Decimal, slowly: Slowly): FastInterval | undefined {
  countCached();
  const { rule: rounding, mode } = plan.rounding;
  const { zero, digits } = plan.symbols;
  const step = Number(rounding.increment?.size.digits ?? 1);
  const isShift = scale.digits === "1" && !scale.negative;
  // A binary value is scaled in floating point, even by a power of ten.
  const isApproximate = !isShift || (plan.fast.readsBinary && scale.exponent !== 0);
  const factor = isApproximate ? toDouble(scale) : NaN;
  const size = Math.abs(factor);
  if (
    step >= MAX_STEP ||
    size > MAX_FACTOR ||
    size < 1 / MAX_FACTOR ||
    (!zero && digits.join("").length > digits.length)
  )
    return undefined;
  return {
    whole,
    plan,
    slowly,
    mode,
    isHalfMode: mode.startsWith("half"),
    isApproximate,
    factor,
    shift: isApproximate ? 0 : scale.exponent | 0,
    takesText:
      plan === whole && !isApproximate && !plan.fast.specialRanges.length && step === 1 && !takesPlacesOfInput(plan),
    step: step | 0,
    zero,
    zeros: pairOf(zero),
    glyphs: zero ? undefined : digits.map((digit) => digit.charCodeAt(0)),
    magnitudes: [],
    wholePlurals: undefined,
  };
}

export function planFast(plan: Plan, slowly: Slowly = (run) => run()): FastPlan {
  const own = plan.convert.amounts ? undefined : planInterval(plan, plan, plan.convert.scale ?? ONE, slowly);
  const isDirect = !!own && !own.isApproximate && !plan.fast.specialRanges.length;
  const dependsOnInputType = plan.fast.readsBinary || takesPlacesOfInput(plan);
  return {
    plan,
    slowly,
    own,
    isDirect,
    dependsOnInputType,
    intervals: [],
    specialStencils: [],
    models: new Map(),
    composeText: undefined,
  };
}
