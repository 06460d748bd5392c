// Precisions by fraction digits, by significant digits, or by both.
import { requireOneOf } from "@digitsmith/base";
import { featureOf, refined } from "../../engine/feature";
import type { Feature, Planner } from "../../engine/plan";
import type { Rounding } from "../../engine/rounding";
import type { RoundingPriority } from "../../option-constants";
import { type MaxDigits, NO_MAX, digitRange } from "../digit-range";

/** Any feature that says where to round. */
export type PrecisionFeature = Feature<"precision" | "fraction" | "increment" | "currency-precision">;

/** The kinds of a PrecisionFeature. The first is for those that nothing but the general refinements applies to. */
export const PRECISION_KINDS = ["precision", "fraction", "increment", "currency-precision"] as const;

const PLANNER: Planner<Rounding> = {
  rounding: (_, { fraction, significant, isRelaxed, keepsFraction }) => ({
    rule: { fraction, significant, isRelaxed, keepsFraction },
  }),
};

export const fractionDigits = (min: number, max: MaxDigits): Feature<"fraction"> =>
  featureOf("precision", { fraction: digitRange("fraction", min, max), significant: undefined }, PLANNER, "fraction");

export const significantDigits = (min: number, max: MaxDigits): Feature<"precision"> =>
  featureOf("precision", { fraction: undefined, significant: digitRange("significant", min, max) }, PLANNER);

const combined = (
  precision: Feature,
  min: number,
  max: number,
  isRelaxed: boolean,
  keepsFraction: boolean,
): Feature<"precision"> => ({
  ...refined(precision, ["fraction"], { significant: digitRange("significant", min, max), isRelaxed, keepsFraction }),
  kind: "precision",
});

/**
 * Every digit: `1,234.56789012`.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, unlimited())(1234.56789012); // => "1,234.56789012"
 * ```
 */
export const unlimited = (): Feature<"fraction"> => fractionDigits(0, NO_MAX);

/**
 * No fraction digits: `1,235`.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, integer())(1234.6); // => "1,235"
 * ```
 */
export const integer = (): Feature<"fraction"> => fractionDigits(0, 0);

/**
 * Exactly this many fraction digits: with 2, `5.00`.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, fixedFraction(2))(5); // => "5.00"
 * ```
 */
export const fixedFraction = (digits: number): Feature<"fraction"> => fractionDigits(digits, digits);

/**
 * At least this many fraction digits, and no rounding: with 2, `5.00` and `5.125`.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, minFraction(2))(5.125); // => "5.125"
 * ```
 */
export const minFraction = (digits: number): Feature<"fraction"> => fractionDigits(digits, NO_MAX);

/**
 * At most this many fraction digits: with 2, `5` and `5.13`.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, maxFraction(2))(5.126); // => "5.13"
 * ```
 */
export const maxFraction = (digits: number): Feature<"fraction"> => fractionDigits(0, digits);

/**
 * Between `min` and `max` fraction digits: with 1 and 2, `5.0` and `5.13`.
 *
 * @throws `INVALID_ARGUMENT` unless both are whole numbers from 0, with `min` at most `max`, and `LIMIT_EXCEEDED` above
 * 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, minMaxFraction(1, 2))(5); // => "5.0"
 * ```
 */
export const minMaxFraction = (min: number, max: number): Feature<"fraction"> => fractionDigits(min, max);

/**
 * Exactly this many significant digits: with 3, `5.00` and `1,230`.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, fixedSignificantDigits(3))(5); // => "5.00"
 * ```
 */
export const fixedSignificantDigits = (digits: number): Feature<"precision"> => significantDigits(digits, digits);

/**
 * At least this many significant digits, and no rounding: with 3, `5.00` and `1,234.5`.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, minSignificantDigits(3))(1234.5); // => "1,234.5"
 * ```
 */
export const minSignificantDigits = (digits: number): Feature<"precision"> => significantDigits(digits, NO_MAX);

/**
 * At most this many significant digits: with 3, `5` and `1,230`.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, maxSignificantDigits(3))(1234.5); // => "1,230"
 * ```
 */
export const maxSignificantDigits = (digits: number): Feature<"precision"> => significantDigits(1, digits);

/**
 * Between `min` and `max` significant digits: with 2 and 3, `5.0` and `1,230`.
 *
 * @throws `INVALID_ARGUMENT` unless both are whole numbers from 1, with `min` at most `max`, and `LIMIT_EXCEEDED` above
 * 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, minMaxSignificantDigits(2, 3))(5); // => "5.0"
 * ```
 */
export const minMaxSignificantDigits = (min: number, max: number): Feature<"precision"> => significantDigits(min, max);

/**
 * Rounds later where needed to keep this many significant digits: `integer()` with 2 gives `123` and `1.2`.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withMinDigits(integer(), 2))(1.23); // => "1.2"
 * ```
 */
export const withMinDigits = (precision: Feature<"fraction">, digits: number): Feature<"precision"> =>
  combined(precision, 1, digits, true, true);

/**
 * Rounds earlier where needed to keep no more significant digits: two fraction digits with 2 give `120.00`.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 1, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withMaxDigits(fixedFraction(2), 2))(123.4); // => "120.00"
 * ```
 */
export const withMaxDigits = (precision: Feature<"fraction">, digits: number): Feature<"precision"> =>
  combined(precision, 1, digits, false, true);

/**
 * Applies these significant digits or the fraction digits, as the priority says: ECMA-402's `roundingPriority`.
 *
 * @throws `INVALID_ARGUMENT` unless both are whole numbers from 1, with `min` at most `max`, and `LIMIT_EXCEEDED` above
 * 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withSignificantDigits(integer(), 1, 3, "relaxed"))(1.234); // => "1.23"
 * ```
 */
export const withSignificantDigits = (
  precision: Feature<"fraction">,
  min: number,
  max: number,
  priority: RoundingPriority,
): Feature<"precision"> =>
  combined(
    precision,
    min,
    max,
    requireOneOf(priority, "rounding priority", ["relaxed", "strict"]) === "relaxed",
    false,
  );
