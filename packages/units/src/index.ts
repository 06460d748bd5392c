// Measure units, for the other Digitsmith packages. It is not public API.
export type { Amount } from "./amounts";
export { type UnitCatalog, catalog } from "./catalog";
export type * from "./data";
// Naming stands alone: it reaches none of the code that converts.
export { type NameRequest, unitName } from "./names";
