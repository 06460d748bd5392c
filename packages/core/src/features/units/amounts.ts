// Lends the engine to the catalog, which lays out a value whose unit is converted, chosen by size, or mixed.
import { type Parts, partOf, readDecimal } from "@digitsmith/base";
import { keywordOf, regionOf } from "@digitsmith/locale-data/internal";
import type { LayoutRequest, Piece } from "@digitsmith/units";
import { NO_SIGN, type Sign } from "../../engine/affix-pattern";
import { createPlan } from "../../engine/create-plan";
import { featureOf, settingIn, withFeatures } from "../../engine/feature";
import { NO_HINTS, layOut, shownValue } from "../../engine/layout";
import type { Draft, Layout, Plan } from "../../engine/plan";
import { type Rounding, placesKept } from "../../engine/rounding";
import { withOuterModifier, wrapAll } from "../../engine/wrap";
import { digitParts } from "../../engine/write";
import { integer } from "../precision/digits";
import { increment } from "../precision/increment";
import { planUnitName, settingsOf } from "./measure";

/** The plan for the amounts of one piece, in a plan that chooses its unit. */
export function planOfAmount(base: Plan, piece: Pick<Piece, "unit"> & Partial<Piece>): Plan {
  const { features } = base;
  const dropped = piece.isWhole ? ["perUnit", "notation", "integerWidth", "decimal"] : ["perUnit"];
  const added = dropped.map((setting) => featureOf(setting, undefined));
  added.push(featureOf("unit", piece.unit, { planUnit: planUnitName }));
  if (piece.isWhole) added.push(integer());
  else if (piece.increment && !base.isCompact && !settingIn(features, "precision"))
    added.push(increment(piece.increment));
  return createPlan(withFeatures(features, added), base.locale);
}

/** Its values are converted and scaled already, and no bound or substitute stands for them. */
function planOfConverted(base: Plan, piece: Piece): Plan {
  const plan: Plan = {
    ...planOfAmount(base, piece),
    layOutInput: (input) => layOut(plan, readDecimal(input), NO_HINTS),
    scale: undefined,
    exceptions: [],
    readsBinary: false,
  };
  return plan;
}

/** The other pieces go into the suffix of the first, inside the user's affixes. */
function join(first: Layout, others: Layout[], separators: readonly string[]): Layout {
  const separator = (index: number): Parts => partOf("literal", separators[index]);
  const suffix = others.reduce(
    (parts, next, index) =>
      parts.concat(wrapAll(next.plan, next.wrapping.modifiers.slice(0, 3), digitParts(next)), separator(index + 2)),
    separator(1),
  );
  return withOuterModifier(first, { prefix: separator(0), suffix }, true);
}

export function requestOf(base: Plan): LayoutRequest {
  const { locale } = base;
  return {
    ...settingsOf(base),
    unit: base.unit!,
    locale: { region: regionOf(locale), system: keywordOf(locale, "ms"), temperature: keywordOf(locale, "mu") },
  };
}

/** `base` is the plan for a bare number with the same features. */
export function planAmounts(base: Draft): void {
  const data = base.locale.section("units");
  const stages: Partial<Draft> = data.catalog.planLayouts<Rounding, Sign, Plan, Layout>(data, requestOf(base), base, {
    noSign: NO_SIGN,
    planOf: (piece) => planOfConverted(base, piece),
    layOut,
    shownValue,
    placesKept,
    join,
  });
  Object.assign(base, stages);
}
