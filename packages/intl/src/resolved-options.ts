import type { IntlSettings } from "@digitsmith/core/engine";
import type { ResolvedOptions } from "./types";

/** A new object, with its properties in ECMA-402's order. */
export function resolvedOptionsOf(locale: string, numberingSystem: string, settings: IntlSettings): ResolvedOptions {
  const { style, currency, currencyDisplay, currencySign, unit, unitDisplay, notation, compactDisplay } = settings;
  const { minimumIntegerDigits, fraction, significant, ...rounding } = settings.digits;
  return {
    locale,
    numberingSystem,
    style,
    ...(style === "currency" && { currency, currencyDisplay, currencySign }),
    ...(style === "unit" && { unit, unitDisplay }),
    minimumIntegerDigits,
    ...(fraction && { minimumFractionDigits: fraction.min, maximumFractionDigits: fraction.max }),
    ...(significant && { minimumSignificantDigits: significant.min, maximumSignificantDigits: significant.max }),
    useGrouping: settings.useGrouping,
    notation,
    ...(notation === "compact" && { compactDisplay }),
    signDisplay: settings.signDisplay,
    ...rounding,
  } as ResolvedOptions;
}
