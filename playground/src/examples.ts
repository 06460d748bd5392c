import { DEFAULTS, type State } from "./state";

export interface Example {
  readonly name: string;
  readonly state: State;
}

const example = (name: string, state: Partial<State>): Example => ({ name, state: { ...DEFAULTS, ...state } });

/** The page opens with the first. */
export const EXAMPLES: readonly [Example, ...Example[]] = [
  example("Price", {
    format: "currency/EUR",
    value: "1234.5",
    locales: "en de fr-CH ar-EG",
    text: "(€1250)",
    axisTo: "100",
  }),
  example("Compact label", {
    format: "compact-short",
    value: "1534000",
    locales: "en de hi ja",
    text: "2.5M",
    axisFrom: "1000000",
    axisTo: "1200000",
  }),
  example("File size", {
    format: "unit/byte",
    autoPrefix: "decimal",
    value: "1536000",
    locales: "en de fr ru",
    text: "2 KiB",
    axisTo: "2000000000",
  }),
  example("Duration", {
    format: "unit/hour-and-minute-and-second unit-width-narrow",
    convertFrom: "second",
    value: "3725",
    locales: "en de fr ru",
    axisTo: "7200",
  }),
  example("Lap time", {
    format: "unit/minute-and-second .000",
    convertFrom: "second",
    clock: "true",
    value: "104.861",
    locales: "en de fi ja",
    text: "1:02",
    axisTo: "240",
  }),
  example("Fraction", {
    format: "unit/inch",
    notation: "fraction",
    glyphs: "true",
    value: "5.37",
    locales: "en de fr hi",
    text: "1 1/2",
    axisTo: "1",
  }),
  example("Java pattern", {
    syntax: "java",
    format: "¤#,##0.00;(¤#,##0.00)",
    currency: "USD",
    value: "-2.675",
    locales: "en de fr hi",
    text: "($75)",
    axisFrom: "-500",
    axisTo: "1500",
  }),
  example("Spreadsheet", {
    syntax: "spreadsheet",
    format: "#,##0.00;[Red](#,##0.00)",
    value: "-1234.5",
    locales: "en de fr-CH ar-EG",
  }),
  example("printf", { syntax: "printf", format: "%+.2f °C", value: "21.456", locales: "en de fr hi", axisTo: "40" }),
  example("Words", { syntax: "words", value: "1234", locales: "en de fr ru", text: "twelve hundred" }),
];
