// The units that a plan may show in the place of its own: the same with a prefix, or the pieces of a mixed unit.
import type { Format, ShownUnit } from "@digitsmith/parser";
import type { Piece } from "@digitsmith/units";
import { planWith } from "../engine/create-plan";
import type { Plan } from "../engine/plan";
import { featuresOfPiece } from "../features/units/amounts";
import { formatOf } from "./format-of";

function shownUnitOf(plan: Plan, piece: Pick<Piece, "unit" | "clockDigits">, isWritten: boolean): ShownUnit {
  const data = plan.locale.section("units");
  const input = data.catalog.mixedUnit(data, plan.settings.convertFrom ?? plan.unit.id!).largest;
  return {
    format: formatOf(planWith(plan, featuresOfPiece(plan, piece))),
    isWritten,
    toInput: data.catalog.conversion(data, piece.unit, input),
  };
}

export function prefixedUnitsOf(plan: Plan): ShownUnit[] {
  const unit = plan.unit.id!;
  const autoPrefix = plan.settings.autoPrefix?.kind;
  const data = plan.locale.section("units");
  const prefixed = (kind: typeof autoPrefix): string[] =>
    kind ? data.catalog.prefixedUnits(data, unit, kind).map((choice) => choice.unit) : [];
  const written = [unit, ...prefixed(autoPrefix)];
  // People write sizes with either kind of prefix. Under JEDEC, "MB" is the binary unit already.
  const typed =
    autoPrefix && autoPrefix !== "jedec" && /bit|byte/.test(unit)
      ? [...prefixed("decimal"), ...prefixed("binary")]
      : [];
  return [...new Set([...written, ...typed])].map((shown) =>
    shownUnitOf(plan, { unit: shown }, written.includes(shown)),
  );
}

/** Only the first piece of a text has the sign, so each may have none. */
const asPiece = (shown: ShownUnit, fields: Partial<Format>): ShownUnit => ({
  ...shown,
  format: { ...shown.format, signs: [...shown.format.signs, ""], ...fields },
});

export function piecesOf(plan: Plan): ShownUnit[] {
  const { clock, omitZeroUnits = false } = plan.settings;
  const data = plan.locale.section("units");
  const { pieces, order, sizes } = data.catalog.mixedUnit(data, plan.unit.id!);
  const named = (clock ? [...pieces.keys()] : order).map((index): ShownUnit => {
    const shown = shownUnitOf(plan, { unit: pieces[index]! }, true);
    return asPiece(shown, { pieceSize: sizes[index]! });
  });
  const fields = /\b(?:hour,minute(?:,second)?|minute,second)$/.exec(pieces.join())?.[0].split(",");
  if (!fields) return named;

  const mayOmitHour = clock && (typeof omitZeroUnits === "boolean" ? omitZeroUnits : omitZeroUnits.includes("hour"));
  const pattern = data.durations[fields.map((field) => field[0]).join("") as keyof typeof data.durations];
  const time = shownUnitOf(plan, { unit: pieces[pieces.length - 1]!, clockDigits: 2 }, !!clock);
  const format = {
    unit: undefined,
    pieceSize: sizes[sizes.length - 1]!,
    clock: {
      separator: /[^hms]+/.exec(pattern)![0],
      fieldCounts: [...new Set([fields.length, ...(mayOmitHour ? [2] : [])])],
    },
  };
  return [...named, asPiece(time, format)];
}

/** The texts before, between and after the amounts of a mixed unit. The first list is that of one amount. */
export function listsOf({ settings: { unitSeparator, unitWidth = "short" }, locale }: Plan): string[][] {
  const { list } = locale.section("units").widths[unitWidth === "short" || unitWidth === "narrow" ? unitWidth : "long"];
  const lists =
    unitSeparator === undefined
      ? Object.values(list).map((pattern) => pattern.split(/\{[01]\}/))
      : [["", unitSeparator, ""]];
  return [["", ""], ...lists];
}
