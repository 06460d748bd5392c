// Measures a value that is given as decimal text.
import { plainText, readDecimal } from "@digitsmith/base";
import type { Amount as DecimalAmount } from "./amount";
import type { UnitsData } from "./data";
import { type MeasureRequest, amountsOf, planMeasure } from "./measure";

export interface AmountRequest extends Omit<MeasureRequest, "scale"> {
  readonly scaleText: string;
}

export interface Amount {
  readonly unit: string;
  readonly text: string;
  readonly isExact: boolean;
  /** The rounding increment that CLDR prefers, or "whole" for the larger pieces of a mixed unit. */
  readonly rounding?: string | undefined;
  /** What joins it to the amounts before and after it in a list. */
  readonly before?: string;
  readonly after?: string;
}

const asText = ({ piece, value, isExact }: DecimalAmount): Amount => ({
  unit: piece.unit,
  text: value.digits ? `${value.negative ? "-" : ""}${value.digits}e${value.exponent}` : plainText(value),
  isExact,
  rounding: piece.isWhole ? "whole" : piece.increment,
});

export function planAmounts(
  data: UnitsData,
  request: AmountRequest,
): (value: string, round: (amount: Amount) => string) => Amount[] {
  const measure = planMeasure(data, { ...request, scale: readDecimal(request.scaleText) });
  return (value, round) => {
    const amounts = amountsOf(measure, readDecimal(value), (amount) => readDecimal(round(asText(amount))));
    const separators = measure.separators[amounts.length]!;
    return amounts.map((amount, index) => ({
      ...asText(amount),
      before: index ? "" : separators[0],
      after: separators[index + 1],
    }));
  };
}
