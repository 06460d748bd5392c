// What features and the engine agree on. These types refer to each other, so they share a file.
import type { Decimal, NumberPart, Parts, RoundingMode } from "@digitsmith/base";
import type {
  NumberPattern,
  PluralRules,
  ResolvedLocale,
  SectionReader,
  SystemData,
  Template,
} from "@digitsmith/locale-data/internal";
import type { AffixPattern, Sign } from "./affix-pattern";
import type { Modifier, Modifiers } from "./modifier";
import type { Rounding } from "./rounding";
import type { PlannedSymbols } from "./symbols";

/** One setting, with the code that it needs. Functions such as `compactShort()` make features. */
export interface Feature<Kind extends string = string> {
  /** What sort of feature it is, which decides what can refine it. */
  readonly kind: Kind;
  /**
   * A later feature for the same setting replaces this one.
   * @internal
   */
  readonly setting: string;
  /**
   * Checked, plain data. Features of one setting with equal values do the same.
   * @internal
   */
  readonly value: unknown;
  /**
   * Its own code, then that of each refinement.
   * @internal
   */
  readonly planners: readonly Planner<never>[];
  /**
   * Set where the value is a record that adds to the earlier one.
   * @internal
   */
  readonly merges?: boolean;
}

/** By setting. */
export type Features = ReadonlyMap<string, Feature>;

/** The passes in which a plan is filled in, in order. Features that share a pass must not depend on their order. */
export const PASSES = [
  "planOptions",
  "planUnit",
  "planSymbols",
  "planNotation",
  "planPrecision",
  "planDigits",
  "planAffixes",
  "planScale",
  "planConversion",
  "planBounds",
  "planSubstitutes",
  "planOutput",
] as const;

export type Planner<Value> = { readonly [Pass in (typeof PASSES)[number]]?: (plan: Draft, value: Value) => void };

/** A locale with its data, from the registry or from modules that a page passed. */
export interface Locale extends ResolvedLocale {
  readonly section: SectionReader;
}

/** What is known of a value beyond its digits, or asked for in spite of the plan. */
export interface Hints {
  /** The value as it was passed, until a step shows something else for it. */
  readonly input?: unknown;
  /** The side of an apparent tie that the value is really on. */
  readonly tieSide?: number;
  readonly keepsDigits?: boolean;
  readonly mode?: RoundingMode;
  readonly sign?: Sign;
}

/** All that stands around the digits, for one exponent, plural form and sign. */
export interface Wrapping {
  readonly modifiers: Modifiers;
  /** Whether the text is always `prefix`, a finite number's digits, and `suffix`. */
  readonly isReady: boolean;
  readonly prefix: string;
  readonly suffix: string;
}

/** A power of ten that values are divided by, and what says so. */
export interface Exponent {
  readonly power: number;
  /** What touches the digits: a written exponent, or a compact pattern of the user's. */
  readonly inner: Modifier;
  /** CLDR's compact patterns by form. They take the place of the locale's pattern. */
  readonly templates: readonly Template[];
  /** The form for a mantissa, where there is more than one. */
  readonly formOf: ((mantissa: Decimal, minFraction: number) => number) | undefined;
  /** Filled on first use. */
  readonly wrappings: (Wrapping | undefined)[];
}

/** One value, ready to be written. */
export interface Layout {
  readonly plan: Plan;
  /** Rounded, and divided by the exponent's power of ten. */
  readonly mantissa: Decimal;
  readonly minInteger: number;
  readonly minFraction: number;
  readonly exponent: Exponent;
  readonly form: number;
  /** The form of the name. It is 0 where that does not vary. */
  readonly plural: number;
  readonly sign: Sign;
  readonly wrapping: Wrapping;
  /** Set where the wrapping says more than the plan would: a bound, a substitute, or more pieces of a mixed unit. */
  readonly isComposite: boolean;
  /** For a mixed unit, of which this is the first piece: what all the pieces show, in the largest one. */
  readonly whole?: { readonly unit: string; value(): Decimal };
}

export type Step = (value: Decimal, hints: Hints) => Layout;

/** Inputs whose size is strictly between `above` and `below` are multiplied by `factor` and laid out by `plan`. */
export interface Interval {
  readonly above: number;
  readonly below: number;
  /** One that does not end has 20 digits or more. */
  readonly factor: Decimal;
  plan(): Plan;
}

/** The doubles from `from` to `to`, ends included, that a feature may step in for. */
export interface Exception {
  readonly from: number;
  readonly to: number;
  /** Whether all strictly between the ends have one text. Equal ends count as between. */
  readonly hasOneText: boolean;
}

/** The engine has a default for every field, and features replace or wrap those of their stages. */
export interface Draft {
  readonly features: Features;
  readonly locale: Locale;
  readonly system: string;
  readonly systemData: SystemData;

  // Read and convert.
  /** Takes any input all the way to a layout. */
  layOutInput: (input: unknown) => Layout;
  /** From a value in the input's terms to its layout. */
  convert: Step;
  scale: Decimal | undefined;
  /** Whether the unit is converted, chosen by size, or mixed. Then this plan is for a bare number. */
  choosesUnit: boolean;
  /** Whether a larger input converts to a smaller amount, as liters per kilometer do to miles per gallon. The scale plays no part. */
  reversesOrder: boolean;

  // Choose the exponent.
  isCompact: boolean;
  /** The exponents that are known beforehand, ascending. The first has no power and no text. */
  exponents: readonly [plain: Exponent, ...Exponent[]];
  exponentAt: (magnitude: number) => Exponent;
  exponentOfZero: Exponent;
  /** Whether a value has the plain exponent in spite of its magnitude. `rounded` is what it would then show. */
  staysPlain: ((value: Decimal, rounded: () => Decimal) => boolean) | undefined;
  /** The mantissa's integer digits, where the notation fixes them. */
  mantissaDigits: number | undefined;

  // Round.
  rounding: Rounding;
  roundingFor: (value: Decimal, hints: Hints) => Rounding;
  mode: RoundingMode;

  // Choose the plural form.
  readonly plurals: PluralRules;
  variesByPlural: boolean;

  // Write digits.
  symbols: PlannedSymbols;
  minInteger: number;
  maxInteger: number;
  /** The `primary` size is UNLIMITED for no grouping. */
  groups: { readonly primary: number; readonly secondary: number; readonly minimum: number };
  alwaysHasDecimal: boolean;
  writeDigits: (layout: Layout) => Parts;

  // Wrap in affixes.
  /** For a positive value, a negative one, zero and negative zero. */
  signs: readonly Sign[];
  numberPattern: NumberPattern;
  /** Which of the locale's patterns that is. */
  style: keyof SystemData["patterns"];
  unit: string | undefined;
  /** The grammatical gender of the unit's name, where the locale has one. */
  genderOf: (() => string | undefined) | undefined;
  currency:
    { readonly code: string; readonly symbol?: string | undefined; readonly fractionDigits?: number } | undefined;
  /** The symbols that the user's affixes place, so that no pattern writes them again. */
  ownSymbols: readonly string[];
  symbolParts: (symbol: string, plural: number) => Parts;
  /** The name of the unit or the currency. */
  nameFor: (plural: number) => Modifier;
  /** The user's affixes, and whether the sign goes into them rather than into the locale's pattern. */
  ownFor: (plural: number) => AffixPattern;
  ownHasSign: boolean;
  currencySpacing: string;
  /** Adds to the `parts` of a whole text, of which `number` are the number's own. */
  pad: ((parts: Parts, number: Parts) => Parts) | undefined;

  // What features tell the fast path, which knows no feature by name.
  /** Where none is given, every size is multiplied by the scale. */
  intervals: readonly Interval[] | undefined;
  /** The first that has a value decides. */
  exceptions: readonly Exception[];
  /** The exponent of a magnitude whose values differ only in their digits once rounded. Otherwise none. */
  regularExponentAt: (magnitude: number) => Exponent | undefined;
  /** Whether a double stands for its binary value, and not for its shortest decimal. */
  readsBinary: boolean;
  /** Makes a text from those of other plans, for a value in no interval. It may give up. */
  composeText:
    ((formatOf: (plan: Plan) => (value: number) => string) => (value: number) => string | undefined) | undefined;
  /** Set by the fast path, to be used in the place of the exact one. */
  output: { format(input: unknown): string; formatToParts(input: unknown): NumberPart[] } | undefined;
}

/** Everything that depends on features and locale, looked up once. */
export type Plan = Readonly<Draft>;
