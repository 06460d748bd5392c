import { type Parts, partOf, requireBoolean, requireCount, requireFields, requireOneOf } from "@digitsmith/base";
import type { AffixPattern } from "../engine/affix-pattern";
import { featureOf } from "../engine/feature";
import { NO_MODIFIER, hasPart } from "../engine/modifier";
import type { Feature, PlanUpTo, Planner } from "../engine/plan";
import { wrappingOf } from "../engine/wrap";
import { REGIONAL, planCurrency } from "./currency";
import { requireLiteral } from "./literal";
import { placesCurrency } from "./placed-symbols";

const AFFIX_SYMBOLS = [
  "minus",
  "plus",
  "percent",
  "permille",
  "currency",
  "currency-code",
  "currency-name",
  "currency-narrow",
] as const;

/** A place in an affix for one of the locale's symbols. */
export interface AffixSymbol {
  /** Which symbol. */
  readonly symbol:
    "minus" | "plus" | "percent" | "permille" | "currency" | "currency-code" | "currency-name" | "currency-narrow";
}

/** Literal text, or a list of literal texts and symbols. */
export type Affix = string | readonly (string | AffixSymbol)[];

/** Text around the number. */
export interface Affixes {
  /** Before the number. */
  readonly prefix?: Affix;
  /** After the number. */
  readonly suffix?: Affix;
  /** Before a negative number. With either negative affix, no minus sign is added. By default the `prefix`. */
  readonly negativePrefix?: Affix;
  /** After a negative number. By default the `suffix`. */
  readonly negativeSuffix?: Affix;
  /** Whether a space parts a currency's letters from the digits: `CHF 5`. By default true. */
  readonly currencySpacing?: boolean;
  /** Whether the currency's symbol stands in the place of the decimal separator: `12€50`. By default false. */
  readonly currencyAsDecimal?: boolean;
  /** Whether NaN has the affixes too. By default true; Java writes it bare. */
  readonly aroundNaN?: boolean;
}

function requireAffix(input: unknown, what: string): Affix {
  if (!Array.isArray(input)) return requireLiteral(input, what);
  requireCount(input.length, `length of the ${what}`);
  const pieces = Array.from(input, (piece: unknown) =>
    typeof piece === "string"
      ? requireLiteral(piece, what)
      : { symbol: requireOneOf((piece as AffixSymbol | undefined)?.symbol, "symbol", AFFIX_SYMBOLS) },
  );
  requireLiteral(pieces.filter((piece) => typeof piece === "string").join(""), what);
  return pieces;
}

function patternOf(
  plan: PlanUpTo["affixes"],
  { prefix, suffix, negativePrefix, negativeSuffix }: Affixes,
  plural: number,
): AffixPattern {
  const partsOf = (affix: Affix = ""): Parts =>
    [affix]
      .flat()
      .flatMap((piece) =>
        typeof piece === "string" ? partOf("literal", piece) : plan.affixes.symbolParts(piece.symbol, plural),
      );
  return {
    positive: { prefix: partsOf(prefix), suffix: partsOf(suffix) },
    negative:
      (negativePrefix ?? negativeSuffix) === undefined
        ? undefined
        : { prefix: partsOf(negativePrefix ?? prefix), suffix: partsOf(negativeSuffix ?? suffix) },
  };
}

const PLANNER: Planner<Affixes> = {
  unit: (plan, own) =>
    placesCurrency(own) && !plan.unit.currency ? planCurrency(plan, { code: REGIONAL }) : undefined,
  symbols({ unit }, { currencyAsDecimal }) {
    const decimal = currencyAsDecimal && unit.currency!.symbol;
    return decimal ? { decimal } : undefined;
  },
  affixes(plan, own) {
    const { positive, negative } = patternOf(plan, own, 0);
    const hasPrefix = positive.prefix.length > 0 && plan.unit.style !== "accounting";
    return {
      userAffixesFor: (plural) => patternOf(plan, own, plural),
      signInUserAffixes: !!negative || hasPart(positive, "plusSign") || hasPrefix,
      currencySpacing: own.currencySpacing === false ? "" : plan.affixes.currencySpacing,
    };
  },
  convert({ convert: { layOutValue } }, { aroundNaN = true }) {
    if (aroundNaN) return undefined;
    const wrapping = wrappingOf([NO_MODIFIER, NO_MODIFIER, NO_MODIFIER, NO_MODIFIER]);
    return {
      layOutValue: (value, hints) =>
        value.kind === "nan" ? { ...layOutValue(value, hints), wrapping } : layOutValue(value, hints),
    };
  },
};

/**
 * Puts your own text around the number and its unit: `{ suffix: " net" }` gives `$5.00 net`. The default is none.
 *
 * @throws `INVALID_ARGUMENT` for an unknown field or a bad value in one.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, affixes({ suffix: " net" }))(5); // => "5 net"
 * ```
 */
export function affixes(own: Affixes): Feature {
  const checked = requireFields<Affixes>(own, "affixes", {
    prefix: requireAffix,
    suffix: requireAffix,
    negativePrefix: requireAffix,
    negativeSuffix: requireAffix,
    currencySpacing: requireBoolean,
    currencyAsDecimal: requireBoolean,
    aroundNaN: requireBoolean,
  });
  return featureOf("affixes", checked, PLANNER);
}
