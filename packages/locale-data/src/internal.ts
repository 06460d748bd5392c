// For the other Digitsmith packages, which depend on this exact version. It is not public API.
export * from "./all-languages";
export * from "./currencies";
export type { Locales } from "./locale-tag";
export * from "./match-locale";
export type * from "./names.generated";
export * from "./numbering-systems";
export { overlay } from "./overlay";
export * from "./plurals";
export {
  addLocaleData,
  resolveLocale,
  sectionIfPresent,
  sectionOf,
  setLocaleReader,
  storedDataOf,
  unitCatalogIfAdded,
} from "./registry";
export { currentRegionOf } from "./regions";
export * from "./resolved-locale";
export type * from "./sections";
export { type LocaleData, moduleNameOf, requireLocaleData, sectionsIn, wholeOf } from "./stored-data";
