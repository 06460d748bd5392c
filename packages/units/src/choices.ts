// The units that a formatter chooses from, each with its conversion from the unit of the input.
import {
  type Decimal,
  type Ratio,
  absolute,
  countCached,
  decimalOfRatio,
  fail,
  inverse,
  ratioOf,
  ratioOfDecimal,
  times,
  toDouble,
} from "@digitsmith/base";
import { type UnitLocale, preferredUnits, prefixedUnits } from "./candidates";
import { type Conversion, ONE, planConversion } from "./conversion";
import type { UnitPreference, UnitsData } from "./data";
import { normalizeUnit, requireUsage, withoutPerson } from "./identifier";
import { mixedUnit } from "./mixed";
import { type MixedPlan, type MixedRequest, planMixed } from "./mixed-plan";

export interface ChoiceRequest extends MixedRequest {
  /** In its normal form. */
  readonly unit: string;
  readonly scale?: Decimal | undefined;
  readonly locale: UnitLocale;
}

export interface Choice extends MixedPlan {
  readonly unit: string;
  /** The least amount for which it is chosen. */
  readonly least: Ratio;
  /** To the largest piece. */
  readonly conversion: Conversion;
  /** The conversion and then the scale. */
  readonly scaled: (input: Ratio) => Ratio;
  /** What `scaled` multiplies by, if that is all it does. */
  readonly factor: Ratio | undefined;
  /** About the least size of input for which it is chosen, or NaN where size alone does not tell. */
  readonly threshold: number;
}

export interface Choices {
  /** The formatter's own unit. */
  readonly given: Choice;
  /** From the largest to the smallest. */
  readonly all: readonly Choice[];
}

/** A size that is further from a threshold than this part of it is on the side that doubles say. */
export const MARGIN = 1e-12;
/** Doubles keep their precision well beyond this power of ten, in both directions. */
const MAX_MAGNITUDE = 200;
const DOUBLE_DIGITS = 17;

/** The size of a ratio, or NaN if it is too large or too small to compute with. */
export function approximateSize(ratio: Ratio): number {
  const size = Math.abs(toDouble(decimalOfRatio(ratio, DOUBLE_DIGITS)[0]));
  return !ratio[0] || Math.abs(Math.log10(size)) < MAX_MAGNITUDE ? size : NaN;
}

function requirePiecesFit(request: ChoiceRequest, given: Choice, omitted: readonly string[], data: UnitsData): void {
  const { unit, usage } = request;
  // Which pieces a usage has depends on the region, so any of the right quantity will do.
  if (usage) return omitted.forEach((piece) => planConversion(data, given.largest, piece));
  const stray = omitted.find((piece) => !given.pieces.some((own) => own === piece || withoutPerson(own) === piece));
  if (stray) fail("INVALID_ARGUMENT", `omitZeroUnits names "${stray}", which is no piece of "${unit}".`);
}

export function planChoices(data: UnitsData, request: ChoiceRequest): Choices {
  const { unit, usage, autoPrefix, convertFrom = unit, omitZeroUnits = false, fixedUnit } = request;
  if (usage && autoPrefix) fail("INVALID_ARGUMENT", "usage and autoPrefix both choose the unit. Keep one of them.");
  const source = mixedUnit(data, normalizeUnit(data, convertFrom)).largest;
  const scale = request.scale ? ratioOfDecimal(request.scale) : ONE;
  const omitted = typeof omitZeroUnits === "boolean" ? undefined : omitZeroUnits.map((id) => normalizeUnit(data, id));

  function planChoice({ unit, least: leastText, increment }: UnitPreference): Choice {
    const mixed = planMixed(data, mixedUnit(data, unit), increment, {
      ...request,
      omitZeroUnits: omitted ?? omitZeroUnits,
    });
    countCached(mixed.pieces.length);
    const conversion = planConversion(data, source, mixed.largest);
    const factor = conversion.factor && times(conversion.factor, scale);
    // As in ICU, a usage chooses by the value before it is scaled.
    const deciding = usage ? conversion.factor : factor;
    const least = ratioOf(leastText);
    return {
      ...mixed,
      unit,
      least,
      conversion,
      scaled: factor ? (input) => times(input, factor) : (input) => times(conversion.convert(input), scale),
      factor,
      threshold: deciding?.[0] ? approximateSize(times(least, inverse(absolute(deciding)))) : NaN,
    };
  }

  const given = planChoice({ unit, least: "0" });
  requirePiecesFit(request, given, omitted ?? [], data);
  const candidates = usage
    ? preferredUnits(data, given.largest, requireUsage(data, usage), request.locale)
    : autoPrefix && prefixedUnits(data, unit, autoPrefix);
  if (!candidates) return { given, all: [given] };
  // A usage can list a unit twice. The later entry is for smaller amounts, and rounds more finely.
  const fixed = candidates.filter(({ unit }) => unit === fixedUnit).pop();
  if (!fixed) return { given, all: candidates.map(planChoice) };
  const only = planChoice(fixed);
  return { given: only, all: [only] };
}
