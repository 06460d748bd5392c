// How a plan writes a number in one unit.
import { PLURAL_CATEGORIES, UNLIMITED } from "@digitsmith/base";
import type { Format } from "@digitsmith/parser";
import { MINUS, NO_SIGN, PLUS, signedModifier } from "../engine/affix-pattern";
import { describedBy } from "../engine/feature";
import { NO_HINTS, layOut, shownValue } from "../engine/layout";
import type { Plan } from "../engine/plan";
import { patternOf, wrappingFor } from "../engine/wrap";

const SIGNS = { "": NO_SIGN, "-": MINUS, "+": PLUS } as const;

export function formatOf(plan: Plan): Format {
  const { unit, symbols, exponent, digits, affixes } = plan;
  const { currency } = unit;
  const plurals = unit.variesByPlural ? [...PLURAL_CATEGORIES.keys()] : [0];
  const [, primary, secondary] = unit.pattern;
  const format: Format = {
    localeId: plan.locale.id,
    symbols,
    currency: currency && { code: currency.code, symbol: currency.symbol },
    unit: unit.isConverted ? undefined : unit.id,
    unitWidth: plan.settings.unitWidth ?? "short",
    notation: plan.notation as Format["notation"],
    radix: undefined,
    fractions: plan.notation === "rational" ? plan.systemData.fractions : undefined,
    timesTen: undefined,
    dash: "",
    groups: digits.groups.primary === UNLIMITED ? undefined : digits.groups,
    localeGroups: { primary, secondary },
    minInteger: digits.minInteger,
    minFraction: plan.rounding.rule.fraction?.[0] ?? 0,
    alwaysHasDecimal: digits.alwaysHasDecimal,
    signs: affixes.signs.map((sign) => (sign === MINUS ? "-" : sign === PLUS ? "+" : "")),
    currencySpacing: affixes.currencySpacing,
    padding: undefined,
    scale: plan.convert.scale,
    ownHasSign: affixes.signInUserAffixes,
    ownAffixes: (sign) =>
      plurals.map((plural) => signedModifier(affixes.userAffixesFor(plural), SIGNS[sign], false, symbols)),
    names: () => plurals.map((plural) => unit.nameFor(plural)),
    patterns: (sign) =>
      exponent.known.flatMap(({ templates, power, inner }) =>
        [...new Set(templates.length ? templates : [""])].map((template) => ({
          ...signedModifier(patternOf(plan, template), SIGNS[sign], false, symbols),
          exponent: power,
          inner,
        })),
      ),
    fixedAffixes(sign) {
      const wrapping = wrappingFor(plan, exponent.known[0], 0, 0, SIGNS[sign]);
      return wrapping.isReady ? wrapping : undefined;
    },
    round: (scaled) => shownValue(layOut({ ...plan, digits: { ...digits, maxInteger: UNLIMITED } }, scaled, NO_HINTS)),
  };
  for (const feature of plan.features.values()) Object.assign(format, describedBy(plan, feature));
  return format;
}
