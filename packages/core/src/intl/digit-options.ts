// ECMA-402's SetNumberFormatDigitOptions.
import type { IntlOptions } from "./intl-options";
import type { OptionReader } from "./option-reader";

const INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000] as const;
/** ECMA-402's names and ours. The first is the default. */
export const ROUNDING_MODES = {
  halfExpand: "half-up",
  halfTrunc: "half-down",
  halfEven: "half-even",
  halfCeil: "half-ceiling",
  halfFloor: "half-floor",
  expand: "up",
  trunc: "down",
  ceil: "ceiling",
  floor: "floor",
} as const;
type Mode = keyof typeof ROUNDING_MODES;
const MODES = /* @__PURE__ */ Object.keys(ROUNDING_MODES) as [Mode, ...Mode[]];
const PRIORITIES = ["auto", "morePrecision", "lessPrecision"] as const;
const TRAILING_ZERO_DISPLAYS = ["auto", "stripIfInteger"] as const;

export interface DigitLimits {
  readonly min: number;
  readonly max: number;
}

export interface DigitSettings {
  readonly minimumIntegerDigits: number;
  /** At least one of the two kinds of limits is there. Both are, unless the priority is `auto`. */
  readonly fraction: DigitLimits | undefined;
  readonly significant: DigitLimits | undefined;
  readonly rounding: {
    readonly roundingIncrement: number;
    readonly roundingMode: Mode;
    readonly roundingPriority: (typeof PRIORITIES)[number];
    readonly trailingZeroDisplay: (typeof TRAILING_ZERO_DISPLAYS)[number];
  };
}

function significantLimits(read: OptionReader, givenMin: unknown, givenMax: unknown): DigitLimits {
  const min = read.count("minimumSignificantDigits", givenMin, 1, 21) ?? 1;
  return { min, max: read.count("maximumSignificantDigits", givenMax, min, 21) ?? 21 };
}

function fractionLimits(read: OptionReader, givenMin: unknown, givenMax: unknown, defaults: DigitLimits): DigitLimits {
  const min = read.count("minimumFractionDigits", givenMin, 0, 100);
  const max = read.count("maximumFractionDigits", givenMax, min ?? 0, 100) ?? Math.max(defaults.max, min ?? 0);
  return { min: min ?? Math.min(defaults.min, max), max };
}

export function readDigitOptions(
  read: OptionReader,
  options: IntlOptions,
  defaults: DigitLimits,
  isCompact: boolean,
): DigitSettings {
  const minimumIntegerDigits = read.count("minimumIntegerDigits", options.minimumIntegerDigits, 1, 21) ?? 1;
  // These four are read now, and converted later, if they are needed.
  const { minimumFractionDigits, maximumFractionDigits, minimumSignificantDigits, maximumSignificantDigits } = options;
  const increment = read.count("roundingIncrement", options.roundingIncrement, 1, 5000) ?? 1;
  const roundingIncrement = read.oneOf("roundingIncrement", increment, INCREMENTS);
  const roundingMode = read.choice("roundingMode", options.roundingMode, MODES);
  let roundingPriority = read.choice("roundingPriority", options.roundingPriority, PRIORITIES);
  const trailingZeroDisplay = read.choice("trailingZeroDisplay", options.trailingZeroDisplay, TRAILING_ZERO_DISPLAYS);

  const hasSignificant = minimumSignificantDigits !== undefined || maximumSignificantDigits !== undefined;
  const hasFraction = minimumFractionDigits !== undefined || maximumFractionDigits !== undefined;
  const needsBoth = roundingPriority !== "auto";
  let significant: DigitLimits | undefined;
  let fraction: DigitLimits | undefined;
  if (needsBoth || hasSignificant)
    significant = significantLimits(read, minimumSignificantDigits, maximumSignificantDigits);
  if (needsBoth || (!hasSignificant && (hasFraction || !isCompact))) {
    const usual = roundingIncrement === 1 ? defaults : { min: defaults.min, max: defaults.min };
    fraction = fractionLimits(read, minimumFractionDigits, maximumFractionDigits, usual);
  }
  if (!significant && !fraction) {
    fraction = { min: 0, max: 0 };
    significant = { min: 1, max: 2 };
    roundingPriority = "morePrecision";
  }
  if (roundingIncrement !== 1 && (significant || fraction!.min !== fraction!.max)) {
    read.refuse(
      significant ? TypeError : RangeError,
      "roundingIncrement needs equal minimum and maximum fraction digits, and no significant digits.",
    );
  }
  const rounding = { roundingIncrement, roundingMode, roundingPriority, trailingZeroDisplay };
  return { minimumIntegerDigits, fraction, significant, rounding };
}
