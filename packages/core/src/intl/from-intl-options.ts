import { type Cache, fail, refuse, remember } from "@digitsmith/base";
import { NUMBERING_SYSTEMS } from "@digitsmith/locale-data/internal";
import { NumberFormatter, type UnlocalizedNumberFormatter } from "../builder/formatters";
import { intlFeaturesOf, intlUnitOf } from "./intl-features";
import type { IntlOptions } from "./intl-options";
import { type OnFault, OptionReader } from "./option-reader";
import { type IntlSettings, readIntlOptions } from "./read-options";

const onFault: OnFault = (_, message, suggestion) => fail("INVALID_ARGUMENT", message, { suggestion });

function builderOf(settings: IntlSettings): UnlocalizedNumberFormatter {
  const { numberingSystem = "" } = settings;
  const unit = intlUnitOf(settings);
  let formatter = NumberFormatter.with().withFeatures(...intlFeaturesOf(settings));
  if (NUMBERING_SYSTEMS.includes(numberingSystem)) formatter = formatter.numberingSystem(numberingSystem);
  return unit ? formatter.unit(unit) : formatter;
}

const builders: Cache<UnlocalizedNumberFormatter> = /* @__PURE__ */ new Map();

/**
 * A builder that gives the text of `new Intl.NumberFormat(locale, options)`, with ECMA-402's defaults: half away from
 * zero, and at most three fraction digits.
 *
 * @throws `INVALID_ARGUMENT` for the options that `Intl` refuses.
 * @example
 * ```js
 * fromIntlOptions({ style: "percent" }).locale("en").format(0.145); // => "15%"
 * ```
 */
export function fromIntlOptions(options: IntlOptions = {}): UnlocalizedNumberFormatter {
  if (Object(options) !== options) refuse("options", "an object", options);
  const read = new OptionReader(onFault);
  const settings = readIntlOptions(options, read);
  return builders.get(read.key) ?? remember(builders, read.key, builderOf(settings));
}
