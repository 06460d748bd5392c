// The digits that JDK 17 finds for a double. From 2^53 on, they are not always the shortest that read back.
import { type Decimal, compareSizes, decimalOf, readDecimal } from "@digitsmith/base";

const DOUBLE_BITS = 53;
const LONG_BITS = 63;
/** The JDK searches in longs up to this many digits, and in big integers beyond. */
const LONG_SEARCH_DIGITS = 26;
/** The unit of the last digit in such a search at its longest: 10 × 5^25. */
const LONGEST_SEARCH_UNIT = 2980232238769531250n;

const powerOfTen = (exponent: number): bigint => BigInt(`1${"0".repeat(exponent)}`);

/** The first rounding, from two digits on, that the JDK takes to be within the margin. */
function searchDigits(size: bigint, margin: bigint): bigint {
  const { length } = `${size}`;
  for (let unit = powerOfTen(length - 2); ; unit /= 10n) {
    const rest = size % unit;
    const overflows = (amount: bigint): boolean =>
      length === LONG_SEARCH_DIGITS && (amount * LONGEST_SEARCH_UNIT) / unit >= 1n << BigInt(LONG_BITS);
    const fitsBelow = rest < margin;
    const fitsAbove =
      length > LONG_SEARCH_DIGITS ? rest + margin >= unit : rest + margin > unit && !overflows(rest + margin);
    const isUp = (fitsBelow && fitsAbove) || overflows(margin) ? 2n * rest > unit : fitsAbove;
    if (fitsBelow || fitsAbove) return size - rest + (isUp ? unit : 0n);
  }
}

/**
 * A double as `java.text.DecimalFormat` sees it: its digits, and the side of them that it is taken to be on, which
 * settles a tie. Positive is further from zero. It is the side of the exact binary value, except that the JDK takes
 * every whole number that fits a long to be beyond its digits.
 */
export function javaDecimalOf(value: number): { decimal: Decimal; tieSide: number } {
  if (!Number.isInteger(value)) {
    const decimal = readDecimal(value);
    return { decimal, tieSide: compareSizes(readDecimal(value.toExponential(100)), decimal) };
  }
  if (Number.isSafeInteger(value)) return { decimal: readDecimal(value), tieSide: 1 };

  const size = BigInt(Math.abs(value));
  const bits = size.toString(2).length;
  const halfGap = 1n << BigInt(bits - DOUBLE_BITS - 1);
  const isLong = bits <= LONG_BITS;
  // A long loses the digits that are below a quarter of the gap between two doubles.
  const unit = powerOfTen(`${halfGap / 2n}`.length - 1);
  const isPowerOfTwo = !(size & (size - 1n));
  const digits = isLong
    ? ((size + unit / 2n) / unit) * unit
    : searchDigits(size, isPowerOfTwo ? halfGap / 2n : halfGap);
  return { decimal: decimalOf(value < 0, `${digits}`, 0), tieSide: isLong ? 1 : Math.sign(Number(size - digits)) };
}
