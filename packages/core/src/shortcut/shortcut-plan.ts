// What the shortcut needs of a program, as plain numbers.
import { type Decimal, plainText } from "../decimal/decimal";
import type { Program } from "../format/program";
import type { Bands } from "../plan/bands";
import { type Frame, codesOf, frameFor } from "../plan/frame";
import type { Plan } from "../plan/plan";
import type { Rounding } from "../plan/rounding-plan";
import type { RoundingMode } from "../settings/options";
import { MAX_UNITS, tenTo } from "./double-rounding";

export interface Shortcut {
  readonly plan: Plan;
  readonly rounding: Rounding;
  readonly bands: Bands;
  readonly mode: RoundingMode;
  readonly isHalfMode: boolean;
  readonly isJava: boolean;
  /** Only sizes strictly between these two are the shortcut's. */
  readonly above: number;
  readonly below: number;
  /** The scale as a power of ten. */
  readonly shift: number;
  /** The increment, in units of the last digit kept. */
  readonly step: number;
  readonly needsMagnitude: boolean;
  readonly variesByPlural: boolean;
  /** Below this size the settings need only a fixed number of places and one of `plainFrames`, by Plan's `signs`. */
  readonly plainBelow: number;
  readonly plainFrames: readonly Frame[];
  /** The whole scale, and ten to the number of places. */
  readonly plainFactor: number;
  readonly unit: number;
  /** Half of the last place. */
  readonly halfUnit: number;
  /** Below this size a text is only a hyphen, ASCII digits and a one-byte separator. */
  readonly bareBelow: number;
  /** The length of an integer part with its separators, by its number of digits. */
  readonly widths: readonly number[];
  readonly primary: number;
  readonly secondary: number;
  readonly minInteger: number;
  readonly alwaysHasDecimal: boolean;
  readonly zero: number;
  readonly decimal: number;
  readonly group: number;
  /**
   * Where a symbol is not one code unit, or the digits are not consecutive, the three above are 0, 10 and 11 instead,
   * and index this list of the real code units.
   */
  readonly spellings: readonly (readonly number[])[] | undefined;
}

/** Digits are written from two small integers: the last nine digits, and the rest. */
export const LOW_DIGITS = 9;
export const LOW_LIMIT = 1e9;
/** The most zeros that the shortcut pads with, on either side. */
export const MAX_PADDING = 24;
const MAX_AFFIX_CODES = 128;
const MAX_SPELLING = 2;
const MAX_STEP = 1e6;

/** Whether the frame fits the scratch space beside the longest number. */
export const isShort = ({ isReady, prefixCodes, suffixCodes }: Frame): boolean =>
  isReady && prefixCodes.length + suffixCodes.length <= MAX_AFFIX_CODES;

export function planShortcut({ plan, choosesUnit }: Program): Shortcut {
  const { settings, rounding, scale, symbols, groups, mode } = plan;
  const { notation, bounds = {} } = settings;
  const isJava = !!settings.javaArithmetic;
  const isPowerOfTen = !scale || (scale.digits === "1" && !scale.negative);
  const shift = (scale?.exponent ?? 0) | 0;
  const step = Number(rounding.increment?.digits ?? 1);

  const marks = [...symbols.digits, symbols.decimal, symbols.group];
  const { zero } = symbols;
  const isDirect = zero > 0 && marks.every(({ length }) => length === 1);
  const applies =
    !choosesUnit &&
    isPowerOfTen &&
    step < MAX_STEP &&
    plan.minInteger <= MAX_PADDING &&
    plan.maxInteger > MAX_PADDING &&
    marks.every(({ length }) => length <= MAX_SPELLING);

  // A double beyond a limit's nearest double has its shortest decimal beyond the limit, since both maps keep order.
  const sizeOf = (limit: Decimal | undefined, otherwise: number, power = 0): number =>
    limit ? Number(`${plainText(limit)}e${power}`) : otherwise;
  const above = Math.max(
    settings.substitutes?.zero === undefined ? -1 : 0,
    sizeOf(bounds.tiny, -1),
    plan.belowOne ? Number(`1e${-shift}`) : -1,
    sizeOf(notation?.kind === "compact" ? notation.threshold : undefined, -1, -shift),
  );

  const below = applies ? sizeOf(bounds.max, Infinity) : -1;
  const needsMagnitude = rounding.usesSignificant || (notation?.kind ?? "simple") !== "simple";
  const isHalfMode = mode.startsWith("half");
  const { variesByPlural } = plan.wording;
  const { minFraction, maxFraction } = rounding;
  const plainFrames = plan.signs.map((sign) => frameFor(plan, plan.bands.plain, 0, 0, sign));
  const plainFactor = sizeOf(scale, 1);
  const isPlain =
    !(needsMagnitude || variesByPlural || rounding.hideIfWhole || step > 1) &&
    isHalfMode &&
    minFraction <= maxFraction &&
    maxFraction <= LOW_DIGITS &&
    plainFactor >= 1 &&
    plainFactor <= MAX_UNITS &&
    plainFrames.every(isShort);
  const bareTexts = plainFrames.map(({ prefix, suffix }) => prefix + marks[0]! + suffix).join();
  const isBare =
    isPlain &&
    isDirect &&
    bareTexts === "0,-0,0,-0" &&
    symbols.decimal < "~" &&
    groups.primary > LOW_DIGITS &&
    plan.minInteger === 1 &&
    !scale &&
    above < 0 &&
    !plan.alwaysHasDecimal;
  const unit = isPlain ? tenTo(maxFraction) : 1;
  const { primary, secondary, minimum } = groups;

  return {
    plan,
    rounding,
    bands: plan.bands,
    mode,
    isHalfMode,
    isJava,
    above,
    // Java scales in floating point, as only the plain case does here.
    below: isJava && scale ? -1 : below,
    shift,
    step: applies ? step | 0 : 1,
    needsMagnitude,
    variesByPlural,
    plainBelow: isPlain ? Math.min(below, MAX_UNITS / plainFactor) : -1,
    plainFrames,
    plainFactor,
    unit,
    halfUnit: 0.5 / unit,
    bareBelow: isBare ? Math.min(below, LOW_LIMIT - 1) : -1,
    widths: Array.from(
      { length: MAX_PADDING + 1 },
      (_, count) => (count - primary < minimum ? count : count + Math.ceil((count - primary) / secondary)) | 0,
    ),
    primary,
    secondary,
    minInteger: plan.minInteger,
    alwaysHasDecimal: plan.alwaysHasDecimal,
    zero: isDirect ? zero : 0,
    decimal: isDirect ? symbols.decimal.charCodeAt(0) : 10,
    group: isDirect ? symbols.group.charCodeAt(0) : 11,
    spellings: isDirect ? undefined : marks.map(codesOf),
  };
}
