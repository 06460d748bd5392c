import { MAX_COUNT, fail, isOne, requireCount, withSign } from "@digitsmith/base";
import { exponentOf } from "../../engine/exponent";
import { refined, requireFeature } from "../../engine/feature";
import type { Exponent, Feature, Planner } from "../../engine/plan";
import type { CompactRule } from "./compact";

/** A pattern without a number, such as Italian "mille", is kept for a bare 1. Other mantissas take a form with one. */
function showingNumber({ power, inner, templates, formOf }: Exponent): Exponent {
  const hasNumber = (form: number): boolean => templates[form]!.includes("#");
  const shownFormOf: Exponent["formOf"] = (mantissa, minFraction) => {
    const form = formOf!(mantissa, minFraction);
    if (hasNumber(form) || (isOne(mantissa) && !minFraction)) return form;
    // A negative mantissa never gets the pattern for exactly 1, so this is its plural category.
    const category = formOf!(withSign(mantissa, true), minFraction);
    return hasNumber(category) ? category : 0;
  };
  return exponentOf(power, inner, templates, formOf && shownFormOf);
}

const PLANNER: Planner<{ readonly magnitude: number; readonly maxMagnitude?: number }> = {
  exponent({ exponent: { known, forMagnitude } }, { magnitude, maxMagnitude = Infinity }) {
    if (magnitude > maxMagnitude)
      fail("INVALID_ARGUMENT", `withMagnitude(${magnitude}) is above withMaxMagnitude(${maxMagnitude}).`);
    const word = forMagnitude(magnitude);
    const [plain] = known;
    if (!word.power) return { known: [plain], forMagnitude: () => plain };
    // A word's forms can vary with the mantissa's length: Spanish "1 millón" is only in the pattern for one digit.
    const kin = known.filter(({ power, templates }) => power === word.power && templates[0] === word.templates[0]);
    const shown = new Map(kin.map((exponent) => [exponent, showingNumber(exponent)]));
    return {
      known: [plain, ...shown.values()],
      forMagnitude: (size) => shown.get(forMagnitude(size)) ?? shown.get(kin[size < magnitude ? 0 : kin.length - 1]!)!,
    };
  },
};

/**
 * Gives every value but zero the word that this power of ten has, if it has one: with 6, `0.5M` and `2500M`. By default
 * each value has the word for its own size.
 *
 * @throws `INVALID_ARGUMENT` unless it is a whole number. Only SI takes a negative one.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withMagnitude(compactShort(), 6))(500000); // => "0.5M"
 * ```
 */
export function withMagnitude(notation: Feature<"compact">, magnitude: number): Feature<"compact"> {
  // Only SI has words for fractions.
  const least = (requireFeature(notation, "compact").value as CompactRule).words === "si" ? -MAX_COUNT : 0;
  return refined(notation, ["compact"], { magnitude: requireCount(magnitude, "magnitude", least) }, PLANNER);
}
