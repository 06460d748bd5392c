// What the fast path needs of a plan, as plain numbers.
import {
  type Decimal,
  MAX_POWER,
  ONE,
  type RoundingMode,
  SAFE_DIGITS,
  ZERO,
  countCached,
  tenTo,
  toDouble,
} from "@digitsmith/base";
import { NO_HINTS, ruleFor } from "../engine/layout";
import type { Plan, SpecialRange } from "../engine/plan";
import { placesKept, placesShown } from "../engine/rounding";
import { type LongRounding, planLong } from "./long-plan";
import type { Stencil } from "./stencil";

/** How the values of one range of sizes are rounded, such as those that are shown in kilobytes. Most plans have one. */
export interface FastInterval {
  /** The plan whose text is wanted, and the one that rounds the values of this interval. */
  readonly textPlan: Plan;
  readonly plan: Plan;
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
  /** The last code unit of the digit zero. It is 0 if the digits are not consecutive, and then `glyphs` has their codes. */
  readonly zero: number;
  readonly glyphs: readonly number[] | undefined;
  /** By magnitude, in the order 0, -1, 1, -2. Filled as they are needed. */
  readonly magnitudes: (MagnitudePlan | undefined)[];
  /** For zero, infinity and NaN. Filled as they are needed. */
  readonly digitless: (Stencil | null)[];
  /** The plural categories of small whole numbers, each plus one. Filled as they are needed. */
  wholePlurals: Uint8Array | undefined;
}

export interface FastPlan {
  readonly plan: Plan;
  /** For a plan that rounds all sizes alike. */
  readonly onlyInterval: FastInterval | null;
  /** Whether a double needs no look at special ranges or intervals: it is rounded by `onlyInterval`, exactly. */
  readonly isDirect: boolean;
  /** Whether a double may give another text than an equal string. */
  readonly dependsOnInputType: boolean;
  /** The plan's own, which would take two more reads for each value. */
  readonly specialRanges: readonly SpecialRange[];
  readonly amounts: Plan["convert"]["amounts"];
  /** By the index of the plan's interval or special range. Filled as they are needed; null is for the exact path. */
  readonly intervals: (FastInterval | null)[];
  readonly specialStencils: (Stencil | null)[];
  composeText: ((value: number) => string | undefined) | undefined;
  bare: BarePlan | undefined;
}

/** How `formatInto` writes a bare number. */
export interface BarePlan {
  /** Below this size a text is only a hyphen, ASCII digits and a one-byte separator. */
  readonly below: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  /** Ten to the most places, and half of the last place. */
  readonly unit: number;
  readonly halfUnit: number;
  readonly decimal: number;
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
  /** The units of the next magnitude's first value, or 0 if that is less than one. */
  readonly limit: number;
  /** The mantissa's. It is negative where zeros follow the point. */
  readonly integerDigits: number;
  readonly exponent: number;
  readonly minFraction: number;
  /** Zeros at the end are dropped down to this many places. */
  readonly fewestPlaces: number;
  /** Whether the exponent's word has plural forms. */
  readonly wordVaries: boolean;
  /** Whether the digits must be looked at one by one, for a plural form or for glyphs. */
  readonly readsDigits: boolean;
  /** By shape. Filled as they are needed; null is for the exact path. */
  readonly stencils: (Stencil | null | undefined)[];
  /** The first shape is most often the usual one. Keeping it here spares two reads, which miss the cache among many formatters. */
  firstIndex: number;
  firstStencil: Stencil | null;
}

const MAX_STEP = 1e6;
/** Within this, no product of a double and the factor that has a magnitude here comes from a subnormal double. */
const MAX_FACTOR = 1e100;

function planMagnitude({ plan, shift, step, zero }: FastInterval, unshifted: number): MagnitudePlan {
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
  const wordVaries = !!regular?.formOf;
  // The fields that every value reads come first, so that they share the processor's cache lines.
  return {
    keepsWhole: isRegular && places === power && places >= 0 && step === 1 && unshifted < SAFE_DIGITS,
    isLong,
    places,
    // A long magnitude reads neither of these two, and its powers can be beyond the table.
    factor: isLong ? NaN : tenTo(power),
    limit: isLong || kept < 0 ? 0 : tenTo(kept),
    fewestPlaces: rounding.hideIfWhole ? 0 : minFraction,
    integerDigits: (before + 1) | 0,
    readsDigits: wordVaries || plan.unit.variesByPlural || !zero,
    firstIndex: -1,
    firstStencil: null,
    stencils: [],
    isRegular,
    power,
    long: isLong && isRegular && step === 1 && !plan.fast.readsBinary ? planLong(unshifted, kept, places) : undefined,
    exponent,
    minFraction,
    wordVaries,
  };
}

export const magnitudePlanOf = (interval: FastInterval, magnitude: number): MagnitudePlan =>
  (interval.magnitudes[(magnitude << 1) ^ (magnitude >> 31)] ??= planMagnitude(interval, magnitude));

const takesPlacesOfInput = (plan: Plan): boolean =>
  !!(plan.rounding.rule.placesOfInput ?? ruleFor(plan.rounding, ZERO, NO_HINTS).placesOfInput);

/** Null where the digits, the increment or the factor are beyond the fast path. */
export function planInterval(textPlan: Plan, plan: Plan, scale: Decimal): FastInterval | null {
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
    return null;
  return {
    textPlan,
    plan,
    mode,
    isHalfMode: mode.startsWith("half"),
    isApproximate,
    factor,
    shift: isApproximate ? 0 : scale.exponent | 0,
    takesText:
      plan === textPlan && !isApproximate && !plan.fast.specialRanges.length && step === 1 && !takesPlacesOfInput(plan),
    step: step | 0,
    zero,
    glyphs: zero ? undefined : digits.map((digit) => digit.charCodeAt(0)),
    magnitudes: [],
    digitless: [],
    wholePlurals: undefined,
  };
}

export function planFast(plan: Plan): FastPlan {
  const { amounts, scale } = plan.convert;
  const { specialRanges } = plan.fast;
  const onlyInterval = amounts ? null : planInterval(plan, plan, scale ?? ONE);
  const isDirect = onlyInterval?.isApproximate === false && !specialRanges.length;
  const dependsOnInputType = plan.fast.readsBinary || takesPlacesOfInput(plan);
  return {
    plan,
    onlyInterval,
    isDirect,
    dependsOnInputType,
    specialRanges,
    amounts,
    intervals: [],
    specialStencils: [],
    composeText: undefined,
    bare: undefined,
  };
}
