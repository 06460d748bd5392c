// Puts one unit's name, or the percent pattern, around the number.
import { PLURAL_CATEGORIES, type PluralForms, partOf, pluralForm } from "@digitsmith/base";
import { featureOf } from "../../engine/feature";
import { modifierOf } from "../../engine/modifier";
import type { Feature, PlanBasis, UnitStage } from "../../engine/plan";
import { placesSymbol } from "../placed-symbols";

/** These two have a pattern in every locale's main section. */
export const isPercentOrPermille = (unit: unknown): unit is "percent" | "permille" =>
  unit === "percent" || unit === "permille";

/** `namesOf` gives patterns such as "{0} km". It is called only if they are shown. */
export function planName(plan: PlanBasis, id: string, namesOf: () => PluralForms): Partial<UnitStage> {
  const { affixes, unitWidth, unitNames } = plan.settings;
  if (isPercentOrPermille(id)) {
    if (placesSymbol(affixes, id)) return { id };
    // A compact pattern takes the place of the percent pattern, so then percent is written as any other unit.
    if (unitWidth !== "full-name" && plan.notation !== "compact" && !unitNames?.[id])
      return { id, style: "percent", pattern: plan.systemData.patterns.percent };
  }
  const names = namesOf();
  return {
    id,
    variesByPlural: typeof names === "object",
    nameFor: (plural) => modifierOf(pluralForm(names, PLURAL_CATEGORIES[plural]!), "unit"),
  };
}

/** A unit whose names the caller has, so that no units section is read. */
export const namedUnit = (unit: string, namesOf: () => PluralForms): Feature =>
  featureOf("unit", unit, { unit: (plan) => planName(plan, unit, namesOf) });

/** ECMA-402 calls the percent sign of `style: "unit"` a unit. The text is the same, so a skeleton loses nothing. */
export const percentAsUnit = (): Feature =>
  featureOf("percentAsUnit", undefined, {
    affixes: ({ unit, symbols, affixes: { symbolParts } }) => ({
      symbolParts: (symbol, plural) =>
        symbol === "percent" && unit.id !== "permille"
          ? partOf("unit", symbols.percentSign)
          : symbolParts(symbol, plural),
    }),
  });
