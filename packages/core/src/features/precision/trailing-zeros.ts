import { type Parts, magnitudeOf, requireOneOf } from "@digitsmith/base";
import { refined } from "../../engine/feature";
import { ruleFor } from "../../engine/layout";
import type { Feature, Layout, Planner } from "../../engine/plan";
import { type Rounding, placesKept, placesShown } from "../../engine/rounding";
import type { TrailingZeroDisplay } from "../../option-constants";
import { PRECISION_KINDS, type PrecisionFeature } from "./digits";
import { hidingIfWhole } from "./hide-if-whole";

const DASH = "–";

export interface DashRounding extends Rounding {
  readonly hasDash?: true | undefined;
}

/** A dash stands for cents, so there is none where the precision has no fraction, or beside a word or an exponent. */
function takesDash({ plan, mantissa, exponent }: Layout): boolean {
  const rounding: DashRounding = ruleFor(plan.rounding, mantissa, { keepsDigits: true });
  const magnitude = magnitudeOf(mantissa);
  const places = Math.max(placesKept(rounding, magnitude), placesShown(rounding, magnitude, magnitude));
  return !!rounding.hasDash && places > 0 && !exponent.power && !exponent.inner.suffix.length;
}

function withDash(parts: Parts, layout: Layout): Parts {
  if (parts.some(({ type }) => type === "fraction") || !takesDash(layout)) return parts;
  const integer = parts.filter(({ type }) => type !== "decimal");
  return [...integer, { type: "decimal", value: layout.plan.symbols.decimal }, { type: "fraction", value: DASH }];
}

const PLANNER: Planner<Pick<DashRounding, "hasDash">> = {
  rounding: ({ rounding }, { hasDash }) => ({ rule: { ...rounding.rule, hasDash } }),
  digits: ({ digits: { write } }, { hasDash }) => hasDash && { write: (layout) => withDash(write(layout), layout) },
  describe: (_, { hasDash }) => hasDash && { dash: DASH },
};

/**
 * What a whole number shows for its fraction digits: with `hide-if-whole` nothing, `5` but `5.10`; with `dash`, `5.–`.
 * The default is `auto`, for zeros.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, trailingZeroDisplay(fixedFraction(2), "hide-if-whole"))(5); // => "5"
 * ```
 */
export function trailingZeroDisplay(precision: PrecisionFeature, display: TrailingZeroDisplay): Feature<"precision"> {
  requireOneOf(display, "trailing zero display", ["auto", "hide-if-whole", "dash"]);
  const hiding = hidingIfWhole(precision, display !== "auto");
  return refined(hiding, PRECISION_KINDS, { hasDash: display === "dash" || undefined }, PLANNER);
}
