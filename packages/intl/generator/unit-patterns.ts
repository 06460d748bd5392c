// Cuts a locale's units section down to the names that ECMA-402 can ask for.
import { type Table, mapTable, pluralForm } from "@digitsmith/base";
import { type NameWidth, unitName } from "@digitsmith/units";
import { SANCTIONED_UNITS, unsanctionedPiece } from "../../core/src/intl/sanctioned-units";
import { unitsOf } from "../../locale-data/generator/unit-names";
import { type UnitPatterns, perPatternOf } from "../src/unit-patterns";

const byWidth = <T>(of: (width: NameWidth) => T): Record<NameWidth, T> => ({
  short: of("short"),
  long: of("long"),
  narrow: of("narrow"),
});

export function unitPatternsOf(locale: string): UnitPatterns {
  const data = unitsOf(locale);
  const regular = byWidth((width) => ({
    names: mapTable(data.widths[width].names, (forms, unit) =>
      unsanctionedPiece(unit) === undefined ? forms : undefined,
    ),
    per: data.widths[width].per,
    perUnit: {},
  }));

  function irregularPerPatterns(width: NameWidth): Table<string> {
    const entries = SANCTIONED_UNITS.flatMap((unit) => {
      const pattern = pluralForm(unitName({ data, width }, `per-${unit}`), "other");
      return pattern === perPatternOf(regular, width, unit) ? [] : [[unit, pattern] as const];
    });
    return Object.fromEntries(entries);
  }

  return byWidth((width) => ({ ...regular[width], perUnit: irregularPerPatterns(width) }));
}
