// The page's whole state, which lives in the URL. Each field is the control of that name.

/** Every URL has these. Shared links rely on their names and defaults. */
const MAIN = {
  syntax: "skeleton",
  format: "compact-short currency/EUR",
  value: "1234567.891",
  locales: "en de fr hi ja ar-EG",
  text: "",
};

/** A URL has these only where they are changed. */
const EXTRA = {
  currency: "",
  convertFrom: "",
  autoPrefix: "",
  notation: "",
  denominator: "8",
  glyphs: "",
  clock: "",
  unitSeparator: "",
  fractionGroup: "",
  negativeInfinity: "",
  ruleSet: "spellout-numbering",
  capitalization: "",
  mode: "lenient",
  decimalMark: "locale",
  hasDecimalMark: "",
  compact: "",
  exponent: "",
  min: "",
  max: "",
  negative: "",
  positive: "",
  aliases: "",
  integerOnly: "",
  round: "",
  caseSensitive: "",
  keepZeros: "",
  chosenLocale: "",
  till: "",
  axisFrom: "0",
  axisTo: "2000000",
};

export type TextSyntax = "skeleton" | "icu" | "java" | "spreadsheet" | "printf";
export type Syntax = TextSyntax | "words";
export type Field = keyof typeof MAIN | keyof typeof EXTRA;
export type State = Readonly<Record<Field, string> & { syntax: Syntax }>;

export const DEFAULTS = { ...MAIN, ...EXTRA } as State;
export const FIELDS = Object.keys(DEFAULTS) as Field[];

const CHOICES: Partial<Record<Field, readonly string[]>> = {
  syntax: ["icu", "java", "spreadsheet", "printf", "words"],
  notation: ["compactSi", "fraction"],
  glyphs: ["true"],
  clock: ["true", "zeroFill"],
  unitSeparator: ["nothing", "space", "comma"],
  fractionGroup: ["3", "5"],
  till: ["true"],
  autoPrefix: ["decimal", "binary", "jedec"],
  capitalization: ["sentence", "title", "upper"],
  mode: ["strict", "loose"],
  decimalMark: ["either"],
  hasDecimalMark: ["true", "false"],
  compact: ["true", "false"],
  exponent: ["true", "false"],
  integerOnly: ["true"],
  round: ["true"],
  caseSensitive: ["true"],
  keepZeros: ["true"],
};

/** A choice that no control offers is the default. */
export function stateOf(hash: string): State {
  const given = new URLSearchParams(hash.replace(/^#/, ""));
  const entries = FIELDS.map((field) => {
    const text = given.get(field);
    return [field, text !== null && (CHOICES[field]?.includes(text) ?? true) ? text : DEFAULTS[field]];
  });
  return Object.fromEntries(entries) as State;
}

export function hashOf(state: State): string {
  const written = FIELDS.filter((field) => field in MAIN || state[field] !== DEFAULTS[field]);
  return `#${new URLSearchParams(written.map((field) => [field, state[field]])).toString()}`;
}
