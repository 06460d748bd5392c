// ECMA-402's operations on one option. They run no regular expression and call no method of an array, because that
// specification lets a program observe both.
import { quote, remember } from "@digitsmith/base";
import type { IntlOptions } from "./intl-options";

export interface OptionFault {
  /** The error that ECMA-402 throws. */
  readonly type: RangeErrorConstructor | TypeErrorConstructor;
  readonly message: string;
  /** What was written, and the names that it should have been one of. */
  readonly typo: readonly [text: string, names: readonly string[]] | undefined;
}

/** What differs between `fromIntlOptions` and the drop-in `NumberFormat`. */
export interface OptionsPolicy {
  refuse(fault: OptionFault): never;
  /** Handles what an option's own `toString` or `valueOf` threw. */
  rethrow(error: unknown, name: string, value: unknown): never;
  /** Runs work that is free to use regular expressions and arrays. */
  run<T>(work: () => T): T;
}

type Name = keyof IntlOptions;

/** A list of choices, of which the first is the default. */
type Choices<T> = readonly [T, ...T[]];

const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Whether the text is `least` to `most` ASCII letters, or letters and digits. */
export function isRunOf(kind: "letters" | "alphanumerics", text: string, least: number, most: number): boolean {
  if (text.length < least || text.length > most) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!isLetter(code) && (kind === "letters" || !isDigit(code))) return false;
  }
  return true;
}

/**
 * Stands for the options that were given: a node of a tree whose edges are their names and values in turn. Walking it
 * takes a third of the time of joining them into a string and hashing that.
 */
export type OptionsKey = Map<unknown, OptionsKey>;

const NO_OPTIONS: OptionsKey = /* @__PURE__ */ new Map();
const NODE_BYTES = 400;

/** Converts and checks the values of options. The caller gets each value, since a read by a fixed name is faster. */
export class OptionReader {
  /** The options that were given so far. */
  key = NO_OPTIONS;

  constructor(readonly policy: OptionsPolicy) {}

  refuse(type: OptionFault["type"], message: string, typo?: OptionFault["typo"]): never {
    return this.policy.refuse({ type, message, typo });
  }

  refuseValue(name: Name, expected: string, value: unknown, typo?: OptionFault["typo"]): never {
    return this.refuse(RangeError, `The option ${name} must be ${expected}, not ${quote(value)}.`, typo);
  }

  /** Adds an option to the key. */
  note<T extends string | number | boolean>(name: Name, value: T): T {
    const values = this.key.get(name) ?? this.grow(this.key, name);
    this.key = values.get(value) ?? this.grow(values, value);
    return value;
  }

  private grow(node: OptionsKey, edge: unknown): OptionsKey {
    return this.policy.run(() => remember(node, edge, new Map(), NODE_BYTES));
  }

  text(name: Name, value: unknown): string | undefined {
    if (value === undefined) return undefined;
    let text: string;
    try {
      text = `${value as string}`;
    } catch (error) {
      this.policy.rethrow(error, name, value);
    }
    return this.note(name, text);
  }

  oneOf<T extends string | number>(name: Name, value: string | number, choices: Choices<T>): T {
    for (let index = 0; index < choices.length; index++) if (choices[index] === value) return choices[index]!;
    const expected = this.policy.run(() => `one of ${choices.join(", ")}`);
    return this.refuseValue(
      name,
      expected,
      value,
      typeof value === "string" ? [value, choices as Choices<string>] : undefined,
    );
  }

  /** GetOption. */
  choice<T extends string>(name: Name, value: unknown, choices: Choices<T>): T {
    return value === undefined ? choices[0] : this.oneOf(name, this.text(name, value)!, choices);
  }

  /** DefaultNumberOption. */
  count(name: Name, value: unknown, least: number, most: number): number | undefined {
    if (value === undefined) return undefined;
    let number: number;
    try {
      number = +(value as number);
    } catch (error) {
      this.policy.rethrow(error, name, value);
    }
    if (!(number >= least && number <= most)) this.refuseValue(name, `from ${least} to ${most}`, value);
    return this.note(name, number | 0);
  }
}
