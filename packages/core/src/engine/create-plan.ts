// ICU's defaults, and the passes in which features change them.
import { type Parts, UNLIMITED, countCached, partOf, readDecimal } from "@digitsmith/base";
import { digitsOf, numberingSystemIn, systemDataIn } from "@digitsmith/locale-data/internal";
import { type AffixPattern, MINUS, NO_SIGN } from "./affix-pattern";
import { exponentOf } from "./exponent";
import { settingIn } from "./feature";
import { groupsOf } from "./groups";
import { layOut } from "./layout";
import { NO_MODIFIER } from "./modifier";
import { type Draft, type Features, type Locale, PASSES, type Plan } from "./plan";
import { byFraction } from "./rounding";
import { withDigits } from "./symbols";
import { decimalDigitParts } from "./write";

const NO_AFFIXES: AffixPattern = { positive: NO_MODIFIER, negative: undefined };

function signParts({ symbols }: Plan, symbol: string): Parts {
  const type = symbol === "permille" ? "perMilleSign" : (`${symbol}Sign` as "minusSign" | "plusSign" | "percentSign");
  return partOf(type, symbols[type]);
}

function defaultPlan(features: Features, locale: Locale): Draft {
  const data = locale.section("numbers");
  // The numbering system is part of the locale, whether a tag or a feature names it.
  const system = settingIn<string>(features, "numberingSystem") ?? numberingSystemIn(data, locale);
  const systemData = systemDataIn(data, system);
  const plain = exponentOf(0);
  const plan: Draft = {
    features,
    locale,
    system,
    systemData,

    layOutInput: (input) => plan.convert(readDecimal(input), { input }),
    convert: (value, hints) => layOut(plan, value, hints),
    scale: undefined,
    choosesUnit: false,
    reversesOrder: false,

    isCompact: false,
    exponents: [plain],
    exponentAt: () => plain,
    exponentOfZero: plain,
    staysPlain: undefined,
    mantissaDigits: undefined,

    rounding: byFraction(0, 6),
    roundingFor: () => plan.rounding,
    mode: "half-even",

    plurals: data.plurals,
    variesByPlural: false,

    symbols: withDigits(systemData.symbols, digitsOf(system)),
    minInteger: 1,
    maxInteger: UNLIMITED,
    groups: groupsOf(systemData.patterns.decimal, data.minimumGrouping),
    alwaysHasDecimal: false,
    writeDigits: decimalDigitParts,

    signs: [NO_SIGN, MINUS, NO_SIGN, MINUS],
    numberPattern: systemData.patterns.decimal,
    style: "decimal",
    unit: undefined,
    genderOf: undefined,
    currency: undefined,
    ownSymbols: [],
    symbolParts: (symbol) => signParts(plan, symbol),
    nameFor: () => NO_MODIFIER,
    ownFor: () => NO_AFFIXES,
    ownHasSign: false,
    currencySpacing: data.currencySpacing,
    pad: undefined,

    intervals: undefined,
    exceptions: [],
    regularExponentAt: (magnitude) => plan.exponentAt(magnitude),
    readsBinary: false,
    composeText: undefined,
    output: undefined,
  };
  return plan;
}

/** It throws if the features do not fit together, or if the locale lacks data for them. */
export function createPlan(features: Features, locale: Locale): Plan {
  countCached(PASSES.length);
  const plan = defaultPlan(features, locale);
  for (const pass of PASSES) {
    features.forEach(({ value, planners }) => {
      for (const planner of planners) planner[pass]?.(plan, value as never);
    });
  }
  return plan;
}
