import { fail } from "@digitsmith/base";
import type { Features } from "../engine/plan";
import { STEM_GROUPS } from "./stems";

function noStemFor(what: string): never {
  fail("NOT_A_SKELETON", `A skeleton has no stem for ${what}. Keep this setting in code, on top of forSkeleton.`);
}

export function writeSkeleton(features: Features): string {
  features.forEach(({ value }, name) => {
    if (value && !STEM_GROUPS.some(({ setting }) => setting === name)) noStemFor(name);
  });
  return STEM_GROUPS.map(({ setting, stems }) => {
    const value = features.get(setting)?.value;
    const tokens = value ? stems.map((stem) => stem.write?.(value, features)) : [""];
    return tokens.find((token) => typeof token === "string") ?? noStemFor(`this kind of ${setting}`);
  })
    .filter(Boolean)
    .join(" ");
}
