// The stems that the page's controls offer, and how a choice changes a skeleton.

export interface StemGroup {
  readonly label: string;
  /** Finds the group's stem in a skeleton in normal form. */
  readonly shape: RegExp;
  /** Under each heading, the stems with what each does. Those under "" have no heading. The stem "" is the default. */
  readonly choices: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** Stems whose own names say what they do. */
const named = (prefix: string, names: readonly string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [prefix + name, name]));

const words = (text: string): string[] => text.split(" ");

const UNITS = words(
  "meter kilometer centimeter mile foot inch foot-and-inch kilogram gram pound ounce liter milliliter cup gallon " +
    "square-meter acre celsius fahrenheit kilometer-per-hour mile-per-hour second minute hour day week month year " +
    "minute-and-second hour-and-minute hour-and-minute-and-second bit byte megabyte watt kilowatt-hour hertz degree",
);

export const STEM_GROUPS: readonly StemGroup[] = [
  {
    label: "Unit",
    shape: /^(percent|permille|currency\/|unit\/)/,
    choices: {
      "": { "": "none", percent: "percent", permille: "per mille" },
      Units: named("unit/", UNITS),
      Currencies: named("currency/", Intl.supportedValuesOf("currency")),
    },
  },
  {
    label: "Unit’s name",
    shape: /^unit-width-/,
    choices: {
      "": {
        "": "short: CA$",
        "unit-width-narrow": "narrow: $",
        "unit-width-full-name": "full: Canadian dollars",
        "unit-width-iso-code": "code: CAD",
        "unit-width-hidden": "hidden",
      },
    },
  },
  {
    label: "Notation",
    shape: /^(compact-|scientific|engineering)/,
    choices: {
      "": {
        "": "simple: 15,000",
        "compact-short": "compact: 15K",
        "compact-long": "long: 15 thousand",
        scientific: "scientific: 1.5E4",
        engineering: "engineering: 15E3",
      },
    },
  },
  {
    label: "Precision",
    shape: /^([.@]|precision-)/,
    choices: {
      "": { "": "default", "precision-integer": "whole numbers", "precision-unlimited": "every digit" },
      "Fraction digits": {
        ".0": "exactly 1",
        ".00": "exactly 2",
        ".000": "exactly 3",
        ".#": "at most 1",
        ".##": "at most 2",
        ".00/w": "2, unless whole",
      },
      "Significant digits": { "@#": "at most 2 significant", "@##": "at most 3 significant", "@@@": "3 significant" },
      Multiples: {
        "precision-increment/0.05": "nearest 0.05",
        "precision-increment/10": "nearest 10",
        "precision-currency-cash": "the smallest coin",
      },
    },
  },
  {
    label: "Rounding",
    shape: /^rounding-mode-/,
    choices: {
      "": { "": "half-even", ...named("rounding-mode-", words("half-up half-down up down ceiling floor unnecessary")) },
    },
  },
  {
    label: "Sign",
    shape: /^sign-/,
    choices: {
      "": {
        "": "if negative: -5",
        "sign-always": "always: +5",
        "sign-except-zero": "except for zero",
        "sign-negative": "never -0",
        "sign-never": "never",
        "sign-accounting": "accounting: ($5)",
      },
    },
  },
  {
    label: "Groups",
    shape: /^group-/,
    choices: {
      "": {
        "": "the locale’s",
        "group-off": "none: 12345",
        "group-min2": "from 10,000",
        "group-on-aligned": "from 1,000",
        "group-thousands": "always of three",
      },
    },
  },
  {
    label: "Zeros in front",
    shape: /^integer-width/,
    choices: {
      "": { "": "none", "integer-width/*00": "05", "integer-width/*000": "005", "integer-width/*": "not even 0: .5" },
    },
  },
  {
    label: "Multiply by",
    shape: /^scale\//,
    choices: { "": { "": "1", "scale/100": "100, for a percentage", "scale/1000": "1000", "scale/0.01": "0.01" } },
  },
  {
    label: "Digits",
    shape: /^(latin|numbering-system\/)/,
    choices: {
      "": {
        "": "the locale’s",
        latin: "Latin",
        ...named("numbering-system/", words("arab beng deva fullwide hanidec thai")),
      },
    },
  },
];

export const stemIn = (normal: string, { shape }: StemGroup): string =>
  words(normal).find((stem) => shape.test(stem)) ?? "";

/** The skeleton with this stem in the place of the group's, or at its end. */
export function withStem(normal: string, group: StemGroup, stem: string): string {
  const stems = words(normal);
  const at = stems.indexOf(stemIn(normal, group));
  stems[at < 0 ? stems.length : at] = stem;
  return stems.filter(Boolean).join(" ");
}
