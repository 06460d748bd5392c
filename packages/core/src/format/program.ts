// A program takes any input all the way to a layout: display rules first, then units or a scale, then the exact path.
import {
  type Decimal,
  compare,
  compareSizes,
  fail,
  givenPlaces,
  isZero,
  javaTieSide,
  multiply,
  nonFinite,
  plainText,
  readDecimal,
  withSign,
} from "@digitsmith/base";
import type { ResolvedLocale } from "@digitsmith/locale-data/internal";
import { NO_LAYER, layerOf, partOf } from "../plan/part";
import { type Plan, createPlan } from "../plan/plan";
import type { Settings } from "../settings/settings";
import { measureUnitOf } from "../settings/unit";
import { type Hints, type Layout, NO_HINTS, layOut, withOuterLayer } from "./layout";
import { planUnitLayout } from "./unit-layout";

export interface Program {
  readonly settings: Settings;
  readonly plan: Plan;
  /** Whether the unit is converted, chosen by size, or mixed. Then `plan` is for a bare number. */
  readonly choosesUnit: boolean;
  layOut(input: unknown): Layout;
}

export function compile(settings: Settings, locale: ResolvedLocale): Program {
  const { usage, convertFrom, autoPrefix, substitutes = {}, bounds = {} } = settings;
  const unit = measureUnitOf(settings, locale.id);
  const choosesUnit = !!(usage ?? convertFrom ?? autoPrefix ?? unit?.includes("-and-"));
  if (choosesUnit && !unit)
    fail("INVALID_ARGUMENT", 'usage, convertFrom and autoPrefix need a measure unit. Add one, such as unit("meter").');

  const plan = createPlan(choosesUnit ? { ...settings, unit: undefined, perUnit: undefined } : settings, locale);
  const { scale } = plan;
  const isAsGiven = plan.rounding.isAsGiven || plan.belowOne?.isAsGiven;
  const layOutValue: (value: Decimal, hints: Hints) => Layout = choosesUnit
    ? planUnitLayout(plan, unit!)
    : (value, hints) => layOut(plan, scale ? multiply(value, scale) : value, hints);

  const substitute = (text: string): Layout =>
    withOuterLayer(layOut(plan, nonFinite("nan", false), NO_HINTS), {
      ...NO_LAYER,
      prefix: partOf("literal", text),
      hidesNumber: true,
    });

  // A bound is not rounded: "<0" would be false.
  const bound = (limit: Decimal, pattern: string): Layout =>
    withOuterLayer(layOutValue(limit, { keepsDigits: true }), layerOf(pattern, "literal"));

  function layOutAsJava(input: number): Layout {
    const product = scale ? input * Number(plainText(scale)) : input;
    const value = readDecimal(product);
    return layOut(plan, value, { tieSide: javaTieSide(product, value) });
  }

  function layOutInput(input: unknown): Layout {
    if ((input === null || input === undefined) && substitutes.nullish !== undefined)
      return substitute(substitutes.nullish);
    const value = readDecimal(input);
    const text = value.kind === "nan" ? substitutes.nan : isZero(value) ? substitutes.zero : undefined;
    if (text !== undefined) return substitute(text);
    const { tiny, max } = bounds;
    if (max && value.kind !== "nan" && compare(value, max) > 0) return bound(max, plan.systemData.atLeast);
    if (tiny && value.digits && compareSizes(value, tiny) < 0)
      return bound(withSign(tiny, value.negative), value.negative ? ">{0}" : "<{0}");
    if (settings.javaArithmetic && typeof input === "number" && !choosesUnit) return layOutAsJava(input);
    const places = isAsGiven && typeof input === "string" && !choosesUnit ? givenPlaces(input) : undefined;
    return layOutValue(value, places === undefined ? NO_HINTS : { givenPlaces: places - (scale?.exponent ?? 0) });
  }

  return { settings, plan, choosesUnit, layOut: layOutInput };
}
