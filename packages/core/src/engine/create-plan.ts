// Plans the stages one by one: each starts as ICU's default, and then the features change it.
import { type Parts, UNLIMITED, countCached, partOf, readDecimal } from "@digitsmith/base";
import { digitsOf, numberingSystemIn, systemDataIn } from "@digitsmith/locale-data/internal";
import { MINUS, NO_SIGN } from "./affix-pattern";
import { exponentOf } from "./exponent";
import { settingsOf, withFeatures } from "./feature";
import { groupsOf } from "./groups";
import { layOut, truncateDecimal } from "./layout";
import { NO_MODIFIER } from "./modifier";
import type { Feature, Features, Locale, Plan, PlanUpTo, StageName } from "./plan";
import { byFraction } from "./rounding";
import { withDigits } from "./symbols";
import { decimalDigitParts } from "./write";

/** Where two features change one field, the later of these replaces or wraps what the earlier did. Others come first. */
const PRECEDENCE = [
  "unit",
  "perUnit",
  "symbols",
  "notation",
  "precision",
  "grouping",
  "arithmetic",
  "affixes",
  "bounds",
  "substitutes",
];

function symbolParts({ unit, symbols }: Plan, symbol: string, plural: number): Parts {
  if (symbol.startsWith("currency")) return partOf("currency", unit.currency!.textOf(symbol, plural));
  const isPerMille = symbol === "permille" || (symbol === "percent" && unit.id === "permille");
  const type = isPerMille ? "perMilleSign" : (`${symbol}Sign` as "minusSign" | "plusSign" | "percentSign");
  return partOf(type, symbols[type]);
}

/** In the order of planning. Each is given the plan that is being made, so its functions see the finished one. */
const DEFAULTS: { readonly [Name in StageName]: (plan: Plan) => Plan[Name] } = {
  unit: ({ systemData }) => ({
    id: undefined,
    currency: undefined,
    isConverted: false,
    shownPieces: undefined,
    style: "decimal",
    pattern: systemData.patterns.decimal,
    defaultRounding: byFraction(0, 6),
    variesByPlural: false,
    nameFor: () => NO_MODIFIER,
    genderOf: undefined,
  }),
  symbols: ({ systemData, system, unit }) =>
    withDigits({ ...systemData.symbols, ...unit.currency?.marks }, digitsOf(system)),
  exponent() {
    const plain = exponentOf(0);
    return {
      known: [plain],
      forMagnitude: () => plain,
      ofZero: plain,
      staysPlain: undefined,
      mantissaDigits: undefined,
    };
  },
  rounding: ({ unit, settings }) => ({
    rule: unit.defaultRounding,
    ruleFor: undefined,
    mode: settings.roundingMode ?? "half-even",
    toWritable: undefined,
  }),
  digits: ({ unit, locale }) => ({
    minInteger: 1,
    maxInteger: UNLIMITED,
    truncate: truncateDecimal,
    groups: groupsOf(unit.pattern, locale.section("numbers").minimumGrouping),
    alwaysHasDecimal: false,
    write: decimalDigitParts,
  }),
  affixes: (plan) => ({
    signs: [NO_SIGN, MINUS, NO_SIGN, MINUS],
    symbolParts: (symbol, plural) => symbolParts(plan, symbol, plural),
    userAffixesFor: () => ({ positive: NO_MODIFIER }),
    signInUserAffixes: false,
    currencySpacing: plan.locale.section("numbers").currencySpacing,
    pad: undefined,
  }),
  convert: (plan) => ({
    layOutInput: (input) => plan.convert.layOutValue(readDecimal(input), { input }),
    layOutValue: (value, hints) => layOut(plan, value, hints),
    scale: undefined,
    amounts: undefined,
  }),
  fast: ({ exponent }) => ({ regularExponentAt: exponent.forMagnitude, specialRanges: [], readsBinary: false }),
};

/** Lets one feature change a stage of the plan, in place. */
export function applyFeature<Name extends StageName>(
  plan: PlanUpTo[Name],
  name: Name,
  { planners, value }: Feature,
): void {
  for (const planner of planners) {
    const change = planner[name] as ((plan: PlanUpTo[Name], value: unknown) => object | undefined) | undefined;
    if (change) Object.assign((plan as Plan)[name], change(plan, value));
  }
}

/** It throws if the features do not fit together, or if the locale lacks data for them. */
export function createPlan(features: Features, locale: Locale): Plan {
  const data = locale.section("numbers");
  const settings = settingsOf(features);
  const system = settings.numberingSystem ?? numberingSystemIn(data, locale);
  const notation = features.get("notation")?.value ? features.get("notation")!.kind : "simple";
  const systemData = systemDataIn(data, system);
  const plan = { features, settings, notation, locale, system, systemData, plurals: data.plurals } as Plan;
  const rankOf = ({ setting }: Feature): number => PRECEDENCE.indexOf(setting);
  const ordered = [...features.values()].sort((a, b) => rankOf(a) - rankOf(b));
  for (const name of Object.keys(DEFAULTS) as StageName[]) {
    countCached();
    (plan as Record<StageName, unknown>)[name] = DEFAULTS[name](plan);
    for (const feature of ordered) applyFeature(plan, name, feature);
  }
  return plan;
}

/** The plan for the same locale with more features. */
export const planWith = ({ features, locale }: Plan, added: readonly Feature[]): Plan =>
  createPlan(withFeatures(features, added), locale);
