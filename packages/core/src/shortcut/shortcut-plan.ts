// What the shortcut needs of a program, as plain numbers.
import { type Decimal, type RoundingMode, UNLIMITED, plainText } from "@digitsmith/base";
import type { Program } from "../format/program";
import { bandFor } from "../plan/bands";
import { placesKept, placesShown } from "../plan/rounding-plan";
import { MAX_POWER, tenTo } from "./double-rounding";
import { type LongRounding, planLong } from "./long-plan";
import type { Stencil } from "./stencil";

export interface Shortcut {
  readonly program: Program;
  readonly mode: RoundingMode;
  readonly isHalfMode: boolean;
  readonly isJava: boolean;
  /** Only sizes strictly between these two are the shortcut's. */
  readonly above: number;
  readonly below: number;
  /** Whether strings can take the shortcut. They are not compared with limits, or rounded to increments. */
  readonly takesText: boolean;
  /** The scale as a power of ten. */
  readonly shift: number;
  /** The increment, in units of the last digit kept. */
  readonly step: number;
  /** The last code unit of the digit zero, once and twice over. It is 0 if the digits are `glyphs`, in no order. */
  readonly zero: number;
  readonly zeros: number;
  readonly glyphs: readonly number[] | undefined;
  /** By magnitude plus MAGNITUDE_OFFSET. The first is for zero. */
  readonly decades: Decade[];
  /** The plural categories of small whole numbers, filled as they are needed. */
  readonly wholePlurals: number[];
}

/** How the values of one magnitude are rounded. */
export interface Decade {
  /** A value times 10^`power`, rounded, is the mantissa in units of 10^-`places`. */
  readonly power: number;
  readonly places: number;
  /** Whether 15 digits or more are kept, or `power` is beyond MAX_POWER. If not, `factor` is 10^`power`. */
  readonly isLong: boolean;
  readonly factor: number;
  readonly long: LongRounding | undefined;
  /** Whether a whole number is its own mantissa. */
  readonly keepsWhole: boolean;
  /** The units of the decade's first value, or 1 if that is less, and those of the next decade's first value. */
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
  readonly stencils: Stencil[];
  /** For the values that round to zero or carry, by sign. */
  readonly constants: Stencil[];
}

export const MAGNITUDE_OFFSET = MAX_POWER + 1;
const MAX_STEP = 1e6;

function planDecade({ program: { plan }, shift, step, isJava, glyphs }: Shortcut, unscaled: number): Decade {
  const { bands, rounding } = plan;
  const magnitude = unscaled + shift;
  const { exponent, forms } = bandFor(bands, magnitude);
  const before = magnitude - exponent;
  // One count that the engine holds as a double would slow down the arithmetic of every formatter.
  const places = placesKept(rounding, before) | 0;
  const power = (places + shift - exponent) | 0;
  const minFraction = placesShown(rounding, before, before) | 0;
  const isLong = Math.abs(power) > MAX_POWER || before + places > 13;
  const variesByPlural = plan.wording.variesByPlural || typeof forms === "object";
  return {
    power,
    places,
    isLong,
    // A long decade never reads its factor, and its power can be beyond the table.
    factor: isLong ? 0.5 : tenTo(power),
    long: step > 1 || isJava ? undefined : planLong(unscaled, before + places + 1, places),
    keepsWhole: places === power && places >= 0 && step === 1 && unscaled < 15,
    least: Math.max(Number(`1e${before + places}`), 1),
    limit: Number(`1e${before + places + 1}`),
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

export const decadeOf = (shortcut: Shortcut, magnitude: number): Decade =>
  (shortcut.decades[magnitude + MAGNITUDE_OFFSET] ??= planDecade(shortcut, magnitude));

export function planShortcut(program: Program): Shortcut {
  const { plan } = program;
  const { settings, rounding, scale, mode } = plan;
  const { notation, bounds = {} } = settings;
  const { zero, digits } = plan.symbols;
  const isJava = !!settings.javaArithmetic;
  const shift = (scale?.exponent ?? 0) | 0;
  const step = Number(rounding.increment?.digits ?? 1);
  const applies =
    !program.choosesUnit &&
    // Java scales in floating point, which can change the magnitude.
    (!scale || (scale.digits === "1" && !scale.negative && !(isJava && (rounding.usesSignificant || notation)))) &&
    step < MAX_STEP &&
    plan.maxInteger === UNLIMITED &&
    (zero > 0 || digits.join("").length === 10);

  // A double beyond a limit's nearest double has its shortest decimal beyond the limit, since both maps keep order.
  const sizeOf = (limit: Decimal | undefined, otherwise: number, power = 0): number =>
    limit ? Number(`${plainText(limit)}e${power}`) : otherwise;

  const above = Math.max(
    settings.substitutes?.zero === undefined ? -1 : 0,
    sizeOf(bounds.tiny, -1),
    plan.belowOne ? Number(`1e${-shift}`) : -1,
    sizeOf(notation?.kind === "compact" ? notation.threshold : undefined, -1, -shift),
  );

  return {
    program,
    mode,
    isHalfMode: mode.startsWith("half"),
    isJava,
    above,
    below: applies ? Math.min(sizeOf(bounds.max, Infinity), 1e22) : -1,
    takesText: applies && above < 0 && !bounds.max && step === 1 && !rounding.isAsGiven,
    shift,
    step: applies ? step | 0 : 1,
    zero,
    zeros: Math.imul(zero, 0x10001),
    glyphs: zero ? undefined : digits.map((digit) => digit.charCodeAt(0)),
    decades: [],
    wholePlurals: [],
  };
}
