// Decides which units a value is shown in, and how much of each. The formatter only rounds and writes them.
import {
  type Decimal,
  type Ratio,
  absolute,
  decimalOfRatio,
  isBelow,
  isZero,
  magnitudeOf,
  multiply,
  plus,
  ratioOfDecimal,
  roundAt,
  times,
  toDouble,
  withSign,
} from "@digitsmith/base";
import { type Round, amountOf } from "./amount";
import { type Choice, type ChoiceRequest, type Choices, MARGIN, planChoices } from "./choices";
import { sizeIn } from "./conversion";
import type { UnitsData } from "./data";
import { type ShownAmounts, mixedAmounts, runFor } from "./mixed-amounts";

/** With no limit on the precision, a quotient that does not end is shown to this many significant digits. */
export const ENDLESS_DIGITS = 20;

export interface MeasureRequest extends ChoiceRequest {
  /** The most fraction or significant digits that an amount is rounded to. */
  readonly digitCount: number;
}

export interface Measure extends Choices {
  readonly request: MeasureRequest;
  /** For `autoPrefix`: how many of each choice make one of the next larger. */
  readonly steps: readonly (Ratio | undefined)[];
}

/** A value as it is shown. */
export interface Measured extends ShownAmounts {
  readonly choice: Choice;
}

export function planMeasure(data: UnitsData, request: MeasureRequest): Measure {
  const { given, all } = planChoices(data, request);
  return {
    given,
    all,
    request,
    steps: all.map(({ unit }, index) =>
      request.autoPrefix && index ? sizeIn(data, all[index - 1]!.unit, unit) : undefined,
    ),
  };
}

/** The first choice that the value is large enough for, or else the last. */
function indexFor({ all, request }: Measure, value: Decimal, input: Ratio): number {
  const last = all.length - 1;
  const size = last && Math.abs(toDouble(value));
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

function amountsIn({ request }: Measure, choice: Choice, value: Decimal, total: Ratio, round: Round): ShownAmounts {
  const negative = isNegative(total, value);
  return choice.pieces.length > 1 && total[1]
    ? mixedAmounts(choice, total, negative, request.digitCount, round)
    : { amounts: [amountOf(choice.alone, total, negative, request.digitCount)], separators: [] };
}

export function measureValue(measure: Measure, value: Decimal, round: Round): Measured {
  const { given, all, request, steps } = measure;
  if (value.kind === "nan") {
    const choice = request.autoPrefix ? given : all[all.length - 1]!;
    return { choice, amounts: [{ piece: choice.alone, value, isExact: true }], separators: [] };
  }
  const input = ratioOfDecimal(value);
  const inChoice = (choice: Choice, total = choice.scaled(input)): Measured => ({
    choice,
    ...amountsIn(measure, choice, value, total, round),
  });
  const index = indexFor(measure, value, input);
  const total = all[index]!.scaled(input);
  // No prefix fits zero or infinity.
  if (request.autoPrefix && !(total[0] && total[1])) return inChoice(given);
  const result = inChoice(all[index]!, total);
  const step = steps[index];
  // 999,999 bytes round to 1000 kB, which is 1 MB.
  return step && !isBelow(absolute(ratioOfDecimal(round(result.amounts[0]!))), step)
    ? inChoice(all[index - 1]!)
    : result;
}

/** What the pieces of a mixed unit show, added up in the largest. */
export function sumOf({ choice: { pieces, sizes }, amounts }: Measured, round: Round): Decimal {
  const sum = amounts
    .map((amount) => times(ratioOfDecimal(round(amount)), [sizes[pieces.indexOf(amount.piece.unit)]!, sizes[0]!]))
    .reduce(plus);
  const [value, isExact] = decimalOfRatio(sum, ENDLESS_DIGITS);
  const rounded = isExact
    ? value
    : roundAt(value, Math.min(magnitudeOf(value) + 1 - ENDLESS_DIGITS, 0), "half-even", 0);
  return withSign(rounded, amounts[0]!.value.negative);
}

/**
 * For a measure with one choice. It gives the whole of a value, unrounded, in the piece that the precision applies to
 * when `largest` is shown.
 */
export function totalsOf({ all, request }: Measure, largest: Decimal): (value: Decimal) => Decimal {
  const choice = all[0]!;
  const { sizes, scaled, factor } = choice;
  const { last } = runFor(choice, times(absolute(scaled(ratioOfDecimal(largest))), [sizes[0]!, 1n]));
  const inLast = (amount: Ratio): Ratio => times(amount, [sizes[0]!, sizes[last]!]);
  const [decimalFactor, isExact] = factor ? decimalOfRatio(inLast(factor), ENDLESS_DIGITS) : [];
  if (isExact) return (value) => multiply(value, decimalFactor!);
  return (value) => {
    const total = inLast(scaled(ratioOfDecimal(value)));
    // With these digits, values that differ have totals that differ.
    const digitCount = request.digitCount + value.digits.length + Math.max(0, -value.exponent);
    return amountOf(choice.alone, total, isNegative(total, value), digitCount).value;
  };
}
