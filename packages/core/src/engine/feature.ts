// Makes, refines and gathers features.
import { refuse } from "@digitsmith/base";
import type { Feature, Features, Planner } from "./plan";

/** Without a planner, a feature only holds a value for other features to read. */
export const featureOf = <Value, Kind extends string = string>(
  setting: string,
  value: Value,
  planner: Planner<Value> = {},
  kind = setting as Kind,
): Feature<Kind> => ({ kind, setting, value, planners: [planner] });

/** With no kinds named, any feature passes. */
export function requireFeature(input: unknown, ...kinds: string[]): Feature {
  const feature = input as Feature | undefined;
  if (!Array.isArray(feature?.planners)) refuse("feature", "the result of a call such as compactShort()", input);
  return !kinds.length || kinds.includes(feature.kind)
    ? feature
    : refuse("feature to refine", `of the kind ${kinds.join(" or ")}`, feature.kind);
}

/**
 * The feature with some fields of its value changed, and with the code for those. Every planner is given the final
 * value. `feature` must be of one of the `kinds`, and the result is of the first.
 */
export function refined<Changes extends object, Kind extends string>(
  feature: Feature,
  kinds: readonly [Kind, ...string[]],
  changes: Changes,
  planner?: Planner<Changes>,
): Feature<Kind> {
  const { setting, value, planners } = requireFeature(feature, ...kinds);
  return {
    kind: kinds[0],
    setting,
    value: { ...(value as object), ...changes },
    planners: planner && !planners.includes(planner) ? [...planners, planner] : planners,
  };
}

export function withFeatures(earlier: Features | undefined, added: readonly Feature[]): Features {
  const features = new Map(earlier);
  for (const feature of added) {
    const { setting, value, merges } = feature;
    const merged = merges && { ...feature, value: { ...settingIn<object>(features, setting), ...(value as object) } };
    features.set(setting, merged || feature);
  }
  return features;
}

/** The value of the feature for a setting, if there is one. */
export const settingIn = <Value>(features: Features, setting: string): Value | undefined =>
  features.get(setting)?.value as Value | undefined;
