/**
 * The engine without the builder. A page passes its locale's data itself, and pays for the features that it imports.
 *
 * @module @digitsmith/core/mini
 */
export { NumberFormatError } from "@digitsmith/base";
export type { NumberPart } from "@digitsmith/base";
export type { Feature } from "./engine/plan";
export { fast } from "./fast/format";
export * from "./features/index";
export { forValues } from "./labels/feature";
export {
  type FormatData,
  createFormat,
  createFormatRange,
  createFormatRangeToParts,
  createFormatToParts,
} from "./mini/create-format";
export type { NumberRangePart } from "./range/join";
export { collapse, identityFallback, rangeEnd } from "./range/range-features";
