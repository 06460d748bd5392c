// Takes a value to its layout, for a formatter whose unit is converted, chosen by size, or mixed.
import { type Decimal, MAX_COUNT, ZERO, magnitudeOf, roundAt } from "@digitsmith/base";
import type { Amount, Piece, Round } from "./amount";
import type { UnitsData } from "./data";
import { type PieceInterval, intervalsOf } from "./intervals";
import { ENDLESS_DIGITS, type Measured, measureValue, planMeasure, sumOf, totalsOf } from "./measure";
import { mixedShortcut } from "./mixed-shortcut";
import type { BarePlan, Hints, Port, Sign } from "./port";

/** For a mixed unit: what all its pieces show, in the largest one. */
interface Whole {
  readonly whole?: { readonly unit: string; value(): Decimal };
}

type Format = (value: number) => string;

/** How a formatter's values become amounts of its units. */
export interface Amounts<Plan, Layout> {
  readonly layOut: (value: Decimal, hints: Hints) => Layout & Whole;
  /** Whether a larger input is a smaller amount, as with liters per kilometer in miles per gallon. The scale plays no part. */
  readonly reversesOrder: boolean;
  /** Converts and scales, into the unit that the precision applies to for `largest`. The unit must be fixed. */
  readonly totalsOf: (largest: Decimal) => (value: Decimal) => Decimal;
  /** For the fast path: the sizes of input that are only multiplied by a factor, and laid out by one plan. */
  readonly intervals: readonly (PieceInterval & { plan(): Plan })[];
  /** For the fast path: makes a text from those of other plans, for a value in no interval. It may give up. */
  readonly composeText: ((formatOf: (plan: Plan) => Format) => (value: number) => string | undefined) | undefined;
}

const NO_SIGN: Sign = 0;

/** The most fraction or significant digits that an amount is rounded to, or that an exponent moves the point by. */
function digitCountOf({ rounding: { rule, ruleFor }, exponent }: BarePlan): number {
  const rules = [rule, ruleFor?.(ZERO, {}) ?? rule];
  const counts = rules.flatMap(({ fraction, significant }) => [fraction?.[1] ?? 0, significant?.[1] ?? 0]);
  const limited = counts.filter((count) => count <= 2 * MAX_COUNT);
  return Math.max(ENDLESS_DIGITS, ...limited) + Math.abs(exponent.forMagnitude(-1).power);
}

export function planAmounts<Plan, Layout extends object>(
  data: UnitsData,
  base: BarePlan,
  port: Port<Plan, Layout>,
): Amounts<Plan, Layout> {
  const { settings, unit, rounding, affixes } = base;
  const { signs } = affixes;
  const measure = planMeasure(data, {
    ...settings,
    unit: unit.id!,
    shownPieces: unit.shownPieces,
    locale: port.locale,
    scale: base.convert.scale,
    digitCount: digitCountOf(base),
  });
  const { digitCount } = measure.request;
  const plans = new Map<Piece, Plan>();

  function planOf(piece: Piece): Plan {
    let plan = plans.get(piece);
    if (!plan) plans.set(piece, (plan = port.planOf(piece)));
    return plan;
  }

  /** Of the hints, only these hold for a converted value. */
  function layOut({ piece, value, isExact }: Amount, { keepsDigits, mode }: Hints, sign?: Sign): Layout {
    const plan = planOf(piece);
    if (isExact) return port.layOut(plan, value, { keepsDigits, mode, sign });
    const magnitude = magnitudeOf(value);
    const places = port.placesKept(plan, value);
    const isEndless = places > digitCount - Math.min(magnitude, 0);
    const cut = isEndless
      ? roundAt(value, Math.min(magnitude + 1 - ENDLESS_DIGITS, 0), mode ?? rounding.mode, 0)
      : value;
    return port.layOut(plan, cut, { keepsDigits: false, mode, sign });
  }

  /** The first piece has the sign of the whole. */
  function layOutList({ amounts, separators }: Measured, hints: Hints): Layout {
    const first = amounts[0]!;
    const others = amounts.slice(1).map((amount) => layOut(amount, hints, NO_SIGN));
    const showsZero = (layout: Layout): boolean => !port.shownValue(layout).digits;
    const isZero = others.every(showsZero) && showsZero(layOut(first, hints));
    const sign = hints.sign ?? signs[(isZero ? 2 : 0) + +first.value.negative];
    return port.join(layOut(first, hints, sign), others, separators);
  }

  function layOutValue(value: Decimal, hints: Hints): Layout & Whole {
    // The amount that decides on a carry is mostly the one that is shown.
    let judged: Amount | undefined;
    let layout: Layout | undefined;
    const round: Round = (amount) => port.shownValue((layout = layOut((judged = amount), hints, hints.sign)));
    const measured = measureValue(measure, value, round);
    const { amounts, choice } = measured;
    const first = amounts[0]!;
    const shown =
      amounts.length > 1 ? layOutList(measured, hints) : first === judged ? layout! : layOut(first, hints, hints.sign);
    if (choice.pieces.length === 1 || first.value.kind !== "finite") return shown;
    return Object.assign(shown, { whole: { unit: choice.unit, value: () => sumOf(measured, round) } });
  }

  const round: Round = (amount) => port.shownValue(layOut(amount, {}));
  // The shortcuts rely on a rounding that keeps order, which an increment of a mantissa does not.
  const keepsOrder = rounding.mode !== "unnecessary" && !(rounding.rule.increment && base.notation !== "simple");
  // A sign, affixes and padding belong to the whole text, so the texts of the pieces must have none.
  const isPlainList = signs[0] === NO_SIGN && !settings.affixes && !affixes.pad;
  const isSymmetric = signs[1] === signs[3] && !/ceiling|floor/.test(rounding.mode);
  const intervals = keepsOrder ? intervalsOf(measure, round) : [];
  return {
    layOut: layOutValue,
    totalsOf: (largest) => totalsOf(measure, largest),
    reversesOrder: measure.all[0]!.conversion.isReciprocal,
    intervals: intervals.map((interval) => ({ ...interval, plan: () => planOf(interval.piece) })),
    composeText:
      keepsOrder && isPlainList
        ? (formatOf) => mixedShortcut(measure, { round, isSymmetric, formatOf: (piece) => formatOf(planOf(piece)) })
        : undefined,
  };
}
