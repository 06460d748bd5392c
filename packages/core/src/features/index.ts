// Every public feature. The mini entry exports this list as it is, and the builder's setters call into it.
export { type Affix, type AffixSymbol, type Affixes, affixes } from "./affixes";
export { arithmetic } from "./arithmetic";
export { type Bounds, bounds } from "./bounds";
export { type CustomCurrency, currency } from "./currency";
export { decimal } from "./decimal";
export { type GroupSizes, type GroupSizesWithFraction, grouping } from "./grouping";
export { truncateAt, zeroFillTo } from "./integer-width";
export { fromMinorUnits } from "./minor-units";
export { compactLong, compactShort, withMaxMagnitude } from "./notation/compact";
export { compactCustom } from "./notation/compact-custom";
export { compactSi } from "./notation/compact-si";
export { fraction, withGlyphs } from "./notation/fraction";
export { withMagnitude } from "./notation/magnitude";
export { outside } from "./notation/outside";
export { radix } from "./notation/radix";
export {
  engineering,
  scientific,
  withExponentInterval,
  withExponentSignDisplay,
  withIntegerDigits,
  withMinExponentDigits,
} from "./notation/scientific";
export { subscriptZeros } from "./notation/subscript-zeros";
export { withSuperscript } from "./notation/superscript";
export { withThreshold } from "./notation/threshold";
export { numberingSystem } from "./numbering-system";
export { type Padding, padding } from "./padding";
export { asGiven } from "./precision/as-given";
export { withBelowOne } from "./precision/below-one";
export { currencyPrecision, withCurrency } from "./precision/currency-precision";
export {
  type PrecisionFeature,
  fixedFraction,
  fixedSignificantDigits,
  integer,
  maxFraction,
  maxSignificantDigits,
  minFraction,
  minMaxFraction,
  minMaxSignificantDigits,
  minSignificantDigits,
  unlimited,
  withMaxDigits,
  withMinDigits,
  withSignificantDigits,
} from "./precision/digits";
export { increment, withMinFraction } from "./precision/increment";
export { trailingZeroDisplay } from "./precision/trailing-zeros";
export { roundingMode } from "./rounding-mode";
export { byValue, powerOfTen } from "./scale";
export { sign } from "./sign";
export { type Substitutes, substitutes } from "./substitutes";
export { type Symbols, symbols } from "./symbols";
export { unitWidth } from "./unit-width";
export * from "./units/index";
