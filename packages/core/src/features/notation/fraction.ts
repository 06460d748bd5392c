import {
  type Decimal,
  type Parts,
  type RoundingMode,
  type Table,
  UNLIMITED,
  decimalOfRatio,
  fill,
  nearestFraction,
  partOf,
  refuse,
  roundAt,
  withSign,
} from "@digitsmith/base";
import { featureOf, refined } from "../../engine/feature";
import type { Feature, Layout, Planner } from "../../engine/plan";
import { byFraction } from "../../engine/rounding";
import { inDigitsOf } from "../../engine/symbols";
import { groupedParts } from "../../engine/write";

interface FractionRule {
  readonly maxDenominator: number;
  readonly hasGlyphs?: boolean;
}

const MAX_DENOMINATOR = 1e9;
/** Two allowed fractions are at least 1e-18 apart, so a decimal of this many places tells which one it stands for. */
const PLACES = 20;

/** By denominator, and then by numerator. */
const GLYPHS: Table<string> = {
  2: "½",
  3: "⅓⅔",
  4: "¼ ¾",
  5: "⅕⅖⅗⅘",
  6: "⅙   ⅚",
  7: "⅐",
  8: "⅛ ⅜ ⅝ ⅞",
  9: "⅑",
  10: "⅒",
};

/** The engine goes on with the fraction as a decimal, for its sign, its plural form and a carry into a larger unit. */
function roundToFraction(value: Decimal, maxDenominator: number, mode: RoundingMode): Decimal {
  const [size, isExact] = decimalOfRatio(nearestFraction(value, maxDenominator, mode), PLACES);
  return withSign(isExact ? size : roundAt(size, -PLACES, "half-even", 0), value.negative);
}

function fractionParts({ plan, mantissa, minInteger }: Layout, { maxDenominator, hasGlyphs }: FractionRule): Parts {
  const { symbols, systemData } = plan;
  const [top, bottom] = nearestFraction(mantissa, maxDenominator, "half-even");
  const [whole, numerator] = [top / bottom, top % bottom];
  const integer = groupedParts(plan, `${whole}`.padStart(minInteger, "0"));
  if (!numerator) return integer;

  const [rational, withInteger, withIntegerForGlyph] = systemData.fractions;
  // Unicode's single characters are in Latin digits.
  const glyph = hasGlyphs && symbols.digits[0] === "0" ? GLYPHS[`${bottom}`]?.[Number(numerator) - 1] : undefined;
  const text = glyph ?? fill(rational, inDigitsOf(symbols, `${numerator}`), inDigitsOf(symbols, `${bottom}`));
  if (!whole && minInteger < 2) return partOf("fraction", text);
  return (glyph ? withIntegerForGlyph : withInteger)
    .split(/(\{[01]\})/)
    .flatMap((piece) =>
      piece === "{0}" ? integer : piece === "{1}" ? partOf("fraction", text) : partOf("literal", piece),
    );
}

const PLANNER: Planner<FractionRule> = {
  rounding: (_, { maxDenominator }) => ({
    rule: byFraction(0, UNLIMITED),
    toWritable: (value, mode) => roundToFraction(value, maxDenominator, mode),
  }),
  digits: (_, rule) => ({ write: (layout) => fractionParts(layout, rule) }),
  fast: () => ({ regularExponentAt: () => undefined }),
};

/**
 * The nearest fraction whose denominator is at most this: with 8, `1 1⁄2`. A precision that is set rounds first.
 *
 * @throws `INVALID_ARGUMENT` unless the denominator is a whole number from 1 to 1e9.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, fraction(8))(0.75); // => "3⁄4"
 * ```
 */
export function fraction(maxDenominator: number): Feature<"rational"> {
  if (!Number.isInteger(maxDenominator) || maxDenominator < 1 || maxDenominator > MAX_DENOMINATOR)
    refuse("largest denominator", `a whole number from 1 to ${MAX_DENOMINATOR}`, maxDenominator);
  return featureOf("notation", { maxDenominator }, PLANNER, "rational");
}

/**
 * Takes Unicode's single character where there is one: `5⅜`. By default there is a slash.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, withGlyphs(fraction(8)))(0.375); // => "⅜"
 * ```
 */
export const withGlyphs = (notation: Feature<"rational">): Feature<"rational"> =>
  refined(notation, ["rational"], { hasGlyphs: true });
