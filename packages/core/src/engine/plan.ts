// What features and the engine agree on. These types refer to each other, so they share a file.
import type { Decimal, Parts, RoundingMode } from "@digitsmith/base";
import type {
  NumberPattern,
  PluralRules,
  ResolvedLocale,
  SectionReader,
  SystemData,
  Template,
} from "@digitsmith/locale-data/internal";
import type { Format } from "@digitsmith/parser";
import type { Amounts, ShownPieces } from "@digitsmith/units";
import type { Settings } from "../settings";
import type { AffixPattern, Sign } from "./affix-pattern";
import type { Groups } from "./groups";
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

/**
 * A feature's code, under the names of the stages that it changes. Each function gives the fields to replace in its
 * own stage, and can read that stage and the earlier ones.
 */
export type Planner<Value> = {
  readonly [Name in StageName]?: (plan: PlanUpTo[Name], value: Value) => Partial<Plan[Name]> | undefined;
} & {
  /** What a reader of the texts must know, and the stages do not say. */
  readonly describe?: (plan: Plan, value: Value) => Partial<Format> | undefined;
};

export type StageName = keyof PlanUpTo;

export interface PlanUpTo {
  unit: PlanBasis & Pick<Plan, "unit">;
  symbols: PlanUpTo["unit"] & Pick<Plan, "symbols">;
  exponent: PlanUpTo["symbols"] & Pick<Plan, "exponent">;
  rounding: PlanUpTo["exponent"] & Pick<Plan, "rounding">;
  digits: PlanUpTo["rounding"] & Pick<Plan, "digits">;
  affixes: PlanUpTo["digits"] & Pick<Plan, "affixes">;
  // These two lay out values, which takes a whole plan.
  convert: Plan;
  fast: Plan;
}

/** A locale with its data, from the registry or from modules that a page passed. */
export interface Locale extends ResolvedLocale {
  readonly section: SectionReader;
}

/** What is known before any stage is planned. */
export interface PlanBasis {
  readonly features: Features;
  readonly settings: Settings;
  /** The kind of the notation's feature, such as "compact". */
  readonly notation: string;
  readonly locale: Locale;
  readonly system: string;
  readonly systemData: SystemData;
  readonly plurals: PluralRules;
}

/** Everything that depends on features and locale, looked up once. The stages are planned in this order. */
export interface Plan extends PlanBasis {
  readonly unit: UnitStage;
  readonly symbols: PlannedSymbols;
  readonly exponent: ExponentStage;
  readonly rounding: RoundingStage;
  readonly digits: DigitsStage;
  readonly affixes: AffixesStage;
  readonly convert: ConvertStage;
  readonly fast: FastStage;
}

/** What the number counts, and the pattern and name that say so. */
export interface UnitStage {
  /** The measure unit's normal identifier. */
  readonly id: string | undefined;
  readonly currency: PlannedCurrency | undefined;
  /** Whether the unit is converted, chosen by size, or mixed. Then the other stages are those of a bare number. */
  readonly isConverted: boolean;
  /** For a mixed unit that does not always show all its pieces. */
  readonly shownPieces: ShownPieces | undefined;
  /** Which of the locale's patterns is used. */
  readonly style: keyof SystemData["patterns"];
  readonly pattern: NumberPattern;
  /** It holds unless the notation or a precision has another. */
  readonly defaultRounding: Rounding;
  readonly variesByPlural: boolean;
  readonly nameFor: (plural: number) => Modifier;
  /** The grammatical gender of that name, where the locale has one. */
  readonly genderOf: (() => string | undefined) | undefined;
}

export interface PlannedCurrency {
  readonly code: string;
  /** As it is shown, and empty if it is hidden. */
  readonly symbol: string;
  /** Set where the user gave them. */
  readonly fractionDigits: number | undefined;
  /** The separators of its amounts. */
  readonly marks: { readonly decimal: string; readonly group: string };
  /** The text for a symbol of an affix, such as "currency-code". */
  readonly textOf: (symbol: string, plural: number) => string;
}

export interface ExponentStage {
  /** Those that are known beforehand. The first has no power and no text. */
  readonly known: readonly [plain: Exponent, ...Exponent[]];
  readonly forMagnitude: (magnitude: number) => Exponent;
  readonly ofZero: Exponent;
  /** Whether a value has the plain exponent in spite of its magnitude. `rounded` is what it would then show. */
  readonly staysPlain: ((value: Decimal, rounded: () => Decimal) => boolean) | undefined;
  /** The mantissa's integer digits, where the notation fixes them. */
  readonly mantissaDigits: number | undefined;
}

export interface RoundingStage {
  readonly rule: Rounding;
  /** Where the rule depends on the value. */
  readonly ruleFor: ((value: Decimal, hints: Hints) => Rounding) | undefined;
  readonly mode: RoundingMode;
  /** For a notation without decimal places: rounds further, to a value that it can write. */
  readonly toWritable: ((value: Decimal, mode: RoundingMode) => Decimal) | undefined;
}

export interface DigitsStage {
  readonly minInteger: number;
  readonly maxInteger: number;
  /** Drops the integer digits beyond `maxInteger`. */
  readonly truncate: (mantissa: Decimal, maxInteger: number) => Decimal;
  readonly groups: Groups;
  readonly alwaysHasDecimal: boolean;
  /** It is given finite values only. */
  readonly write: (layout: Layout) => Parts;
}

export interface AffixesStage {
  /** For a positive value, a negative one, zero and negative zero. */
  readonly signs: readonly Sign[];
  /** The parts for a symbol of a pattern or an affix, such as "minus". */
  readonly symbolParts: (symbol: string, plural: number) => Parts;
  readonly userAffixesFor: (plural: number) => AffixPattern;
  /** Otherwise the sign goes into the locale's pattern. */
  readonly signInUserAffixes: boolean;
  readonly currencySpacing: string;
  /** Adds to the `parts` of a whole text, of which `number` are the number's own. */
  readonly pad: ((parts: Parts, number: Parts) => Parts) | undefined;
}

/** The way from an input to the value that is shown. It comes last, since it leads through all the other stages. */
export interface ConvertStage {
  readonly layOutInput: (input: unknown) => Layout;
  /** For a value that is read already, in the input's terms. */
  readonly layOutValue: (value: Decimal, hints: Hints) => Layout;
  readonly scale: Decimal | undefined;
  /** The units package's plan, for a unit that is converted. */
  readonly amounts: Amounts<Plan, Layout> | undefined;
}

/** What the fast path is told, since it knows no feature by name. */
export interface FastStage {
  /** The exponent of a magnitude whose values differ only in their digits once rounded. Otherwise none. */
  readonly regularExponentAt: (magnitude: number) => Exponent | undefined;
  /** The first that has a value decides. */
  readonly specialRanges: readonly SpecialRange[];
  /** Whether a double stands for its binary value, and not for its shortest decimal. */
  readonly readsBinary: boolean;
}

/** The doubles from `from` to `to`, ends included, for which a feature may show something else, such as a bound. */
export interface SpecialRange {
  readonly from: number;
  readonly to: number;
  /** Whether all strictly between the ends have one text. Equal ends count as between. */
  readonly hasOneText: boolean;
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
  /** Set where the wrapping says more than the plan would: a bound or a substitute, or the rest of a mixed unit. */
  readonly addition: "stand-in" | "pieces" | undefined;
  /** For a mixed unit, of which this is the first piece: what all the pieces show, in the largest one. */
  readonly whole?: { readonly unit: string; value(): Decimal };
}
