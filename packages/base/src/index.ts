// What every other package builds on. It knows no locale, and it is not public API.
export * from "./arguments";
export * from "./cache";
export * from "./decimal/arithmetic";
export * from "./decimal/decimal";
export * from "./decimal/nearest-fraction";
export * from "./decimal/ratio";
export * from "./decimal/read";
export * from "./decimal/rounding";
export * from "./decimal/rounding-mode";
export * from "./error";
export type * from "./parse-reason";
export * from "./parts";
export * from "./placeholders";
export * from "./plural-forms";
export * from "./powers";
export * from "./records";
export * from "./small-digits";
export * from "./suggestion";
