// For the other Digitsmith packages and the checks of this repository. It is not public API.
export { type NumberPart, textOfParts } from "@digitsmith/base";
export { describeFormat } from "./description/describe-format";
export { createPlan, planWith } from "./engine/create-plan";
export { featureOf, unset, withFeatures } from "./engine/feature";
export type { Feature, Features, Layout, Locale, Plan, Planner } from "./engine/plan";
export { exactParts, tidyParts } from "./engine/tidy-parts";
export { exactText, layoutParts, layoutText } from "./engine/write";
export { type FastPlan, planFast } from "./fast/fast-plan";
export { stencilOf } from "./fast/find-stencil";
export { fastParts, fastText } from "./fast/format";
export { textOfStencil } from "./fast/stencil-text";
export * from "./features/index";
export { namedUnit, percentAsUnit } from "./features/units/name";
export * from "./intl/shared";
export { type FastRange, fastRangeParts, fastRangeText, planFastRange } from "./range/fast-range";
export type { NumberRangePart } from "./range/join";
export { type RangePlan, exactRangeParts, rangeParts } from "./range/range";
