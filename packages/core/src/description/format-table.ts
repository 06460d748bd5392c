// A plan as plain data, for the compiler: the digits that it keeps, its symbols, and all that it writes around them.
import {
  type NumberPart,
  ONE,
  PLURAL_CATEGORIES,
  type RoundingMode,
  UNLIMITED,
  ZERO,
  textOfParts,
} from "@digitsmith/base";
import type { PluralRules } from "@digitsmith/locale-data/internal";
import { NO_SIGN } from "../engine/affix-pattern";
import type { Exponent, Plan } from "../engine/plan";
import type { DigitRange } from "../engine/rounding";
import { wrapAll, wrappingFor } from "../engine/wrap";
import { exactText } from "../engine/write";
import { type ScientificRule, exponentMarks } from "../features/notation/scientific";
import type { Substitutes } from "../features/substitutes";
import { FeatureCall } from "./feature-calls";

/** Without a suffix, the first text says the number itself. */
export type TableAffixes = readonly [prefix: string, suffix?: string];

export interface TableWording {
  /** Of the compact word: a plural category, or 6 and 7 for exactly 0 and 1. */
  readonly form: number;
  /** Of the name. */
  readonly plural: number;
  /** For a positive value, a negative one, zero and negative zero. */
  readonly affixes: readonly TableAffixes[];
}

/** For the magnitudes from `from` up to that of the next word. */
export interface TableWord {
  readonly from: number;
  readonly power: number;
  /** The first is for the forms `other`. */
  readonly wordings: readonly TableWording[];
}

/** What a plain number looks like. */
export interface NumberLayout {
  readonly decimal: string;
  readonly group: string;
  readonly grouping: readonly [primary: number, secondary: number, minimum: number];
  /** No value shows fewer or more fraction digits, whatever its significant ones. */
  readonly fraction: DigitRange;
  /** A value is shown multiplied by this power of ten. */
  readonly shift: number | undefined;
  /** Only where they are not ASCII. */
  readonly digits: readonly string[] | undefined;
}

export interface FormatTable {
  readonly layout: NumberLayout;
  /** With `kept`, that many fraction digits stay even where they are beyond the most significant digits. */
  readonly significant: readonly [min: number, max: number, kept?: number] | undefined;
  readonly hideIfWhole: boolean;
  readonly mode: RoundingMode;
  readonly integer: DigitRange;
  readonly alwaysHasDecimal: boolean;
  /** The first is for plain numbers. */
  readonly words: readonly TableWord[];
  /** `marks` stand before the digits of an exponent that is not negative, and of one that is. */
  readonly exponent: { readonly interval: number; readonly minDigits: number; readonly marks: string[] } | undefined;
  readonly plurals: PluralRules;
  /** The categories in which the name says the number itself, as Arabic "two days" does. */
  readonly wordyPlurals: readonly number[];
  /** The whole texts of NaN, Infinity and -Infinity. */
  readonly nonFinite: readonly string[];
  readonly substitutes: Pick<Substitutes, "zero" | "nullish">;
}

/**
 * The functions whose whole effect a table can hold. Where the argument is a record, the list has its fields of which
 * that is true. All else is left to the engine, so a new setting or field is safe until it is added here.
 */
const UNDERSTOOD: Readonly<Record<string, true | string>> = {
  affixes: "prefix suffix negativePrefix negativeSuffix currencySpacing currencyAsDecimal aroundNaN",
  byValue: true,
  compactCustom: true,
  compactLong: true,
  compactShort: true,
  currency: "code symbol name fractionDigits",
  currencyPrecision: true,
  decimal: true,
  fromMinorUnits: true,
  grammaticalCase: true,
  grouping: "primary secondary minimum",
  increment: true,
  minFraction: true,
  minMaxFraction: true,
  minMaxSignificantDigits: true,
  minSignificantDigits: true,
  numberingSystem: true,
  perUnit: true,
  roundingMode: true,
  scientific: true,
  sign: true,
  substitutes: "zero nullish nan infinity negativeInfinity",
  symbols:
    "decimal group minusSign plusSign percentSign perMilleSign approximatelySign exponentSeparator infinity nan currencySymbol currencyDecimal currencyGroup digits",
  trailingZeroDisplay: true,
  truncateAt: true,
  unit: true,
  unitNames: true,
  unitWidth: true,
  withExponentInterval: true,
  withExponentSignDisplay: true,
  withMaxDigits: true,
  withMaxMagnitude: true,
  withMinDigits: true,
  withMinExponentDigits: true,
  withMinFraction: true,
  zeroFillTo: true,
};

function isUnderstood({ name, args }: FeatureCall): boolean {
  const fields = UNDERSTOOD[name];
  if (!fields || (name === "trailingZeroDisplay" && args[1] === "dash")) return false;
  const [first] = args;
  if (first instanceof FeatureCall) return isUnderstood(first);
  return (
    fields === true ||
    typeof first !== "object" ||
    Object.keys(first!).every((field) => fields.split(" ").includes(field))
  );
}

/** Nothing, if the spacing beside a currency varies with the digits. */
function affixesOf(plan: Plan, exponent: Exponent, form: number, plural: number): readonly TableAffixes[] | undefined {
  const all = plan.affixes.signs.map((sign): TableAffixes | undefined => {
    // A name that says the number itself would drop the sign.
    const shown = sign !== NO_SIGN && plan.unit.nameFor(plural).hidesNumber ? 0 : plural;
    const { modifiers, isReady, prefix, suffix } = wrappingFor(plan, exponent, form, shown, sign);
    if (isReady) return [prefix, suffix];
    const digit: NumberPart = { type: "integer", value: plan.symbols.digits[0]! };
    const parts = wrapAll(plan, modifiers, [digit]);
    return parts.includes(digit) ? undefined : [textOfParts(parts)];
  });
  return all.every((affixes) => affixes !== undefined) ? all : undefined;
}

const categoriesOf = ({ plurals }: Plan): number[] => [...new Set([0, ...plurals.map(([category]) => category)])];

function wordOf(plan: Plan, from: number, exponent: Exponent): TableWord | undefined {
  const { power, formOf } = exponent;
  // A mantissa must be at least 1, so that it is never rounded to zero.
  if (power > from || (formOf && !power)) return undefined;
  const exactForms = formOf ? [ZERO, ONE].map((mantissa) => formOf(mantissa, 0)) : [];
  const forms = formOf
    ? [...categoriesOf(plan), ...exactForms.filter((form) => form >= PLURAL_CATEGORIES.length)]
    : [0];
  const wordings = forms.flatMap((form) =>
    (plan.unit.variesByPlural ? categoriesOf(plan) : [0]).map((plural) => ({
      form,
      plural,
      affixes: affixesOf(plan, exponent, form, plural),
    })),
  );
  return wordings.every((each): each is TableWording => !!each.affixes) ? { from, power, wordings } : undefined;
}

function wordsOf(plan: Plan): TableWord[] | undefined {
  const { known, forMagnitude: exponentAt } = plan.exponent;
  let [exponent] = known;
  const words = [wordOf(plan, 0, exponent)];
  for (let magnitude = 1; exponent !== known[known.length - 1]; magnitude++) {
    if (exponentAt(magnitude) === exponent) continue;
    exponent = exponentAt(magnitude);
    words.push(wordOf(plan, magnitude, exponent));
  }
  return words.every((word) => word !== undefined) ? words : undefined;
}

function exponentOf({ notation, features, symbols }: Plan): FormatTable["exponent"] {
  if (notation !== "scientific") return undefined;
  const rule = features.get("notation")!.value as ScientificRule;
  const marks = [1, -1].map((power) => {
    const { hasMinus, hasPlus } = exponentMarks(rule, power);
    return symbols.exponentSeparator + (hasMinus ? symbols.minusSign : hasPlus ? symbols.plusSign : "");
  });
  return { interval: rule.interval, minDigits: rule.minExponentDigits, marks };
}

export function layoutOfPlan(plan: Plan): NumberLayout {
  const { symbols } = plan;
  const { groups } = plan.digits;
  const { scale } = plan.convert;
  const rounding = plan.rounding.rule;
  const [minFraction, maxFraction] = rounding.fraction ?? [0, UNLIMITED];
  return {
    decimal: symbols.decimal,
    group: symbols.group,
    grouping: [groups.primary, groups.secondary, groups.minimum],
    fraction: [minFraction, rounding.significant && rounding.isRelaxed ? UNLIMITED : maxFraction],
    shift: (scale?.digits === "1" && scale.exponent) || undefined,
    digits: symbols.digits.join("") === "0123456789" ? undefined : symbols.digits,
  };
}

/** `calls` are those that made the plan. It gives nothing unless the table would say all that the plan does. */
export function tableOfPlan(plan: Plan, calls: readonly FeatureCall[]): FormatTable | undefined {
  const { symbols } = plan;
  const { scale = ONE } = plan.convert;
  const { minInteger, maxInteger, alwaysHasDecimal } = plan.digits;
  const rounding = plan.rounding.rule;
  if (!calls.every(isUnderstood) || plan.unit.isConverted || scale.digits !== "1" || scale.negative) return undefined;
  const { fraction, significant } = rounding;
  const exponent = exponentOf(plan);
  const words = wordsOf(plan);
  const isBeyondTables =
    rounding.increment ||
    // A mantissa that is rounded to tens may have to be rounded twice.
    (plan.notation !== "simple" && fraction && fraction[1] < 0) ||
    (exponent && (plan.unit.variesByPlural || words?.[0]!.wordings[0]!.affixes[0]!.length === 1)) ||
    // With no integer digit, these decide how zero is written.
    (!minInteger && (!fraction || alwaysHasDecimal)) ||
    /\d/.test(symbols.decimal + symbols.group);
  if (!words || isBeyondTables) return undefined;
  const { zero, nullish } = plan.settings.substitutes ?? {};
  return {
    layout: layoutOfPlan(plan),
    significant: significant && fraction && rounding.isRelaxed ? [...significant, fraction[1]] : significant,
    hideIfWhole: !!rounding.hideIfWhole,
    mode: plan.rounding.mode,
    integer: [minInteger, maxInteger],
    alwaysHasDecimal,
    words,
    exponent,
    plurals: plan.plurals,
    wordyPlurals: categoriesOf(plan).filter((plural) => plural && plan.unit.nameFor(plural).hidesNumber),
    nonFinite: [NaN, Infinity, -Infinity].map((value) => exactText(plan, value)),
    substitutes: { zero, nullish },
  };
}
