/// <reference lib="dom" />
export { type NumberField, bindNumberField } from "./bind";
export type { FieldFormatter } from "./field-format";
export type { NumberFieldOptions } from "./options";
