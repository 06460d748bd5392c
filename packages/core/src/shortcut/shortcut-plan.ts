// What the shortcut needs of a program, as plain numbers.
import { type Decimal, plainText } from "../decimal/decimal";
import type { Program } from "../format/program";
import type { Bands } from "../plan/bands";
import { reversedCodes } from "../plan/frame";
import type { Plan } from "../plan/plan";
import type { Rounding } from "../plan/rounding-plan";
import type { RoundingMode } from "../settings/options";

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
  /** The scale, where Java's arithmetic applies it. Otherwise 1. */
  readonly factor: number;
  /** The increment, in units of the last digit kept. */
  readonly step: number;
  readonly needsMagnitude: boolean;
  readonly variesByPlural: boolean;
  /** The least integer that is grouped. */
  readonly groupedFrom: number;
  readonly primary: number;
  readonly secondary: number;
  readonly minInteger: number;
  readonly alwaysHasDecimal: boolean;
  readonly zero: number;
  readonly decimal: number;
  readonly group: number;
  /**
   * Where a symbol is not one code unit, or the digits are not consecutive, the three above are 0, 10 and 11 instead,
   * and index this list of the real code units, last first.
   */
  readonly spellings: readonly (readonly number[])[] | undefined;
}

/** The most zeros that the shortcut pads with, on either side. */
export const MAX_PADDING = 24;
const MAX_SPELLING = 2;
const MAX_STEP = 1e6;

export function planShortcut({ plan, choosesUnit }: Program): Shortcut {
  const { settings, rounding, scale, symbols, groups, mode } = plan;
  const { notation, bounds = {} } = settings;
  const isJava = !!settings.javaArithmetic;
  const isPowerOfTen = !scale || (scale.digits === "1" && !scale.negative);
  const shift = isJava ? 0 : (scale?.exponent ?? 0);
  const step = Number(rounding.increment?.digits ?? 1);

  const marks = [...symbols.digits, symbols.decimal, symbols.group];
  const zero = marks[0]!.charCodeAt(0);
  const isDirect = marks.every(
    (mark, index) => mark.length === 1 && (index > 9 || mark.charCodeAt(0) === zero + index),
  );
  const applies =
    !choosesUnit &&
    isPowerOfTen &&
    step < MAX_STEP &&
    plan.minInteger <= MAX_PADDING &&
    marks.every(({ length }) => length <= MAX_SPELLING);

  // A double beyond a limit's nearest double has its shortest decimal beyond the limit, since both maps keep order.
  const sizeOf = (limit: Decimal | undefined, otherwise: number, power = 0): number =>
    limit ? Number(`${plainText(limit)}e${power}`) : otherwise;
  const unscaling = -(scale?.exponent ?? 0);
  const above = Math.max(
    settings.substitutes?.zero === undefined ? -1 : 0,
    sizeOf(bounds.tiny, -1),
    plan.belowOne ? Number(`1e${unscaling}`) : -1,
    sizeOf(notation?.kind === "compact" ? notation.threshold : undefined, -1, unscaling),
  );

  return {
    plan,
    rounding,
    bands: plan.bands,
    mode,
    isHalfMode: mode.startsWith("half"),
    isJava,
    above,
    below: applies ? sizeOf(bounds.max, Infinity) : -1,
    shift,
    factor: isJava ? sizeOf(scale, 1) : 1,
    step,
    needsMagnitude: rounding.usesSignificant || (notation?.kind ?? "simple") !== "simple",
    variesByPlural: plan.wording.variesByPlural,
    groupedFrom:
      plan.minInteger >= groups.primary + groups.minimum ? 0 : Number(`1e${groups.primary + groups.minimum - 1}`),
    primary: groups.primary,
    secondary: groups.secondary,
    minInteger: plan.minInteger,
    alwaysHasDecimal: plan.alwaysHasDecimal,
    zero: isDirect ? zero : 0,
    decimal: isDirect ? symbols.decimal.charCodeAt(0) : 10,
    group: isDirect ? symbols.group.charCodeAt(0) : 11,
    spellings: isDirect ? undefined : marks.map(reversedCodes),
  };
}
