// Converts a value to the unit that it is shown in, which its size may decide.
import { type Conversion, type Ratio, type UnitPreference, fail, sectionOf } from "@digitsmith/locale-data/internal";
import { type Decimal, isZero } from "../decimal/decimal";
import { toRatio } from "../decimal/ratio";
import { type Hints, type Layout, layOut, shownValue } from "../format/layout";
import { type Plan, ROUGH_PRECISION, createPlan } from "../plan/plan";
import { Precision } from "../settings/precision";
import type { Settings } from "../settings/settings";
import { layOutRatio } from "./converted-layout";
import { planMixedLayout } from "./mixed-layout";

interface Choice {
  /** The unit that amounts are in: for a mixed unit, its largest piece. */
  readonly unit: string;
  readonly least: Ratio;
  readonly convert: Conversion;
  readonly settings: Settings;
  layOut(amount: Ratio, negative: boolean, hints: Hints): Layout;
}

/** `base` is the plan for a bare number with the same settings. */
export function planUnitChoice(base: Plan, unit: string): (value: Decimal, hints: Hints) => Layout {
  const { settings, locale } = base;
  const { usage, autoPrefix, convertFrom } = settings;
  if (usage && autoPrefix) fail("INVALID_ARGUMENT", "usage and autoPrefix both choose the unit. Keep one of them.");
  const data = sectionOf(locale.id, "units");
  const { catalog } = data;
  const largestOf = (id: string): string => catalog.mixedUnit(data, id).largest;
  const source = largestOf(convertFrom ?? unit);
  const scale: Ratio = base.scale ? toRatio(base.scale) : [1n, 1n];

  function planChoice({ unit: id, least, increment }: UnitPreference): Choice {
    const mixed = catalog.mixedUnit(data, id);
    const isCompact = settings.notation?.kind === "compact";
    const byChoice =
      increment && !isCompact ? Precision.increment(increment).rule : usage || autoPrefix ? ROUGH_PRECISION : undefined;
    const own = { ...settings, unit: mixed.largest, precision: settings.precision ?? byChoice };
    let plan: Plan | undefined;
    return {
      unit: mixed.largest,
      least: catalog.ratioOf(least),
      convert: catalog.conversion(data, source, mixed.largest),
      settings: own,
      layOut:
        mixed.pieces.length > 1
          ? planMixedLayout(own, base, mixed)
          : (amount, negative, hints) => layOutRatio((plan ??= createPlan(own, locale)), amount, negative, hints),
    };
  }

  const given = planChoice({ unit, least: "0" });
  const choices = usage
    ? catalog.preferredUnits(data, given.unit, usage, locale).map(planChoice)
    : autoPrefix
      ? catalog.prefixedUnits(data, unit, autoPrefix).map(planChoice)
      : [given];
  const fits = (choice: Choice, amount: Ratio): boolean => !catalog.isBelow(catalog.absolute(amount), choice.least);

  return (value, hints) => {
    if (value.kind === "nan")
      return layOut(createPlan((autoPrefix ? given : choices.at(-1)!).settings, locale), value, hints);
    const input = toRatio(value);
    const amountIn = (choice: Choice): Ratio => catalog.times(choice.convert(input), scale);
    const layOutIn = (choice: Choice): Layout => {
      const amount = amountIn(choice);
      return choice.layOut(amount, amount[0] ? amount[0] < 0 : isZero(value) && value.negative, hints);
    };
    if (autoPrefix && !value.digits) return layOutIn(given);

    // As in ICU, a usage chooses by the value before it is scaled.
    const found = choices.findIndex((choice) => fits(choice, usage ? choice.convert(input) : amountIn(choice)));
    const index = found < 0 ? choices.length - 1 : found;
    const layout = layOutIn(choices[index]!);
    const larger = autoPrefix && choices[index - 1];
    if (!larger) return layout;
    // 999,999 bytes round to 1000 kB, which is 1 MB.
    const ratio = catalog.times(larger.convert([1n, 1n]), catalog.inverse(choices[index]!.convert([1n, 1n])));
    return fits(larger, catalog.times(toRatio(shownValue(layout)), ratio)) ? layOutIn(larger) : layout;
  };
}
