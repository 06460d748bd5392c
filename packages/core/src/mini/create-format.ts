import { type NumberInput, type NumberPart, textOfParts } from "@digitsmith/base";
import type { LocaleData } from "@digitsmith/locale-data/internal";
import { createPlan, planWith } from "../engine/create-plan";
import { requireFeature, withFeatures } from "../engine/feature";
import type { Feature, Plan } from "../engine/plan";
import { exactParts, tidyParts } from "../engine/tidy-parts";
import { exactText } from "../engine/write";
import type { NumberRangePart } from "../range/join";
import { exactRangeParts } from "../range/range";
import { planRange } from "../range/range-features";
import { localeOfModules } from "./locale-of-modules";

/**
 * A locale's main module, or a list of it and the large sections that the features need. The list may also have a tag
 * such as `"en-US"`, for a region or `-u-` keywords that the module's name lacks.
 */
export type FormatData = LocaleData | readonly (LocaleData | string)[];

/** What the fast path offers in the place of the exact one. */
export interface Output {
  format(input: unknown): string;
  formatToParts(input: unknown): NumberPart[];
}

function planOf(data: FormatData, features: readonly Feature[]): Plan {
  const checked = features.map((feature) => requireFeature(feature));
  const plan = createPlan(withFeatures(undefined, checked), localeOfModules(data));
  // Labels depend on what all other features come to.
  const labels = plan.settings.forValues?.(plan);
  return labels ? planWith(plan, labels) : plan;
}

/**
 * A function that formats values. Of two features for one setting, the later counts. It throws at once if the features
 * do not fit together, or if data for them is missing.
 *
 * @example
 * ```js
 * import de from "digitsmith/locale-data/de";
 * createFormat(de, fixedFraction(2))(1234.5); // => "1.234,50"
 * ```
 */
export function createFormat(
  data: FormatData,
  ...features: Feature[]
): (value: NumberInput | null | undefined) => string {
  const plan = planOf(data, features);
  return plan.settings.fast?.(plan).format ?? ((value) => exactText(plan, value));
}

/**
 * As {@link createFormat}, with the text in pieces, as from `Intl.NumberFormat`.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormatToParts(en)(5); // => [{ type: "integer", value: "5" }]
 * ```
 */
export function createFormatToParts(
  data: FormatData,
  ...features: Feature[]
): (value: NumberInput | null | undefined) => NumberPart[] {
  const plan = planOf(data, features);
  return plan.settings.fast?.(plan).formatToParts ?? ((value) => exactParts(plan, value));
}

/**
 * As {@link createFormat}, for ranges such as `3–5 km`.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormatRange(en)(3, 5); // => "3–5"
 * ```
 */
export function createFormatRange(
  data: FormatData,
  ...features: Feature[]
): (start: NumberInput, end: NumberInput) => string {
  const range = planRange(planOf(data, features));
  return (start, end) => textOfParts(exactRangeParts(range, start, end));
}

/**
 * As {@link createFormatRange}, with the text in pieces.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormatRangeToParts(en)(3, 5).map(({ value }) => value); // => ["3", "–", "5"]
 * ```
 */
export function createFormatRangeToParts(
  data: FormatData,
  ...features: Feature[]
): (start: NumberInput, end: NumberInput) => NumberRangePart[] {
  const range = planRange(planOf(data, features));
  return (start, end) => tidyParts(exactRangeParts(range, start, end));
}
