// ECMA-402's operations on one option.
import { nearest, quote, remember } from "@digitsmith/base";
import type { IntlOptions } from "./intl-options";

/** Throws for a faulty option. `error` is what ECMA-402 throws, and the other arguments describe it. */
export type OnFault = (error: unknown, message: string, suggestion?: string) => never;

type Name = keyof IntlOptions;

/** A list of choices, of which the first is the default. */
type Choices<T> = readonly [T, ...T[]];

/**
 * Stands for the options that were given: a node of a tree whose edges are their names and values in turn. Walking it
 * takes a third of the time of joining them into a string and hashing that.
 */
export type OptionsKey = Map<unknown, OptionsKey>;

const NO_OPTIONS: OptionsKey = /* @__PURE__ */ new Map();

const childOf = (node: OptionsKey, edge: unknown): OptionsKey => node.get(edge) ?? remember(node, edge, new Map());

function rethrow(error: unknown): never {
  throw error;
}

/** Converts and checks the values of options. The caller gets each value, since a read by a fixed name is faster. */
export class OptionReader {
  /** The options that were read so far. Equal keys mean equal settings. */
  key = NO_OPTIONS;

  constructor(private readonly onFault: OnFault = rethrow) {}

  refuse(type: ErrorConstructor, problem: string, suggestion?: string): never {
    const message = suggestion ? `${problem} Did you mean "${suggestion}"?` : problem;
    return this.onFault(new type(message), message, suggestion);
  }

  refuseValue(name: Name, expected: string, value: unknown, suggestion?: string): never {
    return this.refuse(RangeError, `The option ${name} must be ${expected}, not ${quote(value)}.`, suggestion);
  }

  addToKey<T extends string | number | boolean>(name: Name, value: T): T {
    this.key = childOf(childOf(this.key, name), value);
    return value;
  }

  /** An object's own `toString` or `valueOf` may throw, and so does a symbol. */
  private convert<T>(name: Name, value: unknown, conversion: (value: never) => T): T {
    try {
      return conversion(value as never);
    } catch (error) {
      return this.onFault(error, `The option ${name} cannot be ${quote(value)}. Give a string or a number.`);
    }
  }

  text(name: Name, value: unknown): string | undefined {
    if (value === undefined) return undefined;
    return this.addToKey(name, typeof value === "string" ? value : this.convert(name, value, (it: string) => `${it}`));
  }

  oneOf<T extends string | number>(name: Name, value: string | number, choices: Choices<T>): T {
    if (choices.includes(value as T)) return value as T;
    const suggestion = typeof value === "string" ? nearest(value, choices as Choices<string>) : undefined;
    return this.refuseValue(name, `one of ${choices.join(", ")}`, value, suggestion);
  }

  /** ECMA-402's GetOption. */
  choice<T extends string>(name: Name, value: unknown, choices: Choices<T>): T {
    return value === undefined ? choices[0] : this.oneOf(name, this.text(name, value)!, choices);
  }

  /** ECMA-402's DefaultNumberOption. */
  count(name: Name, value: unknown, least: number, most: number): number | undefined {
    if (value === undefined) return undefined;
    const number = typeof value === "number" ? value : this.convert(name, value, (it: string) => +it);
    if (!(number >= least && number <= most)) this.refuseValue(name, `from ${least} to ${most}`, value);
    return this.addToKey(name, number | 0);
  }
}
