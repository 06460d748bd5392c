// The formats that a text may be in, each with the way back from a shown value to the input.
import { type Decimal, decimalOf, fail, isZero, multiply, plainText, ratioOf } from "@digitsmith/base";
import { divide } from "./division";
import type { Format, FormatDescription } from "./description";

export interface Source {
  readonly format: Format;
  /** Whether the formatter writes in this format. */
  readonly isWritten: boolean;
  /** By how many places the shown digits are shifted, if that is all that happens to them. */
  readonly shift: number | undefined;
  /** Undoes the scale and the conversion. */
  inputOf(shown: Decimal): Decimal;
}

function unscaled(shown: Decimal, { scale }: Format): Decimal {
  if (!scale) return shown;
  return scale.digits === "1" || shown.kind !== "finite"
    ? multiply(shown, { ...scale, exponent: -scale.exponent })
    : divide(shown, scale);
}

function refuseFormat(why: string): never {
  fail("INVALID_ARGUMENT", `This format cannot be read back: ${why}.`);
}

function requireReadable({ format, hasVaryingUnits }: FormatDescription): void {
  const { symbols, scale, padding, groups } = format;
  if (hasVaryingUnits) refuseFormat("it has a usage or a mixed unit. Parse with a formatter for one fixed unit");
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
    return [{ format, isWritten: true, shift, inputOf: (shown) => unscaled(shown, format) }];
  }
  return description.shownUnits().map((unit) => ({
    format: unit.format,
    isWritten: unit.isWritten,
    shift: undefined,
    inputOf(shown) {
      if (shown.kind === "nan") return shown;
      const [top, bottom] = unit.toInput(ratioOf(plainText(unscaled(shown, format))));
      return divide(decimalOf(top < 0, String(top).replace("-", ""), 0), decimalOf(false, String(bottom), 0));
    },
  }));
}
