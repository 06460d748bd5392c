// Lends the engine to the units package, which lays out a value whose unit is converted, chosen by size, or mixed.
import { type Parts, magnitudeOf, partOf } from "@digitsmith/base";
import { keywordOf, regionOf } from "@digitsmith/locale-data/internal";
import type { Piece } from "@digitsmith/units";
import { planWith } from "../../engine/create-plan";
import { featureOf, unset } from "../../engine/feature";
import { layOut, ruleFor, shownValue } from "../../engine/layout";
import { around } from "../../engine/modifier";
import type { ConvertStage, Feature, Layout, Plan } from "../../engine/plan";
import { placesKept } from "../../engine/rounding";
import { wrapAll, wrappingOf } from "../../engine/wrap";
import { digitParts } from "../../engine/write";
import { grouping } from "../grouping";
import { zeroFillTo } from "../integer-width";
import { integer } from "../precision/digits";
import { increment } from "../precision/increment";
import { planUnitName } from "./measure";

/** What makes a plan that converts into the plan for the amounts of one piece. */
export function featuresOfPiece(base: Plan, piece: Pick<Piece, "unit"> & Partial<Piece>): Feature[] {
  const { unit, isWhole, clockDigits } = piece;
  const features = [
    unset("perUnit"),
    featureOf("unit", unit, {
      unit: (plan) => ({ ...(!clockDigits && planUnitName(plan, unit)), id: unit, isConverted: false }),
    }),
  ];
  const notationRounds = base.notation === "compact" || base.rounding.toWritable;
  const digits: Feature[] = isWhole
    ? [...["notation", "integerWidth", "decimal"].map(unset), integer()]
    : piece.increment && !notationRounds && !base.settings.precision
      ? [increment(piece.increment)]
      : [];
  return [...features, ...digits, ...(clockDigits ? [zeroFillTo(clockDigits), grouping("off")] : [])];
}

/** These have done their work by the time that a value is an amount. */
const INPUT_SETTINGS = ["scale", "arithmetic", "bounds", "substitutes"];

/** The other pieces go after the name of the first, and so inside the user's affixes. */
function join(first: Layout, others: Layout[], separators: readonly string[]): Layout {
  const separator = (index: number): Parts => partOf("literal", separators[index]);
  const suffix = others.reduce(
    (parts, next, index) =>
      parts.concat(wrapAll(next.plan, next.wrapping.modifiers.slice(0, 3), digitParts(next)), separator(index + 2)),
    separator(1),
  );
  const [inner, pattern, name, user] = first.wrapping.modifiers;
  const wrapping = wrappingOf([inner, pattern, around({ prefix: separator(0), suffix }, name), user]);
  return { ...first, wrapping, addition: "pieces" };
}

export function planAmounts(base: Plan): Partial<ConvertStage> {
  const { locale } = base;
  const data = locale.section("units");
  const amounts = data.catalog.planAmounts<Plan, Layout>(data, base, {
    locale: { region: regionOf(locale), system: keywordOf(locale, "ms"), temperature: keywordOf(locale, "mu") },
    planOf: (piece) => planWith(base, [...featuresOfPiece(base, piece), ...INPUT_SETTINGS.map(unset)]),
    layOut,
    shownValue,
    placesKept: (plan, amount) =>
      placesKept(ruleFor(plan.rounding, amount, { keepsDigits: true }), magnitudeOf(amount)),
    join,
  });
  return { amounts, layOutValue: amounts.layOut };
}
