// The formats that a formatter may write with, each with the way back from a shown value to the input.
import { type Decimal, decimalOf, fail, isZero, multiply, plainText, ratioOf } from "@digitsmith/base";
import { divide } from "./division";
import type { Format, FormatterView } from "./formatter-view";

export interface Source {
  readonly format: Format;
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

export function sourcesOf(view: FormatterView): Source[] {
  const { format } = view;
  const { symbols, scale, padding } = format;
  if (view.hasVaryingUnits) refuseFormat("it has a usage or a mixed unit. Parse with a formatter for one fixed unit");
  if (scale && isZero(scale)) refuseFormat("its scale is zero");
  if (symbols.decimal === symbols.group && format.groups) refuseFormat("its decimal and group separators are equal");
  const padDigit = padding ? symbols.digits.indexOf(padding.character) : -1;
  if (padDigit > 0 || (padDigit === 0 && padding!.position.endsWith("suffix")))
    refuseFormat("its padding looks like digits");
  if (!view.choosesUnit) return [{ format, inputOf: (shown) => unscaled(shown, format) }];

  // The formatter's own unit comes first: it is what a bare number means.
  return view
    .shownUnits()
    .filter(({ isWritten }) => isWritten)
    .map((unit) => {
      return {
        format: unit.format,
        inputOf(shown) {
          if (shown.kind === "nan") return shown;
          const [top, bottom] = unit.toInput(ratioOf(plainText(unscaled(shown, format))));
          return divide(decimalOf(top < 0, String(top).replace("-", ""), 0), decimalOf(false, String(bottom), 0));
        },
      };
    });
}
