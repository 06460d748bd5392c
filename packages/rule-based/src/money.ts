// Amounts of money in words, for cheques and invoices.
import {
  type Decimal,
  type NumberInput,
  PLURAL_CATEGORIES,
  RoundingMode,
  fail,
  fill,
  fractionDigits,
  integerDigits,
  isZero,
  plainText,
  quote,
  readDecimal,
  refuse,
  requireBoolean,
  requireCount,
  requireFields,
  requireOneOf,
  requireText,
  withSign,
} from "@digitsmith/base";
import { ruleForWhole } from "./choose-rule";
import { fromDigits, fromWhole, rounded, wholeOf } from "./number-parts";
import type { RuleLocale } from "./rule-locale";
import { type RuleSet, isSubstitution, substitutionOf } from "./rules/model";
import { type Settings, capitalized, requireSet } from "./settings";
import { refuseValue, writeDecimal } from "./write/writer";

/**
 * The name of a unit of money by plural category. `{0}` stands for the number, as in `"{0} dollars"`. A form without
 * it, such as `"un euro"`, is for that one number.
 */
export interface MoneyUnit extends Readonly<{ [C in "zero" | "one" | "two" | "few" | "many"]?: string | undefined }> {
  /** For `other`, and for any category that is left out. It must have `{0}`. */
  readonly other: string;
  /** The rule set that agrees with the name, such as `spellout-cardinal-feminine`. */
  readonly ruleSet?: string | undefined;
}

/** How an amount of money is put into words. A unit that is a string has one form for all numbers. */
export interface MoneyOptions {
  /** The currency's own unit: dollars. */
  readonly major: MoneyUnit | string;
  /** Its part: cents. `"fraction"` writes `45/100` before the major unit's name. By default there is none. */
  readonly minor?: MoneyUnit | string | undefined;
  /** Joins the major part, `{0}`, and the minor, `{1}`. By default `"{0} {1}"`. */
  readonly join?: string | undefined;
  /** The digits of the minor unit: 3 for the dinar's thousand fils. By default 2, or 0 without a minor unit. */
  readonly digits?: number | undefined;
  /** How an amount is rounded to those digits. By default `half-even`, as for amounts in figures. */
  readonly roundingMode?: RoundingMode | undefined;
  /** Whether a part that is zero is said too: `twenty dollars and zero cents`. By default false. */
  readonly keepZeroParts?: boolean | undefined;
}

/** Writes amounts of money in words. */
export interface MoneyFormatter {
  /** Formats an amount: `one dollar and one cent`. It is bound, so `amounts.map(money.format)` works. */
  readonly format: (amount: NumberInput) => string;
}

type Category = (typeof PLURAL_CATEGORIES)[number];

/** Before a noun, these take the place of the set for counting aloud: "ein Euro", not "eins Euro". */
const SETS_BEFORE_NOUNS = ["cardinal", "cardinal-masculine", "cardinal-common", "cardinal-reale"];
const MAX_PATTERN_LENGTH = 1000;
const USUAL_DIGITS = 2;
/** Plural rules go by the last two digits, so a category that recurs does so below this. */
const PLURAL_CYCLE = 200;

function requirePattern(input: unknown, what: string, placeholders: readonly string[], mayLack = false): string {
  const pattern = requireText(input, what, MAX_PATTERN_LENGTH);
  const found: string[] = pattern.match(/\{\d+\}/g) ?? [];
  if (found.sort().join() === placeholders.join() || (mayLack && !found.length)) return pattern;
  refuse(what, `a text with ${placeholders.join(" and ")} once, and no other placeholder`, input);
}

function requireUnit(input: unknown, name: string): MoneyUnit {
  const what = `${name} unit`;
  if (typeof input === "string") return { other: requirePattern(input, what, ["{0}"]) };
  // A form such as the Arabic dual says the number itself.
  const form = (text: unknown, category: string): string =>
    requirePattern(text, `form "${category}" of the ${what}`, ["{0}"], category !== "other");
  const unit = requireFields<MoneyUnit>(input, what, {
    ...(Object.fromEntries(PLURAL_CATEGORIES.map((category) => [category, form])) as Record<Category, typeof form>),
    ruleSet: (ruleSet) => requireText(ruleSet, `rule set of the ${what}`, MAX_PATTERN_LENGTH),
  });
  return { ...unit, other: form(unit.other, "other") };
}

interface CheckedOptions extends MoneyOptions {
  readonly major: MoneyUnit;
  readonly minor?: MoneyUnit | "fraction";
}

function requireOptions(input: unknown): CheckedOptions & { readonly digits: number } {
  const options = requireFields<CheckedOptions>(input, "options of money", {
    major: requireUnit,
    minor: (minor, what) => (minor === "fraction" ? minor : requireUnit(minor, what)),
    join: (join, what) => requirePattern(join, what, ["{0}", "{1}"]),
    digits: (digits, what) => requireCount(digits, what),
    roundingMode: (mode, what) => requireOneOf(mode, what, Object.values(RoundingMode)),
    keepZeroParts: requireBoolean,
  });
  const { major = refuse("major unit", 'given, as in { other: "{0} dollars" }', undefined), minor } = options;
  const digits = options.digits ?? (minor ? USUAL_DIGITS : 0);
  if (digits && !minor) fail("INVALID_ARGUMENT", `With digits: ${digits}, money needs a minor unit or "fraction".`);
  return { ...options, major, digits };
}

/** Puts the set's words for a negative number around a text, so that the sign stands for both parts of an amount. */
function negated(text: string, set: RuleSet, amount: Decimal, locale: RuleLocale): string {
  const size = wholeOf(amount);
  const visited = new Set<RuleSet>();
  for (let current = set; !visited.has(current);) {
    visited.add(current);
    const pieces = current.special.get("-x")?.pieces;
    if (pieces?.some(isSubstitution))
      return pieces.map((piece) => (typeof piece === "string" ? piece : piece.kind === "plural" ? "" : text)).join("");
    const rule = ruleForWhole(current, size);
    const target = rule && substitutionOf(rule, "same")?.target;
    if (target?.kind === "pattern") return locale.symbols.minusSign + text;
    if (target?.kind === "set") current = target.set;
  }
  refuseValue(set, amount);
}

export function createMoney(input: unknown, settings: Settings, own: RuleSet): MoneyFormatter {
  const { locale, sets, setName } = settings;
  const { major, minor, digits, join = "{0} {1}", roundingMode = "half-even", keepZeroParts } = requireOptions(input);
  const isCountingAloud = !setName && own.name === "%spellout-numbering";
  const usual = isCountingAloud ? SETS_BEFORE_NOUNS.map((name) => sets.get(`%spellout-${name}`)).find(Boolean) : own;
  const setFor = (name: string | undefined): RuleSet => (name === undefined ? (usual ?? own) : requireSet(sets, name));
  const majorSet = setFor(major.ruleSet);
  const minorSet = setFor(typeof minor === "object" ? minor.ruleSet : undefined);

  const categoryOf = (count: string | number): Category => locale.pluralCategory("cardinal", count) as Category;

  /** The number that a form without `{0}` says: the one that names its category, or the category's only one. */
  function numberSaidBy(category: Category): number | undefined {
    const place = ["zero", "one", "two"].indexOf(category);
    if (place >= 0) return place;
    const members = Array.from({ length: PLURAL_CYCLE }, (_, count) => count).filter(
      (count) => categoryOf(count) === category,
    );
    return members.length === 1 ? members[0] : undefined;
  }

  function named(unit: MoneyUnit, set: RuleSet, count: string, words: string): string {
    const category = categoryOf(count);
    const form = unit[category] ?? unit.other;
    if (form.includes("{0}")) return fill(form, words);
    const said = numberSaidBy(category);
    if (count === String(said)) return form;
    // "один рубль" also shows how to say 1,001 roubles. A form that hides its number, as a dual does, cannot.
    const pieces = said === undefined ? [] : ` ${form} `.split(` ${writeDecimal(set, fromWhole(said), locale)} `);
    return pieces.length === 2 ? pieces.join(` ${words} `).slice(1, -1) : fill(unit.other, words);
  }

  const counted = (unit: MoneyUnit, set: RuleSet, count: Decimal): string =>
    named(unit, set, plainText(count), writeDecimal(set, count, locale));

  function sizeInWords(size: Decimal): string {
    const whole = fromDigits(integerDigits(size), "");
    if (!minor || !digits) return counted(major, majorSet, whole);
    const fraction = fractionDigits(size).padEnd(digits, "0");
    if (minor === "fraction") {
      // "00/100" is written too: on a cheque it leaves no room to add cents.
      const figures = `${fraction}/1${"0".repeat(digits)}`.replace(/\d/g, (digit) => locale.digits[Number(digit)]!);
      return named(
        major,
        majorSet,
        plainText(size, digits),
        fill(join, writeDecimal(majorSet, whole, locale), figures),
      );
    }
    const rest = fromDigits(fraction, "");
    if (!keepZeroParts && isZero(rest)) return counted(major, majorSet, whole);
    if (!keepZeroParts && isZero(whole)) return counted(minor, minorSet, rest);
    return fill(join, counted(major, majorSet, whole), counted(minor, minorSet, rest));
  }

  return Object.freeze({
    format(given: NumberInput): string {
      const amount = rounded(readDecimal(given), digits, roundingMode);
      if (amount.kind !== "finite") fail("INVALID_NUMBER", `An amount of money must be finite, not ${quote(given)}.`);
      const words = sizeInWords(withSign(amount, false));
      return capitalized(amount.negative ? negated(words, majorSet, amount, locale) : words, settings);
    },
  });
}
