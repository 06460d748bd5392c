// Puts one unit's name, or the percent pattern, around the number.
import { PLURAL_CATEGORIES, type PluralForms, partOf, pluralForm } from "@digitsmith/base";
import { featureOf } from "../../engine/feature";
import { usePattern } from "../../engine/groups";
import { modifierOf } from "../../engine/modifier";
import type { Draft, Feature } from "../../engine/plan";
import { unitWidthOf } from "../unit-width";

/** These two have a pattern in every locale's main section. */
export const isFraction = (unit: unknown): unit is "percent" | "permille" => unit === "percent" || unit === "permille";

/** `namesOf` gives patterns such as "{0} km". It is called only if they are shown. */
export function planName(plan: Draft, unit: string, namesOf: () => PluralForms, isRenamed = false): void {
  const { symbolParts } = plan;
  plan.unit = unit;
  if (unit === "permille")
    plan.symbolParts = (symbol, plural) => symbolParts(symbol === "percent" ? "permille" : symbol, plural);
  // A symbol that the user's affixes place is not written a second time.
  if (plan.ownSymbols.includes(unit)) return;
  // A compact pattern takes the place of the percent pattern, so then percent is written as any other unit.
  if (isFraction(unit) && unitWidthOf(plan) !== "full-name" && !plan.isCompact && !isRenamed)
    return usePattern(plan, "percent");
  const names = namesOf();
  plan.variesByPlural ||= typeof names === "object";
  plan.nameFor = (plural) => modifierOf(pluralForm(names, PLURAL_CATEGORIES[plural]!), "unit");
}

/** A unit whose names the caller has, so that no units section is read. */
export const namedUnit = (unit: string, namesOf: () => PluralForms): Feature =>
  featureOf("unit", unit, { planUnit: (plan) => planName(plan, unit, namesOf) });

/** ECMA-402 calls the percent sign of `style: "unit"` a unit. The text is the same, so a skeleton loses nothing. */
export const percentAsUnit = (): Feature =>
  featureOf("percentAsUnit", undefined, {
    planSymbols(plan) {
      const { symbolParts } = plan;
      plan.symbolParts = (symbol, plural) =>
        symbol === "percent" && plan.unit !== "permille"
          ? partOf("unit", plan.symbols.percentSign)
          : symbolParts(symbol, plural);
    },
  });
