// The plans that a formatter may write with, each with the way back from a shown value to the input.
import { type Decimal, UNLIMITED, decimalOf, fail, isZero, multiply, plainText, ratioOf } from "@digitsmith/base";
import { sectionOf } from "@digitsmith/locale-data/internal";
import type { Program } from "../format/program";
import { settingsFor } from "../format/unit-layout";
import { type Plan, createPlan } from "../plan/plan";
import { measureUnitOf } from "../settings/unit";
import { divide } from "./division";

export interface Source {
  readonly plan: Plan;
  /** Undoes the scale and the conversion. */
  inputOf(shown: Decimal): Decimal;
}

function unscaled(shown: Decimal, { scale }: Plan): Decimal {
  if (!scale) return shown;
  return scale.digits === "1" || shown.kind !== "finite"
    ? multiply(shown, { ...scale, exponent: -scale.exponent })
    : divide(shown, scale);
}

function refuseFormat(why: string): never {
  fail("INVALID_ARGUMENT", `This format cannot be read back: ${why}.`);
}

export function sourcesOf({ settings, plan, choosesUnit }: Program): Source[] {
  const { symbols, locale, scale } = plan;
  const { usage, autoPrefix, convertFrom, padding } = settings;
  const unit = measureUnitOf(settings) ?? "";
  if (usage || unit.includes("-and-"))
    refuseFormat("it has a usage or a mixed unit. Parse with a formatter for one fixed unit");
  if (scale && isZero(scale)) refuseFormat("its scale is zero");
  if (symbols.decimal === symbols.group && plan.groups.primary !== UNLIMITED)
    refuseFormat("its decimal and group separators are equal");
  const padDigit = padding ? symbols.digits.indexOf(padding.character) : -1;
  if (padDigit > 0 || (padDigit === 0 && padding!.position.endsWith("suffix")))
    refuseFormat("its padding looks like digits");
  if (!choosesUnit) return [{ plan, inputOf: (shown) => unscaled(shown, plan) }];

  const data = sectionOf(locale.id, "units");
  const { catalog } = data;
  const input = catalog.mixedUnit(data, convertFrom ?? unit).largest;
  const units = autoPrefix ? catalog.prefixedUnits(data, unit, autoPrefix).map((choice) => choice.unit) : [unit];
  // The formatter's own unit comes first: it is what a bare number means.
  return [...new Set([unit, ...units])].map((shownUnit) => {
    const convert = catalog.conversion(data, shownUnit, input);
    return {
      plan: createPlan(settingsFor(settings, { unit: shownUnit }), locale),
      inputOf(shown) {
        if (shown.kind === "nan") return shown;
        const [top, bottom] = convert(ratioOf(plainText(unscaled(shown, plan))));
        return divide(decimalOf(top < 0, String(top).replace("-", ""), 0), decimalOf(false, String(bottom), 0));
      },
    };
  });
}
