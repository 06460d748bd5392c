import { type Memory, fail, failSuggesting, nearest, quote, refuse, remember } from "@digitsmith/base";
import { NUMBERING_SYSTEMS } from "@digitsmith/locale-data/internal";
import { NumberFormatter, type UnlocalizedNumberFormatter } from "../builder/formatters";
import { IntegerWidth } from "../builder/integer-width";
import { Notation } from "../builder/notation";
import { Precision } from "../builder/precision";
import { Scale } from "../builder/scale";
import { percentAsUnit } from "../features/units/name";
import type { DigitSettings } from "./digit-options";
import { type IcuTerms, icuTermsOf } from "./icu-terms";
import type { IntlOptions } from "./intl-options";
import type { OptionsPolicy } from "./option-reader";
import { type IntlSettings, readIntlOptions } from "./read-options";

/** Only a numbering system's name can make a key longer. Such a key is not kept, so that memory stays bounded. */
const MAX_KEY_LENGTH = 1000;

const POLICY: OptionsPolicy = {
  refuse: ({ message, typo }) => failSuggesting("INVALID_ARGUMENT", message, typo && nearest(...typo)),
  rethrow: (_, name, value) =>
    fail("INVALID_ARGUMENT", `The option ${name} cannot be ${quote(value)}. Give a string or a number.`),
  run: (work) => work(),
};

function notationOf({ notation, compactDisplay }: IntlSettings): Notation {
  if (notation === "compact") return compactDisplay === "long" ? Notation.compactLong() : Notation.compactShort();
  return notation === "standard" ? Notation.simple() : Notation[notation]();
}

function precisionOf({ fraction, significant, roundingIncrement }: DigitSettings, { priority }: IcuTerms): Precision {
  if (!fraction) return Precision.minMaxSignificantDigits(significant!.min, significant!.max);
  const { min, max } = fraction;
  if (roundingIncrement > 1) return Precision.increment(`${roundingIncrement}e-${max}`).withMinFraction(max);
  const precision = Precision.minMaxFraction(min, max);
  return significant ? precision.withSignificantDigits(significant.min, significant.max, priority) : precision;
}

function builderOf(settings: IntlSettings): UnlocalizedNumberFormatter {
  const { numberingSystem = "", style, currency, unit, digits } = settings;
  const terms = icuTermsOf(settings);
  let formatter = NumberFormatter.with()
    .notation(notationOf(settings))
    .precision(precisionOf(digits, terms).trailingZeroDisplay(terms.trailingZeros))
    .roundingMode(terms.roundingMode)
    .integerWidth(IntegerWidth.zeroFillTo(digits.minimumIntegerDigits))
    .grouping(terms.grouping)
    .sign(terms.sign);
  if (NUMBERING_SYSTEMS.includes(numberingSystem)) formatter = formatter.numberingSystem(numberingSystem);
  if (style === "percent") return formatter.unit("percent").scale(Scale.powerOfTen(2));
  if (style === "currency") return formatter.currency(currency!).unitWidth(terms.width);
  if (style === "decimal") return formatter;
  formatter = formatter.unit(unit!).unitWidth(terms.width);
  return unit === "percent" ? formatter.withFeatures(percentAsUnit()) : formatter;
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
  const { key } = settings;
  if (key.length > MAX_KEY_LENGTH) return builderOf(settings);
  return builders.get(key) ?? remember(builders, key, builderOf(settings));
}
