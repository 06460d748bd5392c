import {
  type Decimal,
  type NumberInput,
  compare,
  refuse,
  requireBoolean,
  requireFields,
  requireFinite,
  requireOneOf,
} from "@digitsmith/base";

/** How far a text may differ from what the formatter writes. */
export type ParseMode = "strict" | "lenient" | "loose";

/** How a parser reads. */
export interface ParseOptions {
  /** By default `lenient`. */
  readonly mode?: ParseMode;
  /** The least value accepted. */
  readonly min?: NumberInput;
  /** The greatest value accepted. */
  readonly max?: NumberInput;
  /** Whether only whole numbers are accepted. By default false. */
  readonly integerOnly?: boolean;
  /** Whether the value is rounded as the formatter would round it, before it is checked. By default false. */
  readonly round?: boolean;
}

export interface CheckedOptions extends Omit<ParseOptions, "min" | "max"> {
  readonly min?: Decimal;
  readonly max?: Decimal;
}

export function requireParseOptions(input: unknown): CheckedOptions {
  const limit = (unbounded: number) => (value: unknown, what: string) =>
    value === unbounded ? undefined : requireFinite(value, what);
  const options = requireFields<CheckedOptions>(input, "options", {
    mode: (mode, what) => requireOneOf(mode, what, ["strict", "lenient", "loose"] as const),
    min: limit(-Infinity),
    max: limit(Infinity),
    integerOnly: requireBoolean,
    round: requireBoolean,
  });
  if (options.min && options.max && compare(options.min, options.max) > 0)
    refuse("max", "at least min", (input as ParseOptions).max);
  return options;
}
