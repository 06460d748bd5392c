/** Why a text could not be parsed, for a form to turn into its own words. */
export type ParseReason =
  | "empty"
  | "no-digits"
  | "unexpected-character"
  | "misplaced-group"
  | "missing-affix"
  | "wrong-currency"
  | "missing-currency"
  | "ambiguous"
  | "not-an-integer"
  | "below-min"
  | "above-max"
  | "out-of-range";
