// Lays out a value whose unit is converted, chosen by size, or mixed.
import { MAX_COUNT, ZERO, magnitudeOf, plainText, readDecimal, roundAt } from "@digitsmith/base";
import { keywordOf, regionOf } from "@digitsmith/locale-data/internal";
import type { Amount } from "@digitsmith/units";
import { NO_SIGN } from "../../engine/affix-pattern";
import { createPlan } from "../../engine/create-plan";
import { featureOf, settingIn, withFeatures } from "../../engine/feature";
import { NO_HINTS, layOut, shownValue, signOf } from "../../engine/layout";
import { partOf } from "../../engine/part";
import type { Draft, Hints, Layout, Plan } from "../../engine/plan";
import { placesKept } from "../../engine/rounding";
import { withOuterModifier, wrapAll } from "../../engine/wrap";
import { digitParts } from "../../engine/write";
import { integer, withMinDigits } from "../precision/digits";
import { increment } from "../precision/increment";
import { nameWidthOf, planMeasure } from "./measure";

/** The settings that convert a value, or choose its unit. */
export const CHOOSERS = ["usage", "convertFrom", "autoPrefix"];

/** With no limit on the precision, a quotient that does not end is shown to this many significant digits. */
const ENDLESS_DIGITS = 20;

/** The plan for one amount of a plan that chooses its unit. */
export function planOfAmount(base: Plan, { unit, rounding }: Pick<Amount, "unit" | "rounding">): Plan {
  const { features } = base;
  const valueOf = (setting: string): unknown => settingIn(features, setting);
  const added = [
    featureOf("unit", unit, { planUnit: planMeasure }),
    ...["perUnit", ...CHOOSERS].map((setting) => featureOf(setting, valueOf(setting))),
  ];
  if (rounding === "whole") {
    added.push(integer(), ...["notation", "integerWidth", "decimal"].map((setting) => featureOf(setting, undefined)));
  } else if (!features.has("precision")) {
    if (rounding && !base.isCompact) added.push(increment(rounding));
    else if (valueOf("usage") || valueOf("autoPrefix")) added.push(withMinDigits(integer(), 2));
  }
  return createPlan(withFeatures(features, added), base.locale);
}

/** The most fraction or significant digits that an amount is rounded to, or that an exponent moves the point by. */
function digitCountOf(base: Plan): number {
  const roundings = [base.rounding, base.roundingFor(ZERO, NO_HINTS)];
  const counts = roundings.flatMap(({ fraction, significant }) => [fraction?.[1] ?? 0, significant?.[1] ?? 0]);
  return (
    Math.max(ENDLESS_DIGITS, ...counts.filter((count) => count <= 2 * MAX_COUNT)) + Math.abs(base.exponentAt(-1).power)
  );
}

/** `base` is the plan for a bare number with the same features. */
export function planAmounts(base: Draft): void {
  const { features, locale, scale } = base;
  const data = locale.section("units");
  const digitCount = digitCountOf(base);
  const amountsOf = data.catalog.planAmounts(data, {
    unit: base.unit!,
    convertFrom: settingIn(features, "convertFrom"),
    usage: settingIn(features, "usage"),
    autoPrefix: settingIn(features, "autoPrefix"),
    omitZeroUnits: settingIn(features, "omitZeroUnits"),
    scaleText: scale ? plainText(scale) : "1",
    width: nameWidthOf(base),
    locale: { region: regionOf(locale), system: keywordOf(locale, "ms"), temperature: keywordOf(locale, "mu") },
    digitCount,
  });
  const plans: Record<string, Plan> = {};

  function layOutAmount(amount: Amount, hints: Hints): Layout {
    const plan = (plans[`${amount.unit} ${amount.rounding}`] ??= planOfAmount(base, amount));
    const value = readDecimal(amount.text);
    if (amount.isExact) return layOut(plan, value, hints);
    const magnitude = magnitudeOf(value);
    const isEndless =
      placesKept(plan.roundingFor(value, { keepsDigits: true }), magnitude) > digitCount - Math.min(magnitude, 0);
    const cut = isEndless ? roundAt(value, Math.min(magnitude + 1 - ENDLESS_DIGITS, 0), plan.mode, 0) : value;
    return layOut(plan, cut, { ...hints, keepsDigits: false });
  }

  base.intervals = [];
  base.convert = (value, given) => {
    const hints = { ...given, input: undefined };
    const amounts = amountsOf(plainText(value), (amount) => plainText(shownValue(layOutAmount(amount, hints))));
    const [first, ...others] = amounts as [Amount, ...Amount[]];
    if (!others.length) return layOutAmount(first, hints);

    // The first piece has the sign of the whole, and the others in its suffix.
    const layouts = amounts.map((amount) => layOutAmount(amount, { ...hints, sign: NO_SIGN }));
    const sign = signOf(base, first.text[0] === "-", !layouts.some(({ mantissa }) => mantissa.digits));
    const suffix = layouts.flatMap((layout, index) => [
      ...(index ? wrapAll(base, layout.wrapping.modifiers.slice(0, 3), digitParts(layout)) : []),
      ...partOf("literal", amounts[index]!.after),
    ]);
    const list = { prefix: partOf("literal", first.before), suffix };
    return withOuterModifier(layOutAmount(first, { ...hints, sign }), list, true);
  };
}
