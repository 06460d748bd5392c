import { type Decimal, PLURAL_CATEGORIES, type PluralForms, pluralForm, requireCount } from "@digitsmith/base";
import { selectPlural } from "@digitsmith/locale-data/internal";
import { exponentOf } from "../../engine/exponent";
import { featureOf, refined } from "../../engine/feature";
import { NO_MODIFIER } from "../../engine/modifier";
import type { Exponent, Feature, PlanBasis, PlanUpTo } from "../../engine/plan";
import { operandsOf } from "../../engine/plural";
import { TWO_DIGITS_OR_WHOLE } from "../../engine/rounding";

export interface CompactRule {
  /** CLDR's words, SI's prefixes, or the user's patterns by ascending power of ten. */
  readonly words: "short" | "long" | "si" | readonly (readonly [power: number, pattern: string])[];
  readonly maxMagnitude?: number | undefined;
  readonly magnitude?: number;
}

/** From `magnitude` up to that of the next word, values have this exponent. */
export type CompactWord = readonly [magnitude: number, exponent: Exponent];

function exponentOfForms({ plurals }: PlanBasis, power: number, forms: PluralForms = ""): Exponent {
  if (typeof forms === "string") return exponentOf(power, NO_MODIFIER, [forms]);
  // A pattern can be for a plural category, or for exactly 0 or 1.
  const templates = [...PLURAL_CATEGORIES, "0", "1"].map((form) => pluralForm(forms, form));
  return exponentOf(power, NO_MODIFIER, templates, (mantissa: Decimal, minFraction) => {
    const [i, v, f] = operandsOf(mantissa, minFraction);
    const isExact = i < 2 && !f && !mantissa.negative && forms[i];
    return isExact ? PLURAL_CATEGORIES.length + i : selectPlural(plurals, i, v, f, 0);
  });
}

export const compactOf = (
  words: CompactRule["words"],
  wordsOf: (plan: PlanUpTo["exponent"]) => CompactWord[],
): Feature<"compact"> =>
  featureOf(
    "notation",
    { words, maxMagnitude: undefined } as CompactRule,
    {
      exponent(plan, { maxMagnitude = Infinity }) {
        const all = wordsOf(plan);
        const end = all.findIndex(([, { power }]) => power > maxMagnitude);
        const used = end < 0 ? all : all.slice(0, end);
        const [plain] = plan.exponent.known;
        return {
          known: [plain, ...used.map(([, exponent]) => exponent).filter((exponent) => exponent !== plain)],
          forMagnitude(magnitude) {
            let count = used.length;
            while (count && used[count - 1]![0] > magnitude) count--;
            return count ? used[count - 1]![1] : plain;
          },
        };
      },
      rounding: () => ({ rule: TWO_DIGITS_OR_WHOLE }),
      digits: ({ digits: { groups } }) => ({ groups: { ...groups, minimum: Math.max(groups.minimum, 2) } }),
    },
    "compact",
  );

const compactOfLocale = (words: "short" | "long"): Feature<"compact"> =>
  compactOf(words, (plan) =>
    // Where the locale's pattern has the currency's symbol, compact patterns must have it too.
    plan.systemData.compact[plan.unit.style === "decimal" ? words : "currency"].map(([magnitude, power, forms]) => [
      magnitude,
      exponentOfForms(plan, power, forms),
    ]),
  );

/**
 * The locale's abbreviations: `1.5M`.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, compactShort())(1500000); // => "1.5M"
 * ```
 */
export const compactShort = (): Feature<"compact"> => compactOfLocale("short");

/**
 * The locale's words: `1.5 million`.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, compactLong())(1500000); // => "1.5 million"
 * ```
 */
export const compactLong = (): Feature<"compact"> => compactOfLocale("long");

/**
 * Uses no word for more than this power of ten: with 6, `25,000M`. By default every word is used.
 *
 * @throws `INVALID_ARGUMENT` unless the count is a whole number from 0, and `LIMIT_EXCEEDED` above 999.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withMaxMagnitude(compactShort(), 6))(25e9); // => "25,000M"
 * ```
 */
export const withMaxMagnitude = (notation: Feature<"compact">, magnitude: number): Feature<"compact"> =>
  refined(notation, ["compact"], { maxMagnitude: requireCount(magnitude, "largest magnitude") });
