// Takes a value to its layout, for a formatter whose unit is converted, chosen by size, or mixed.
import { type Decimal, MAX_COUNT, ZERO, magnitudeOf, roundAt } from "@digitsmith/base";
import type { Amount, Piece, Round } from "./amount";
import type { UnitLocale } from "./candidates";
import type { UnitsData } from "./data";
import { type PieceInterval, intervalsOf } from "./intervals";
import { ENDLESS_DIGITS, type Measure, measureValue, planMeasure, sumOf, totalsOf } from "./measure";
import { mixedShortcut } from "./mixed-shortcut";
import type { Hints, PlanView, Port, RoundingView } from "./port";
import type { UnitSettings } from "./settings";

export interface LayoutRequest extends UnitSettings {
  /** In its normal form. */
  readonly unit: string;
  readonly locale: UnitLocale;
}

/** For a mixed unit: what all its pieces show, in the largest one. */
interface Whole {
  readonly whole?: { readonly unit: string; value(): Decimal };
}

type Format = (value: number) => string;

/** The stages that take the place of the formatter's own. */
export interface UnitStages<Plan, Layout, Sign> {
  readonly convert: (value: Decimal, hints: Hints<Sign>) => Layout & Whole;
  readonly reversesOrder: boolean;
  readonly intervals: readonly (PieceInterval & { plan(): Plan })[];
  readonly composeText: ((formatOf: (plan: Plan) => Format) => (value: number) => string | undefined) | undefined;
}

/** The most fraction or significant digits that an amount is rounded to, or that an exponent moves the point by. */
function digitCountOf(plan: PlanView<RoundingView, unknown>): number {
  const roundings = [plan.rounding, plan.roundingFor(ZERO, {})];
  const counts = roundings.flatMap(({ fraction, significant }) => [fraction?.[1] ?? 0, significant?.[1] ?? 0]);
  const limited = counts.filter((count) => count <= 2 * MAX_COUNT);
  return Math.max(ENDLESS_DIGITS, ...limited) + Math.abs(plan.exponentAt(-1).power);
}

const measureOf = (data: UnitsData, request: LayoutRequest, base: PlanView<RoundingView, unknown>): Measure =>
  planMeasure(data, { ...request, scale: base.scale, digitCount: digitCountOf(base) });

/** Converts and scales into the unit that the precision applies to, and does not round. */
export function amountReader(
  data: UnitsData,
  request: LayoutRequest,
  base: PlanView<RoundingView, unknown>,
): (value: Decimal) => Decimal {
  return totalsOf(measureOf(data, request, base));
}

/** `base` is the plan for a bare number with the same settings. */
export function planLayouts<
  Rounding extends RoundingView,
  Sign,
  Plan extends PlanView<Rounding, Sign>,
  Layout extends object,
>(
  data: UnitsData,
  request: LayoutRequest,
  base: Plan,
  port: Port<Plan, Layout, Rounding, Sign>,
): UnitStages<Plan, Layout, Sign> {
  const measure = measureOf(data, request, base);
  const { digitCount } = measure.request;
  const plans = new Map<Piece, Plan>();

  function planOf(piece: Piece): Plan {
    let plan = plans.get(piece);
    if (!plan) plans.set(piece, (plan = port.planOf(piece)));
    return plan;
  }

  /** Of the hints, only these hold for a converted value. */
  function layOut({ piece, value, isExact }: Amount, { keepsDigits, mode }: Hints<Sign>, sign?: Sign): Layout {
    const plan = planOf(piece);
    if (isExact) return port.layOut(plan, value, { keepsDigits, mode, sign });
    const magnitude = magnitudeOf(value);
    const places = port.placesKept(plan.roundingFor(value, { keepsDigits: true }), magnitude);
    const isEndless = places > digitCount - Math.min(magnitude, 0);
    const cut = isEndless ? roundAt(value, Math.min(magnitude + 1 - ENDLESS_DIGITS, 0), mode ?? plan.mode, 0) : value;
    return port.layOut(plan, cut, { keepsDigits: false, mode, sign });
  }

  /** The first piece has the sign of the whole. */
  function layOutList(amounts: readonly Amount[], hints: Hints<Sign>): Layout {
    const first = amounts[0]!;
    const others = amounts.slice(1).map((amount) => layOut(amount, hints, port.noSign));
    const showsZero = (layout: Layout): boolean => !port.shownValue(layout).digits;
    const isZero = others.every(showsZero) && showsZero(layOut(first, hints));
    const sign = hints.sign ?? base.signs[(isZero ? 2 : 0) + +first.value.negative];
    return port.join(layOut(first, hints, sign), others, measure.separators[amounts.length]!);
  }

  function convert(value: Decimal, hints: Hints<Sign>): Layout & Whole {
    // The amount that decides on a carry is mostly the one that is shown.
    let judged: Amount | undefined;
    let layout: Layout | undefined;
    const round: Round = (amount) => port.shownValue((layout = layOut((judged = amount), hints, hints.sign)));
    const measured = measureValue(measure, value, round);
    const { amounts, choice } = measured;
    const first = amounts[0]!;
    const shown =
      amounts.length > 1 ? layOutList(amounts, hints) : first === judged ? layout! : layOut(first, hints, hints.sign);
    if (choice.pieces.length === 1 || first.value.kind !== "finite") return shown;
    return Object.assign(shown, { whole: { unit: choice.unit, value: () => sumOf(measured, round) } });
  }

  const round: Round = (amount) => port.shownValue(layOut(amount, {}));
  // The shortcuts rely on a rounding that keeps order, which an increment of a mantissa does not.
  const keepsOrder = base.mode !== "unnecessary" && !(base.rounding.increment && request.notation);
  // A sign, affixes and padding belong to the whole text, so the texts of the pieces must have none.
  const isPlainList = base.signs[0] === port.noSign && !request.affixes && !request.padding;
  const isSymmetric = base.signs[1] === base.signs[3] && !/ceiling|floor/.test(base.mode);
  const intervals = keepsOrder ? intervalsOf(measure, round) : [];
  return {
    convert,
    reversesOrder: measure.all[0]!.conversion.isReciprocal,
    intervals: intervals.map((interval) => ({ ...interval, plan: () => planOf(interval.piece) })),
    composeText:
      keepsOrder && isPlainList
        ? (formatOf) => mixedShortcut(measure, { round, isSymmetric, formatOf: (piece) => formatOf(planOf(piece)) })
        : undefined,
  };
}
