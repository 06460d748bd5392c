import { refuse } from "./arguments";

/** The base of the immutable values that setters take. */
export abstract class SettingValue<Rule> {
  /** @internal */
  readonly rule: Rule;
  #key: string | undefined;

  /** @internal */
  constructor(rule: Rule) {
    this.rule = Object.freeze(rule);
    Object.freeze(this);
  }

  /**
   * Equal for equal rules.
   * @internal
   */
  get key(): string {
    return (this.#key ??= JSON.stringify(this.rule));
  }
}

export function requireInstance<T>(
  input: unknown,
  what: string,
  type: abstract new (...args: never[]) => T,
  sample: string,
): T {
  return input instanceof type ? input : refuse(what, `a value such as ${sample}`, input);
}
