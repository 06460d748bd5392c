// A source is a format that a text may be in, such as kilobytes, with the way back from a shown value to the input.
import { type Decimal, ONE, decimalOf, fail, inverse, isZero, multiply, ratioOfDecimal, times } from "@digitsmith/base";
import { divide } from "./division";
import type { Format, FormatDescription } from "./description";

export interface Source {
  readonly format: Format;
  /** Whether the formatter writes in this format. */
  readonly isWritten: boolean;
  /** By how many places the shown digits are shifted, if that is all that happens to them. */
  readonly shift: number | undefined;
  /** Undoes the scale and the conversion of `shown` divided by `divisor`. */
  inputOf(shown: Decimal, divisor?: bigint): Decimal;
}

const decimalOfWhole = (whole: bigint): Decimal => decimalOf(whole < 0, String(whole).replace("-", ""), 0);

export const quotientOf = (shown: Decimal, divisor?: bigint): Decimal =>
  divisor ? divide(shown, decimalOfWhole(divisor)) : shown;

function unscaled(shown: Decimal, divisor: bigint | undefined, { scale }: Format): Decimal {
  if (!scale) return quotientOf(shown, divisor);
  return scale.digits === "1" || shown.kind !== "finite"
    ? multiply(quotientOf(shown, divisor), { ...scale, exponent: -scale.exponent })
    : divide(shown, multiply(scale, decimalOfWhole(divisor ?? 1n)));
}

function refuseFormat(why: string): never {
  fail("INVALID_ARGUMENT", `This format cannot be read back: ${why}.`);
}

function requireReadable({ format, hasUsage, lists }: FormatDescription): void {
  const { symbols, scale, padding, groups } = format;
  if (hasUsage) refuseFormat("it has a usage. Parse with a formatter for one fixed unit");
  if (lists && format.radix) refuseFormat("only one piece of its mixed unit is in the radix");
  if (scale && isZero(scale)) refuseFormat("its scale is zero");
  if (symbols.decimal === symbols.group && groups) refuseFormat("its decimal and group separators are equal");
  const padDigit = padding ? symbols.digits.indexOf(padding.character) : -1;
  if (padDigit > 0 || (padDigit === 0 && padding!.position.endsWith("suffix")))
    refuseFormat("its padding looks like digits");
}

/** The formatter's own unit comes first: it is what a bare number means. */
export function sourcesOf(description: FormatDescription): Source[] {
  requireReadable(description);
  const { format } = description;
  if (!description.choosesUnit) {
    const { digits = "1", exponent = 0 } = format.scale ?? {};
    const shift = digits === "1" ? exponent : undefined;
    return [{ format, isWritten: true, shift, inputOf: (shown, divisor) => unscaled(shown, divisor, format) }];
  }
  return description.shownUnits().map((unit) => ({
    format: unit.format,
    isWritten: unit.isWritten,
    shift: undefined,
    inputOf(shown, divisor = 1n) {
      if (shown.kind === "nan") return shown;
      const factor = times([divisor, 1n], ratioOfDecimal(format.scale ?? ONE));
      const [top, bottom] = unit.toInput(times(ratioOfDecimal(shown), inverse(factor)));
      return divide(decimalOfWhole(top), decimalOfWhole(bottom));
    },
  }));
}
