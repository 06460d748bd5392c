// The plans that a formatter may write with, each with the way back from a shown value to the input.
import { type Ratio, fail, sectionOf } from "@digitsmith/locale-data/internal";
import { multiply } from "../decimal/arithmetic";
import { type Decimal, isZero, magnitudeOf, withSign } from "../decimal/decimal";
import { fromRatio, toRatio } from "../decimal/ratio";
import { roundAt } from "../decimal/rounding";
import type { Program } from "../format/program";
import { type Plan, ROUGH_PRECISION, createPlan } from "../plan/plan";
import { UNLIMITED } from "../settings/arguments";
import { measureUnitOf } from "../settings/settings";

export interface Source {
  readonly plan: Plan;
  /** Undoes the scale and the conversion. */
  inputOf(shown: Decimal): Decimal;
}

/** A quotient that does not end, such as 1 under a scale of 3, is rounded to this many significant digits. */
const ENDLESS_DIGITS = 34;

function quotientOf(ratio: Ratio, shown: Decimal): Decimal {
  // A quotient that ends has at most as many places as its denominator has bits.
  const [value, isExact] = fromRatio(ratio, ratio[1].toString(2).length + ENDLESS_DIGITS);
  if (isZero(value)) return withSign(value, isZero(shown) && shown.negative);
  return isExact ? value : roundAt(value, Math.min(magnitudeOf(value) + 1 - ENDLESS_DIGITS, 0), "half-even", 0);
}

function unscaled(shown: Decimal, { scale }: Plan): Ratio {
  const [top, bottom] = toRatio(shown);
  const [scaleTop, scaleBottom] = scale ? toRatio(withSign(scale, false)) : [1n, 1n];
  return [(scale?.negative ? -top : top) * scaleBottom, bottom * scaleTop];
}

function plainSource(plan: Plan): Source {
  const { scale } = plan;
  return {
    plan,
    inputOf(shown) {
      if (!scale || shown.kind === "nan") return shown;
      return scale.digits === "1"
        ? multiply(shown, { ...scale, exponent: -scale.exponent })
        : quotientOf(unscaled(shown, plan), shown);
    },
  };
}

function refuseFormat(why: string): never {
  fail("INVALID_ARGUMENT", `This format cannot be read back: ${why}.`);
}

export function sourcesOf({ plan, choosesUnit }: Program, settings: Plan["settings"]): Source[] {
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
  if (!choosesUnit) return [plainSource(plan)];

  const data = sectionOf(locale.id, "units");
  const { catalog } = data;
  const input = catalog.mixedUnit(data, convertFrom ?? unit).largest;
  const units = autoPrefix ? catalog.prefixedUnits(data, unit, autoPrefix).map((choice) => choice.unit) : [unit];
  // The formatter's own unit comes first: it is what a bare number means.
  return [...new Set([unit, ...units])].map((shownUnit) => {
    const precision = settings.precision ?? (autoPrefix && ROUGH_PRECISION);
    const convert = catalog.conversion(data, shownUnit, input);
    return {
      plan: createPlan({ ...settings, unit: shownUnit, perUnit: undefined, precision }, locale),
      inputOf: (shown) => (shown.kind === "nan" ? shown : quotientOf(convert(unscaled(shown, plan)), shown)),
    };
  });
}
