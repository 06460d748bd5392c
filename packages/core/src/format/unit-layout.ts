// Lays out a value whose unit is converted, chosen by size, or mixed.
import { type Decimal, MAX_COUNT, magnitudeOf, plainText, readDecimal, roundAt } from "@digitsmith/base";
import { keywordOf, regionOf, sectionOf } from "@digitsmith/locale-data/internal";
import type { Amount } from "@digitsmith/units";
import { NO_SIGN } from "../plan/affix-pattern";
import { wrapAll } from "../plan/frame";
import { partOf } from "../plan/part";
import { type Plan, createPlan, signOf } from "../plan/plan";
import { placesKept } from "../plan/rounding-plan";
import { ROUGH_RULE, fractionRule, incrementRule } from "../settings/precision-rules";
import type { Settings } from "../settings/settings";
import { nameWidthOf } from "../settings/unit";
import { type Hints, type Layout, layOut, shownValue, withOuterLayer } from "./layout";
import { digitParts } from "./write";

/** With no limit on the precision, a quotient that does not end is shown to this many significant digits. */
const ENDLESS_DIGITS = 20;

/** The settings for one amount of a formatter that chooses its unit. */
export function settingsFor(settings: Settings, { unit, rounding }: Pick<Amount, "unit" | "rounding">): Settings {
  const { usage, autoPrefix, notation } = settings;
  const preferred =
    rounding && notation?.kind !== "compact" && rounding !== "whole"
      ? incrementRule(rounding)
      : usage || autoPrefix
        ? ROUGH_RULE
        : undefined;
  const whole = rounding === "whole" && {
    precision: fractionRule(0, 0),
    notation: undefined,
    integerWidth: undefined,
    decimal: undefined,
  };
  return { ...settings, unit, perUnit: undefined, precision: settings.precision ?? preferred, ...whole };
}

/** `base` is the plan for a bare number with the same settings. */
export function planUnitLayout(base: Plan, unit: string): (value: Decimal, hints: Hints) => Layout {
  const { settings, locale, scale, rounding, belowOne = rounding } = base;
  const data = sectionOf(locale.id, "units");
  const { interval = 0, integerDigits = 0 } = base.bands.scientific ?? {};
  const counts = [rounding, belowOne].flatMap(({ maxFraction, maxSignificant }) => [maxFraction, maxSignificant]);
  const digitCount =
    Math.max(ENDLESS_DIGITS, ...counts.filter((count) => count <= 2 * MAX_COUNT)) + interval + integerDigits;
  const scaleText = scale ? plainText(scale) : "1";
  const amountsOf = data.catalog.planAmounts(data, {
    ...settings,
    unit,
    scaleText,
    width: nameWidthOf(settings),
    locale: { region: regionOf(locale), system: keywordOf(locale, "ms"), temperature: keywordOf(locale, "mu") },
    digitCount,
  });
  const plans: Record<string, Plan> = {};

  function layOutAmount(amount: Amount, hints: Hints): Layout {
    const plan = (plans[`${amount.unit} ${amount.rounding}`] ??= createPlan(settingsFor(settings, amount), locale));
    const value = readDecimal(amount.text);
    if (amount.isExact) return layOut(plan, value, hints);
    const magnitude = magnitudeOf(value);
    const isEndless =
      placesKept((magnitude < 0 && plan.belowOne) || plan.rounding, magnitude) > digitCount - Math.min(magnitude, 0);
    return layOut(plan, isEndless ? roundAt(value, Math.min(magnitude + 1 - ENDLESS_DIGITS, 0), plan.mode, 0) : value, {
      sign: hints.sign,
    });
  }

  return (value, hints) => {
    const amounts = amountsOf(plainText(value), (amount) => plainText(shownValue(layOutAmount(amount, hints))));
    const [first, ...others] = amounts as [Amount, ...Amount[]];
    if (!others.length) return layOutAmount(first, hints);

    // The first piece has the sign of the whole, and the others in its suffix.
    const layouts = amounts.map((amount) => layOutAmount(amount, { ...hints, sign: NO_SIGN }));
    const sign = signOf(base, first.text[0] === "-", !layouts.some(({ mantissa }) => mantissa.digits));
    const suffix = layouts.flatMap((layout, index) => [
      ...(index ? wrapAll(base, layout.frame.layers.slice(0, 3), digitParts(layout)) : []),
      ...partOf("literal", amounts[index]!.after),
    ]);
    return withOuterLayer(
      layOutAmount(first, { ...hints, sign }),
      { prefix: partOf("literal", first.before), suffix },
      true,
    );
  };
}
