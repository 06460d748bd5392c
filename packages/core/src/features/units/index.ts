export { autoPrefix, convertFrom, omitZeroUnits, perUnit, unit, usage } from "./unit";
