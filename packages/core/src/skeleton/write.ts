import type { Settings } from "../settings/settings";
import { noStemFor } from "./stem";
import { STEM_GROUPS } from "./stems";

export function writeSkeleton(settings: Settings): string {
  for (const [name, value] of Object.entries(settings)) {
    if (value && name !== "percentIsUnit" && !STEM_GROUPS.some(({ setting }) => setting === name)) noStemFor(name);
  }
  return STEM_GROUPS.filter(({ setting }) => settings[setting])
    .map(
      ({ setting, stems }) =>
        stems.map((stem) => stem.write?.(settings)).find((token) => typeof token === "string") ??
        noStemFor(`this kind of ${setting}`),
    )
    .filter(Boolean)
    .join(" ");
}
