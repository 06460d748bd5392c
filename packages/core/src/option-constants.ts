// Each option is a plain string, spelled as in skeletons, and also a named constant.

/** How a currency or a unit is written. */
export const UnitWidth = /* @__PURE__ */ Object.freeze({
  /** `$5.00` for any dollar, `5m`. */
  NARROW: "narrow",
  /** `CA$5.00`, `5 m`. */
  SHORT: "short",
  /** `5.00 Canadian dollars`, `5 meters`. */
  FULL_NAME: "full-name",
  /** `CAD 5.00`. */
  ISO_CODE: "iso-code",
  /** The currency's formal symbol, where the locale has one. */
  FORMAL: "formal",
  /** The currency's variant symbol, where the locale has one: `TL 5.00`. */
  VARIANT: "variant",
  /** The currency's digits and pattern without its symbol. */
  HIDDEN: "hidden",
});
/** How a currency or a unit is written. */
export type UnitWidth = (typeof UnitWidth)[keyof typeof UnitWidth];

/** When the sign is shown. It is judged after rounding. */
export const SignDisplay = /* @__PURE__ */ Object.freeze({
  /** `-1`, `-0`, `0`, `1`. */
  AUTO: "auto",
  /** `-1`, `-0`, `+0`, `+1`. */
  ALWAYS: "always",
  /** `1`, `0`, `0`, `1`. */
  NEVER: "never",
  /** `-1`, `0`, `0`, `+1`. */
  EXCEPT_ZERO: "except-zero",
  /** `-1`, `0`, `0`, `1`. */
  NEGATIVE: "negative",
  /** As `auto`, with the locale's accounting pattern for currencies: `($1.00)`. */
  ACCOUNTING: "accounting",
  /** As `always`, with the accounting pattern. */
  ACCOUNTING_ALWAYS: "accounting-always",
  /** As `except-zero`, with the accounting pattern. */
  ACCOUNTING_EXCEPT_ZERO: "accounting-except-zero",
  /** As `negative`, with the accounting pattern. */
  ACCOUNTING_NEGATIVE: "accounting-negative",
});
/** When the sign is shown. It is judged after rounding. */
export type SignDisplay = (typeof SignDisplay)[keyof typeof SignDisplay];

/** When group separators are shown. */
export const GroupingStrategy = /* @__PURE__ */ Object.freeze({
  /** Never. */
  OFF: "off",
  /** Only from two digits in the first group: `1000`, `10,000`. */
  MIN2: "min2",
  /** As the locale does. */
  AUTO: "auto",
  /** Always, at the locale's positions. */
  ON_ALIGNED: "on-aligned",
  /** Always, every three digits. */
  THOUSANDS: "thousands",
});
/** When group separators are shown. */
export type GroupingStrategy = (typeof GroupingStrategy)[keyof typeof GroupingStrategy];

/** When the decimal separator is shown. */
export const DecimalSeparatorDisplay = /* @__PURE__ */ Object.freeze({
  /** Only before fraction digits. */
  AUTO: "auto",
  /** Also after a whole number: `5.`. */
  ALWAYS: "always",
});
/** When the decimal separator is shown. */
export type DecimalSeparatorDisplay = (typeof DecimalSeparatorDisplay)[keyof typeof DecimalSeparatorDisplay];

/** Which of a currency's rounding rules applies. */
export const CurrencyUsage = /* @__PURE__ */ Object.freeze({
  /** As in accounts: CHF 1.23. */
  STANDARD: "standard",
  /** To the smallest coin: CHF 1.25. */
  CASH: "cash",
});
/** Which of a currency's rounding rules applies. */
export type CurrencyUsage = (typeof CurrencyUsage)[keyof typeof CurrencyUsage];

/** Whether a whole number shows its minimum fraction digits. */
export const TrailingZeroDisplay = /* @__PURE__ */ Object.freeze({
  /** `5.00`. */
  AUTO: "auto",
  /** `5`, but `5.10`. */
  HIDE_IF_WHOLE: "hide-if-whole",
  /** `5.–`, but `5.10`. It has no stem. */
  DASH: "dash",
});
/** Whether a whole number shows its minimum fraction digits. */
export type TrailingZeroDisplay = (typeof TrailingZeroDisplay)[keyof typeof TrailingZeroDisplay];

/** Which wins when fraction digits and significant digits disagree. */
export const RoundingPriority = /* @__PURE__ */ Object.freeze({
  /** The one that keeps more digits. */
  RELAXED: "relaxed",
  /** The one that keeps fewer. */
  STRICT: "strict",
});
/** Which wins when fraction digits and significant digits disagree. */
export type RoundingPriority = (typeof RoundingPriority)[keyof typeof RoundingPriority];

/** Where padding goes. */
export const PadPosition = /* @__PURE__ */ Object.freeze({
  /** `**-12%`. */
  BEFORE_PREFIX: "before-prefix",
  /** `-**12%`. */
  AFTER_PREFIX: "after-prefix",
  /** `-12**%`. */
  BEFORE_SUFFIX: "before-suffix",
  /** `-12%**`. */
  AFTER_SUFFIX: "after-suffix",
});
/** Where padding goes. */
export type PadPosition = (typeof PadPosition)[keyof typeof PadPosition];
