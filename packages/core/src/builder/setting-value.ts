import { refuse } from "@digitsmith/base";
import type { Feature } from "../engine/plan";

/** The base of the immutable values that setters take. Each holds a feature, and so brings its own code. */
export abstract class SettingValue<Setting extends string> {
  /** The setter that takes this value. */
  readonly setting: Setting;
  /** @internal */
  readonly feature: Feature;
  /**
   * Equal for features that do the same.
   * @internal
   */
  readonly key: string;

  /** @internal */
  constructor(feature: Feature) {
    this.setting = feature.setting as Setting;
    this.feature = feature;
    this.key = JSON.stringify(feature.value);
    Object.freeze(this);
  }
}

/** It does not name the subclasses, so that a bundle has only those that it imports. */
export function requireValue(input: unknown, setting: string): SettingValue<string> {
  if (input instanceof SettingValue && input.setting === setting) return input;
  refuse(setting, `made by a function of ${setting[0]!.toUpperCase()}${setting.slice(1)}`, input);
}

/** A value's feature, which its class knows the kind of. */
export const featureIn = <Kind extends string>(value: SettingValue<string>): Feature<Kind> =>
  value.feature as Feature<Kind>;
