import { type Memory, fail, failSuggesting, nearest, quote, refuse, remember } from "@digitsmith/base";
import { NUMBERING_SYSTEMS } from "@digitsmith/locale-data/internal";
import { NumberFormatter, type UnlocalizedNumberFormatter } from "../builder/formatters";
import { intlFeaturesOf, intlUnitOf } from "./intl-features";
import type { IntlOptions } from "./intl-options";
import type { OptionsPolicy } from "./option-reader";
import { type IntlSettings, readIntlOptions } from "./read-options";

const POLICY: OptionsPolicy = {
  refuse: ({ message, typo }) => failSuggesting("INVALID_ARGUMENT", message, typo && nearest(...typo)),
  rethrow: (_, name, value) =>
    fail("INVALID_ARGUMENT", `The option ${name} cannot be ${quote(value)}. Give a string or a number.`),
  run: (work) => work(),
};

function builderOf(settings: IntlSettings): UnlocalizedNumberFormatter {
  const { numberingSystem = "" } = settings;
  const unit = intlUnitOf(settings);
  let formatter = NumberFormatter.with().withFeatures(...intlFeaturesOf(settings));
  if (NUMBERING_SYSTEMS.includes(numberingSystem)) formatter = formatter.numberingSystem(numberingSystem);
  return unit ? formatter.unit(unit) : formatter;
}

const builders: Memory<UnlocalizedNumberFormatter> = /* @__PURE__ */ new Map();

/**
 * A builder that gives the text of `new Intl.NumberFormat(locale, options)`, with ECMA-402's defaults: half away from
 * zero, and at most three fraction digits. What `Intl` refuses throws `INVALID_ARGUMENT`.
 *
 * ```ts
 * fromIntlOptions({ style: "percent" }).locale("en").format(0.145); // "15%"
 * ```
 */
export function fromIntlOptions(options: IntlOptions = {}): UnlocalizedNumberFormatter {
  if (Object(options) !== options) refuse("options", "an object", options);
  const settings = readIntlOptions(options, POLICY);
  return builders.get(settings.key) ?? remember(builders, settings.key, builderOf(settings));
}
