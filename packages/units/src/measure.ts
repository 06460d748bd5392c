// Decides which units a value is shown in, and how much of each. The formatter only rounds and writes them.
import { type Decimal, type Ratio, absolute, isBelow, isZero, ratioOfDecimal, times } from "@digitsmith/base";
import { type Amount, type Round, amountOf } from "./amount";
import { type Choice, type ChoiceRequest, type Choices, MARGIN, doubleOf, planChoices } from "./choices";
import { sizeIn } from "./conversion";
import type { NameWidth, UnitsData } from "./data";
import { listSeparators } from "./lists";
import { mixedAmounts } from "./mixed-amounts";

export interface MeasureRequest extends ChoiceRequest {
  readonly width: NameWidth;
  /** The most fraction or significant digits that an amount is rounded to. */
  readonly digitCount: number;
}

export interface Measure extends Choices {
  readonly request: MeasureRequest;
  /** For `autoPrefix`: how many of each choice make one of the next larger. */
  readonly steps: readonly (Ratio | undefined)[];
  /** The texts before, between and after the amounts, by their count. */
  readonly separators: readonly (readonly string[])[];
}

export function planMeasure(data: UnitsData, request: MeasureRequest): Measure {
  const { given, all } = planChoices(data, request);
  const mostPieces = Math.max(...all.map(({ pieces }) => pieces.length));
  return {
    given,
    all,
    request,
    steps: all.map(({ unit }, index) =>
      request.autoPrefix && index ? sizeIn(data, all[index - 1]!.unit, unit) : undefined,
    ),
    separators: Array.from({ length: mostPieces + 1 }, (_, count) => listSeparators(data.widths[request.width], count)),
  };
}

/** The first choice that the value is large enough for, or else the last. */
function indexFor({ all, request }: Measure, value: Decimal, input: Ratio): number {
  const last = all.length - 1;
  const size = last && doubleOf(value);
  for (let index = 0; index < last; index++) {
    const choice = all[index]!;
    if (size < choice.threshold * (1 - MARGIN)) continue;
    if (size > choice.threshold * (1 + MARGIN)) return index;
    const amount = request.usage ? choice.conversion.convert(input) : choice.scaled(input);
    if (!isBelow(absolute(amount), choice.least)) return index;
  }
  return last;
}

/** A zero that comes of an offset has no sign. */
const isNegative = ([top]: Ratio, value: Decimal): boolean => (top ? top < 0 : value.negative && isZero(value));

function amountsIn({ request }: Measure, choice: Choice, value: Decimal, total: Ratio, round: Round): Amount[] {
  const negative = isNegative(total, value);
  return choice.pieces.length > 1 && total[1]
    ? mixedAmounts(choice, total, negative, request.digitCount, round)
    : [amountOf(choice.asLast[0]!, total, negative, request.digitCount)];
}

function measured(measure: Measure, value: Decimal, round: Round): [Choice, Amount[]] {
  const { given, all, request, steps } = measure;
  if (value.kind === "nan") {
    const choice = request.autoPrefix ? given : all[all.length - 1]!;
    return [choice, [{ piece: choice.asLast[0]!, value, isExact: true }]];
  }
  const input = ratioOfDecimal(value);
  const inChoice = (choice: Choice, total = choice.scaled(input)): [Choice, Amount[]] => [
    choice,
    amountsIn(measure, choice, value, total, round),
  ];
  const index = indexFor(measure, value, input);
  const total = all[index]!.scaled(input);
  // No prefix fits zero or infinity.
  if (request.autoPrefix && !(total[0] && total[1])) return inChoice(given);
  const result = inChoice(all[index]!, total);
  const step = steps[index];
  // 999,999 bytes round to 1000 kB, which is 1 MB.
  return step && !isBelow(absolute(ratioOfDecimal(round(result[1][0]!))), step) ? inChoice(all[index - 1]!) : result;
}

/** One amount, or one for each piece of a mixed unit that is shown. */
export const amountsOf = (measure: Measure, value: Decimal, round: Round): Amount[] =>
  measured(measure, value, round)[1];

/** The unit that a value is shown in, mixed or not. It can be given as `fixedUnit`. */
export const unitFor = (measure: Measure, value: Decimal, round: Round): string =>
  measured(measure, value, round)[0].unit;

/** The whole of a value in the smallest piece of its unit, which is what the precision applies to. It is not rounded. */
export function totalOf(measure: Measure, value: Decimal): Amount {
  const input = ratioOfDecimal(value);
  const { scaled, sizes, asLast } = measure.all[indexFor(measure, value, input)]!;
  const smallest = sizes.length - 1;
  const total = times(scaled(input), [sizes[0]!, sizes[smallest]!]);
  return amountOf(asLast[smallest]!, total, isNegative(total, value), measure.request.digitCount);
}

/** Whether a larger input is shown as a smaller amount in `unit`, which is one of the pieces. The scale plays no part. */
export const isReciprocalIn = ({ given, all }: Measure, unit: string): boolean =>
  (all.find(({ pieces }) => pieces.includes(unit)) ?? given).conversion.isReciprocal;
