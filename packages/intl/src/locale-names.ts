// The names of units and currencies, from wherever the program has them.
import { type PluralForms, fail } from "@digitsmith/base";
import { type Sections, overlay, sectionIfPresent } from "@digitsmith/locale-data/internal";
import type { NameWidth } from "@digitsmith/units";
import { ENGLISH_UNITS } from "./built-in";
import { type UnitPatterns, sanctionedUnitName } from "./unit-patterns";

/** What a locale's unit patterns add to those of its parent. */
export interface AddedUnits {
  readonly parent?: AddedUnits | undefined;
  readonly own: object;
}

/** The units of each locale whose module in locale/ was imported. */
export const addedUnits = /* @__PURE__ */ new Map<string, AddedUnits>();

const patternsOf = ({ parent, own }: AddedUnits): UnitPatterns =>
  parent ? overlay(patternsOf(parent), own) : (own as UnitPatterns);

export function requireSection<S extends keyof Sections>(id: string, section: S): Sections[S] {
  return (
    sectionIfPresent(id, section) ??
    fail(
      "MISSING_LOCALE_DATA",
      `The ${section} data of "${id}" was not added. Write: import "@digitsmith/intl/locale/${id}";`,
    )
  );
}

export function unitNameOf(id: string, width: NameWidth, unit: string): PluralForms {
  const added = id === "en" ? { own: ENGLISH_UNITS } : addedUnits.get(id);
  if (added) return sanctionedUnitName(patternsOf(added), width, unit);
  const data = requireSection(id, "units");
  return data.catalog.unitName({ data, width }, unit);
}
