// The editing of a field, for @digitsmith/field. It is not public API. Nothing here may import the rest of the parser,
// or locale data, because a page with a field must stay small. editing/edit.ts joins it to the parser.
export * from "./editing/entry";
export * from "./editing/keys";
export { keysOf } from "./editing/marks";
export * from "./editing/pasted";
