// Where ICU is wrong, the expected text follows from arithmetic and UTS #35. docs/icu-differences.md has ICU's.
import { NumberFormatter } from "@digitsmith/core";

test.each([
  ["keeps surrogate pairs whole in an exponent", "en", "E0 numbering-system/adlm", 1e12, "𞥑E𞥑𞥒"],
  ["writes a currency's name without its symbol", "tr", "currency/TRY unit-width-full-name", 5, "5,00 Türk lirası"],
  ["scales infinity by a negative factor", "en", "scale/-1", Infinity, "-∞"],
  ["scales a long decimal", "en", "scale/3 ,_", "1".repeat(40), "3".repeat(40)],
  ["keeps the exponent when an increment rounds down", "en", "E0 precision-increment/0.3", 10, "0.9E1"],
  ["keeps the sign of a mixed unit under one", "en", "unit/foot-and-inch", -0.5, "-0 ft, 6 in"],
  ["puts a plus sign before a mixed unit", "en", "unit/foot-and-inch +!", 5.5, "+5 ft, 6 in"],
  ["scales a mixed unit as a whole", "en", "unit/foot-and-inch scale/2", 5.5, "11 ft, 0 in"],
  ["scales a usage before it rounds", "de", "unit/meter usage/default scale/3", 2345, "7 km"],
  ["writes an infinite mixed unit", "en", "unit/foot-and-inch", Infinity, "∞ ft"],
  ["converts exactly before it rounds a tie", "de-CH", "unit/meter usage/person-height", 4.395, "440 cm"],
  ["composes a fourth power", "en", "unit/pow4-meter", 5, "5 m⁴"],
  ["keeps a sign that a name would swallow", "ar", "unit/day unit-width-full-name", -2, "\u200e-2 يوم"],
  ["keeps the number of a product", "ar", "unit/kilogram-meter", 100, "100 كيلوغرام⋅متر"],
  ["agrees a name with the compact number shown", "uk", "KK unit/day unit-width-full-name", 25423, "25 тисяч днів"],
  [
    "reads the last digit of a long fraction for its plural form",
    "is",
    "unit/day unit-width-full-name .*",
    "0.12345678901234561",
    "0,12345678901234561 dagur",
  ],
  ["never drops a compact word", "vec", "K", 1000, "1\u00a0mila"],
])("%s", (_, locale, skeleton, value, text) => {
  expect(NumberFormatter.forSkeleton(skeleton).locale(locale).format(value)).toBe(text);
});
