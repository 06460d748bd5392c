// Measure units, for the other Digitsmith packages. It is not public API.
export type { Piece } from "./amount";
export { type UnitCatalog, catalog } from "./catalog";
export type * from "./data";
export type { Amounts } from "./layouts";
// Naming stands alone: it reaches none of the code that converts.
export { type NameRequest, unitName } from "./names";
export type { ShownPieces, UnitSettings } from "./settings";
