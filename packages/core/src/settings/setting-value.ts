import { refuse } from "@digitsmith/base";

/** The base of the immutable values that setters take. */
export abstract class SettingValue<Rule, Setting extends string> {
  /** The setter that takes this value. */
  readonly setting: Setting;
  /** @internal */
  readonly rule: Rule;
  #key: string | undefined;

  /** @internal */
  constructor(setting: Setting, rule: Rule) {
    this.setting = setting;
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

/** It does not name the subclasses, so that a bundle has only those that it imports. */
export function requireValue<Rule>(input: unknown, setting: string): SettingValue<Rule, string> {
  if (input instanceof SettingValue && input.setting === setting) return input;
  refuse(setting, `made by a function of ${setting[0]!.toUpperCase()}${setting.slice(1)}`, input);
}
