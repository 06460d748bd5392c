import { currencyDigitsOf } from "@digitsmith/locale-data/internal";
import { type Decimal, decimalOf } from "../decimal/decimal";
import { type NumberInput, givenPlaces } from "../decimal/read";
import { UNLIMITED, requireCount, requireOption, requirePositive } from "./arguments";
import { requireCurrencyCode } from "./currency";
import { CurrencyUsage, RoundingPriority, TrailingZeroDisplay } from "./options";
import { SettingValue, requireInstance } from "./setting-value";

export type DigitRange = readonly [min: number, max: number];

export type PrecisionRule = (
  | { readonly kind: "fraction"; readonly fraction: DigitRange }
  | { readonly kind: "significant"; readonly significant: DigitRange }
  | {
      readonly kind: "combined";
      readonly fraction: DigitRange;
      readonly significant: DigitRange;
      readonly priority: RoundingPriority;
      /** Whether the minimum fraction digits show even when the significant digits decide the rounding. */
      readonly keepsFraction: boolean;
    }
  | { readonly kind: "increment"; readonly increment: Decimal; readonly minFraction: number }
  | { readonly kind: "currency"; readonly usage: CurrencyUsage }
  | { readonly kind: "as-given" }
) & { readonly hideIfWhole?: boolean; readonly belowOne?: PrecisionRule };

function digitRange(min: number, max: number, what: string, least: number): DigitRange {
  const low = requireCount(min, `minimum of ${what} digits`, least);
  return [low, requireCount(max, `maximum of ${what} digits`, low)];
}

// Inline chains call the factories for every value. Sharing the results lets the builder recognise them at once.
const SHARED_COUNTS = 32;
const shared = new Map<number, Precision>();

function sharedByCounts<T extends Precision>(kind: number, [min, max]: DigitRange, create: () => T): T {
  if (min >= SHARED_COUNTS || (max >= SHARED_COUNTS && max !== UNLIMITED)) return create();
  const key = (Math.min(max, SHARED_COUNTS) * SHARED_COUNTS + min) * 2 + kind;
  let precision = shared.get(key);
  if (!precision) shared.set(key, (precision = create()));
  return precision as T;
}

const ofFraction = (fraction: DigitRange): FractionPrecision =>
  sharedByCounts(0, fraction, () => new FractionPrecision({ kind: "fraction", fraction }));

const ofSignificant = (significant: DigitRange): Precision =>
  sharedByCounts(1, significant, () => new Precision({ kind: "significant", significant }));

export function currencyRule(code: string, usage: CurrencyUsage, ownDigits?: number): PrecisionRule {
  const { digits, increment } =
    ownDigits === undefined ? currencyDigitsOf(code, usage === "cash") : { digits: ownDigits, increment: 1 };
  return increment > 1
    ? { kind: "increment", increment: decimalOf(false, String(increment), -digits), minFraction: digits }
    : { kind: "fraction", fraction: [digits, digits] };
}

/** Where a number is rounded, and how many digits it shows at least. */
export class Precision extends SettingValue<PrecisionRule> {
  /** Every digit: `1,234.56789012`. */
  static unlimited(): Precision {
    return ofFraction([0, UNLIMITED]);
  }

  /** Every digit, with the trailing zeros that a decimal string was written with: `"5.50"` gives `5.50`. */
  static asGiven(): Precision {
    return new Precision({ kind: "as-given" });
  }

  /** No fraction digits: `1,235`. */
  static integer(): FractionPrecision {
    return ofFraction([0, 0]);
  }

  /** Exactly this many fraction digits: with 2, `5.00`. */
  static fixedFraction(digits: number): FractionPrecision {
    return Precision.minMaxFraction(digits, digits);
  }

  /** At least this many fraction digits, and no rounding: with 2, `5.00` and `5.125`. */
  static minFraction(digits: number): FractionPrecision {
    return ofFraction([digitRange(digits, digits, "fraction", 0)[0], UNLIMITED]);
  }

  /** At most this many fraction digits: with 2, `5` and `5.13`. */
  static maxFraction(digits: number): FractionPrecision {
    return Precision.minMaxFraction(0, digits);
  }

  /** Between `min` and `max` fraction digits: with 1 and 2, `5.0` and `5.13`. */
  static minMaxFraction(min: number, max: number): FractionPrecision {
    return ofFraction(digitRange(min, max, "fraction", 0));
  }

  /** Exactly this many significant digits: with 3, `5.00` and `1,230`. */
  static fixedSignificantDigits(digits: number): Precision {
    return Precision.minMaxSignificantDigits(digits, digits);
  }

  /** At least this many significant digits, and no rounding: with 3, `5.00` and `1,234.5`. */
  static minSignificantDigits(digits: number): Precision {
    return ofSignificant([digitRange(digits, digits, "significant", 1)[0], UNLIMITED]);
  }

  /** At most this many significant digits: with 3, `5` and `1,230`. */
  static maxSignificantDigits(digits: number): Precision {
    return Precision.minMaxSignificantDigits(1, digits);
  }

  /** Between `min` and `max` significant digits: with 2 and 3, `5.0` and `1,230`. */
  static minMaxSignificantDigits(min: number, max: number): Precision {
    return ofSignificant(digitRange(min, max, "significant", 1));
  }

  /** The nearest multiple, shown with the increment's own fraction digits: with `"0.50"`, 1.3 gives `1.50`. */
  static increment(increment: NumberInput): IncrementPrecision {
    const exact = requirePositive(increment, "increment");
    const minFraction = requireCount(
      Math.max(0, givenPlaces(increment) ?? -exact.exponent),
      "increment's number of fraction digits",
    );
    return new IncrementPrecision({ kind: "increment", increment: exact, minFraction });
  }

  /** The digits of the formatter's currency: `$1.23`, `¥1`, and for cash `CHF 1.25`. The default usage is `standard`. */
  static currency(usage: CurrencyUsage = "standard"): CurrencyPrecision {
    return new CurrencyPrecision({ kind: "currency", usage: requireOption(usage, "currency usage", CurrencyUsage) });
  }

  /** With `hide-if-whole`, a whole number has no fraction digits: `5` but `5.10`. The default is `auto`. */
  trailingZeroDisplay(display: TrailingZeroDisplay): Precision {
    const hideIfWhole = requireOption(display, "trailing zero display", TrailingZeroDisplay) !== "auto";
    return new Precision({ ...this.rule, hideIfWhole });
  }

  /** Another precision for values between -1 and 1: `1,234.57` but `0.000012`. By default there is only one. */
  withBelowOne(precision: Precision): Precision {
    return new Precision({ ...this.rule, belowOne: { ...requirePrecision(precision).rule, belowOne: undefined } });
  }
}

export const requirePrecision = (input: unknown): Precision =>
  requireInstance(input, "precision", Precision, "Precision.fixedFraction(2)");

/** A precision by fraction digits, which significant digits can refine. */
export class FractionPrecision extends Precision {
  /** Rounds later where needed to keep this many significant digits: integer with 2 gives `123` and `1.2`. */
  withMinDigits(digits: number): Precision {
    return this.#combined(1, digits, "relaxed", true);
  }

  /** Rounds earlier where needed to keep no more significant digits: two fraction digits with 2 give `120.00`. */
  withMaxDigits(digits: number): Precision {
    return this.#combined(1, digits, "strict", true);
  }

  /** Applies these significant digits or the fraction digits, as the priority says: ECMA-402's `roundingPriority`. */
  withSignificantDigits(min: number, max: number, priority: RoundingPriority): Precision {
    return this.#combined(min, max, requireOption(priority, "rounding priority", RoundingPriority), false);
  }

  #combined(min: number, max: number, priority: RoundingPriority, keepsFraction: boolean): Precision {
    const { fraction } = this.rule as { fraction: DigitRange };
    return new Precision({
      kind: "combined",
      fraction,
      significant: digitRange(min, max, "significant", 1),
      priority,
      keepsFraction,
    });
  }
}

/** A precision by an increment. */
export class IncrementPrecision extends Precision {
  /** Shows at least this many fraction digits: 0.5 with 2 gives `1.50`. The default is the increment's own. */
  withMinFraction(digits: number): Precision {
    const { increment } = this.rule as { increment: Decimal };
    return new Precision({
      kind: "increment",
      increment,
      minFraction: requireCount(digits, "minimum of fraction digits"),
    });
  }
}

/** A precision by a currency's rules. */
export class CurrencyPrecision extends Precision {
  /** Takes the digits of another currency: dollars with JPY give `$13`. The default is the formatter's currency. */
  withCurrency(code: string): Precision {
    return new Precision(currencyRule(requireCurrencyCode(code), (this.rule as { usage: CurrencyUsage }).usage));
  }
}
