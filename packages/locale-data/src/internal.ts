// For the other Digitsmith packages, which depend on this exact version. It is not public API.
export * from "./currencies";
export * from "./locale-tag";
export * from "./numbering-systems";
export { overlay } from "./overlay";
export * from "./plurals";
export {
  addLocaleData,
  sectionIfPresent,
  sectionOf,
  setLocaleReader,
  storedDataOf,
  unitCatalogIfAdded,
} from "./registry";
export type * from "./sections";
export { type LocaleData, moduleNameOf, requireLocaleData, sectionsIn, wholeOf } from "./stored-data";
