import type { NumberInput } from "@digitsmith/base";
import { isBelow, plainOf, refuse } from "./values";

/** How a number field behaves. Limits and steps are in the terms of the value, so 50% is `0.5`. */
export interface NumberFieldOptions {
  /** The first value. By default it is read from the input's text, such as `value="1234.5"`. */
  readonly value?: NumberInput | null;
  /** Called when the user changes the value. It gets the exact value, such as `"1234.5"`, or `null` for none. */
  readonly onValue?: (value: string | null) => void;
  /** A value below this makes the input invalid for its form. By default there is no limit. */
  readonly min?: NumberInput;
  /** A value above this makes the input invalid for its form. By default there is no limit. */
  readonly max?: NumberInput;
  /** What the browser says of a value out of range. By default it is the limit, such as `≤ $10.00`. */
  readonly rangeMessage?: string;
  /** What the up and down arrows add and subtract, exactly. By default they do nothing. */
  readonly step?: NumberInput;
  /** How many digits can be typed before the decimal mark. By default 999. */
  readonly maxIntegerDigits?: number;
  /** With `till`, digits enter from the right, so `2595` is 25.95. By default `free`. */
  readonly entry?: "free" | "till";
  /** A `NumberParser`, for pasted text such as `USD 5` or `1.5k`. By default only the format's own affixes are read. */
  readonly parser?: { parseDecimal(text: string): string };
}

export interface CheckedOptions extends NumberFieldOptions {
  readonly min?: string;
  readonly max?: string;
  readonly step?: string;
}

/** Forms and frameworks have three ways to say that there is no value. */
export const requireValue = (value: unknown): string | null => ((value ?? "") === "" ? null : plainOf(value));

export function requireOptions(options: NumberFieldOptions): CheckedOptions {
  const [min, max, step] = (["min", "max", "step"] as const).map((name) =>
    options[name] === undefined ? undefined : plainOf(options[name], 0, name),
  );
  const { onValue, maxIntegerDigits = 1, entry = "free", parser } = options;
  const isValid: Record<string, boolean> = {
    value: true,
    min: true,
    rangeMessage: true,
    max: !isBelow(max, min),
    step: !step || isBelow("0", step),
    maxIntegerDigits: Number.isInteger(maxIntegerDigits) && maxIntegerDigits > 0,
    entry: entry === "free" || entry === "till",
    onValue: !onValue || typeof onValue === "function",
    parser: !parser || !!parser.parseDecimal,
  };
  for (const name in options) if (!isValid[name]) refuse(`option ${name}`, "known and valid");
  return { ...options, min, max, step };
}
