export { type AutoPrefixOptions, type PrefixKind, autoPrefix } from "./auto-prefix";
export { convertFrom } from "./convert-from";
export { type GrammaticalCase, grammaticalCase } from "./grammatical-case";
export { maxUnits } from "./max-units";
export { omitZeroUnits } from "./omit-zero-units";
export { perUnit, unit } from "./unit";
export { type UnitNames, unitNames } from "./unit-names";
export { usage } from "./usage";
