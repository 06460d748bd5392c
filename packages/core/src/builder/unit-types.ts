// The public types that the unit setters take.
export type { AutoPrefixOptions, GrammaticalCase, PrefixKind, UnitNames } from "../features/units/index";
