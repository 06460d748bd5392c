/**
 * A drop-in `Intl.NumberFormat`.
 *
 * @module @digitsmith/intl
 */
export { type InstallOptions, install } from "./install";
export { NumberFormat } from "./number-format";
export type { NumberFormatConstructor, RangePart, RequestedLocales, ResolvedOptions } from "./types";
