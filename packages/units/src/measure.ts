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
  roundAt,
  withSign,
  plus,
  ratioOfDecimal,
  times,
  toDouble,
} from "@digitsmith/base";
import { type Amount, type Round, amountOf } from "./amount";
import { type Choice, type ChoiceRequest, type Choices, MARGIN, planChoices } from "./choices";
import { sizeIn } from "./conversion";
import type { UnitsData } from "./data";
import { listSeparators } from "./lists";
import { mixedAmounts } from "./mixed-amounts";
import { nameWidthOf } from "./settings";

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
  /** The texts before, between and after the amounts, by their count. */
  readonly separators: readonly (readonly string[])[];
}

/** A value as it is shown. */
export interface Measured {
  readonly choice: Choice;
  /** One, or one for each piece of a mixed unit that is shown. */
  readonly amounts: readonly Amount[];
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
    separators: Array.from({ length: mostPieces + 1 }, (_, count) =>
      listSeparators(data.widths[nameWidthOf(request)], count),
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

function amountsIn({ request }: Measure, choice: Choice, value: Decimal, total: Ratio, round: Round): Amount[] {
  const negative = isNegative(total, value);
  return choice.pieces.length > 1 && total[1]
    ? mixedAmounts(choice, total, negative, request.digitCount, round)
    : [amountOf(choice.asLast[0]!, total, negative, request.digitCount)];
}

export function measureValue(measure: Measure, value: Decimal, round: Round): Measured {
  const { given, all, request, steps } = measure;
  if (value.kind === "nan") {
    const choice = request.autoPrefix ? given : all[all.length - 1]!;
    return { choice, amounts: [{ piece: choice.asLast[0]!, value, isExact: true }] };
  }
  const input = ratioOfDecimal(value);
  const inChoice = (choice: Choice, total = choice.scaled(input)): Measured => ({
    choice,
    amounts: amountsIn(measure, choice, value, total, round),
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

/** Gives the whole of a value in the smallest piece of its unit, which the precision applies to. It does not round. */
export function totalsOf(measure: Measure): (value: Decimal) => Decimal {
  const inSmallest = ({ sizes }: Choice, amount: Ratio): Ratio => times(amount, [sizes[0]!, sizes[sizes.length - 1]!]);
  const [only, other] = measure.all;
  if (!other && only!.factor) {
    const [factor, isExact] = decimalOfRatio(inSmallest(only!, only!.factor), ENDLESS_DIGITS);
    if (isExact) return (value) => multiply(value, factor);
  }
  return (value) => {
    if (value.kind === "nan") return value;
    const input = ratioOfDecimal(value);
    const choice = measure.all[indexFor(measure, value, input)]!;
    const total = inSmallest(choice, choice.scaled(input));
    // With these digits, values that differ have totals that differ.
    const digitCount = measure.request.digitCount + value.digits.length + Math.max(0, -value.exponent);
    return amountOf(choice.asLast[0]!, total, isNegative(total, value), digitCount).value;
  };
}
