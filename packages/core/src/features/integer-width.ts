import { featureOf, requireFeature } from "../engine/feature";
import type { Feature } from "../engine/plan";
import type { DigitRange } from "../engine/rounding";
import { type MaxDigits, NO_MAX, digitRange } from "./digit-range";

export const integerWidth = (min: number, max: MaxDigits): Feature<"integerWidth"> =>
  featureOf("integerWidth", digitRange("integer", min, max), {
    digits: (_, [minInteger, maxInteger]) => ({ minInteger, maxInteger }),
  });

/**
 * Pads the integer with zeros to this many digits: with 3, `005`; with 0, `.5`. The default is 1.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, zeroFillTo(3))(5); // => "005"
 * ```
 */
export const zeroFillTo = (digits: number): Feature<"integerWidth"> => integerWidth(digits, NO_MAX);

/**
 * Drops the integer digits beyond this many: with 2, 1999 gives `99`. The default, also written -1, drops none.
 *
 * @throws `INVALID_ARGUMENT` for fewer digits than are filled with zeros.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, truncateAt(zeroFillTo(2), 2))(1999); // => "99"
 * ```
 */
export const truncateAt = (width: Feature<"integerWidth">, digits: number): Feature<"integerWidth"> =>
  integerWidth((requireFeature(width, "integerWidth").value as DigitRange)[0], digits === -1 ? NO_MAX : digits);
