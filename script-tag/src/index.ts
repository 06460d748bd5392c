// All of the libraries as one file, for a <script> tag or an import by URL. tools/build/script-tag.mjs bundles it.
export * from "@digitsmith/core";
export { bindNumberField } from "@digitsmith/field";
export { NumberFormat, install } from "@digitsmith/intl";
export { availableLocales } from "@digitsmith/locale-data";
export * from "@digitsmith/pattern-compat";
export * from "@digitsmith/rule-based";
export { loadLocale } from "./locales";
