// Makes, refines and gathers features.
import { refuse } from "@digitsmith/base";
import type { Format } from "@digitsmith/parser";
import type { Settings } from "../settings";
import type { Feature, Features, Plan, Planner } from "./plan";

export type ValueOf<Name> = Name extends keyof Settings ? Settings[Name] : unknown;

/** Without a planner, a feature only holds a value for other features to read. */
export const featureOf = <Name extends string, Value extends ValueOf<Name>, Kind extends string = Name>(
  setting: Name,
  value: Value,
  planner: Planner<Value> = {},
  kind = setting as string as Kind,
): Feature<Kind> => ({ kind, setting, value, planners: [planner] });

/** Takes the place of an earlier feature, and so brings back the default. */
export const unset = (setting: string): Feature => featureOf(setting, undefined);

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
    const earlier = features.get(setting)?.value as object | undefined;
    features.set(setting, merges ? { ...feature, value: { ...earlier, ...(value as object) } } : feature);
  }
  return features;
}

export const settingsOf = (features: Features): Settings =>
  Object.fromEntries(Array.from(features, ([setting, { value }]) => [setting, value]));

/** What a feature adds to the description of a plan. */
export const describedBy = (plan: Plan, { planners, value }: Feature): Partial<Format> =>
  planners.reduce<Partial<Format>>(
    (fields, planner) => ({ ...fields, ...planner.describe?.(plan, value as never) }),
    {},
  );
