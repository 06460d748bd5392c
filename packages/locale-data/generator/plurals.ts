import { PLURAL_CATEGORIES, type PluralForms, type Table } from "@digitsmith/base";
import { PLURAL_OPERANDS, type PluralRelation, type PluralRules } from "../src/plurals";
import { readSupplemental, truncations, unexpected } from "./cldr";

const RULES = {
  cardinal: readSupplemental<Table<Table<string>>>("plurals", "plurals-type-cardinal"),
  ordinal: readSupplemental<Table<Table<string>>>("ordinals", "plurals-type-ordinal"),
};
const RANGES = readSupplemental<Table<Table<string>>>("pluralRanges", "plurals");

// Plural data is inherited by truncation alone: pt-AO has the rules of pt, although its parent is pt-PT.
const inherited = (table: Table<Table<string>>, locale: string): Table<string> =>
  truncations(locale)
    .map((ancestor) => table[ancestor])
    .find(Boolean) ?? {};

function relationOf(text: string): PluralRelation {
  const [, operand, modulus = 0, operator, list] =
    /^([nivfetc])(?: % (\d+))? (!?=) ([\d.,]+)$/.exec(text) ?? unexpected(`plural relation "${text}"`);
  const ranges = list!.split(",").flatMap((range) => {
    const [low, high = low] = range.split("..");
    return [Number(low), Number(high)];
  });
  // An operand keeps only its last digits: see appendDigit.
  const kept = operand === "t" ? 100 : 1e6;
  if (kept % +modulus || ranges.some((bound) => bound >= kept)) unexpected(`size in the plural relation "${text}"`);
  return [PLURAL_OPERANDS.indexOf(operand!.replace("c", "e")), +modulus, +(operator === "!="), ...ranges];
}

export function pluralRulesOf(locale: string, type: keyof typeof RULES): PluralRules {
  const rules = inherited(RULES[type], locale);
  // ICU tries the categories in alphabetical order. That matters for negative exponents, which CLDR does not foresee.
  return [...PLURAL_CATEGORIES].sort().flatMap((name) => {
    const category = PLURAL_CATEGORIES.indexOf(name);
    const condition = rules[`pluralRule-count-${name}`]?.split("@")[0]!.trim();
    const alternatives = condition ? condition.split(" or ") : [];
    return alternatives.map((alternative) => [category, alternative.split(" and ").map(relationOf)] as const);
  });
}

export function pluralRangesOf(locale: string): Table<string> {
  const ranges = Object.entries(inherited(RANGES, locale)).filter(([, category]) => category !== "other");
  return Object.fromEntries(ranges.map(([key, category]) => [key.replace(/.*start-(\w+)-end-/, "$1 "), category]));
}

/** What CLDR can give a form for: a category, or an exact number. */
export const COUNTS: readonly string[] = [...PLURAL_CATEGORIES, "0", "1"];

/** Gathers the forms that `formOf` has, and drops those equal to `other`. */
export function pluralFormsOf(formOf: (count: string) => string | undefined): PluralForms | undefined {
  const other = formOf("other");
  if (other === undefined) return undefined;
  let forms: Record<string, string> | undefined;
  for (const count of COUNTS) {
    const form = formOf(count);
    // The form for an exact number outranks its category's, so it stays.
    if (form !== undefined && (form !== other || count.length === 1)) (forms ??= {})[count] = form;
  }
  return forms ? { ...forms, other } : other;
}
