import { plainText, readDecimal } from "@digitsmith/base";
import { NumberFormatter } from "@digitsmith/core";
import { javaDecimalOf } from "../src/features/java-digits";

// Each text is JDK 17's Double.toString, and each side is what its DigitList is told of the conversion.
test.each([
  [2.675, "2.675", -1],
  [0.125, "0.125", 0],
  [650, "650", 1],
  [2 ** 55, "3.6028797018963968E16", 1],
  [-87337308000733000, "-8.7337308000732992E16", 1],
  [2 ** 60, "1.15292150460684698E18", 1],
  [5061749681914000000, "5.0617496819140004E18", 1],
  [44842017000000000000, "4.4842016999999996E19", -1],
  [1.25e20, "1.25E20", 0],
  [7e22, "7.0000000000000004E22", 1],
  [2e23, "1.9999999999999998E23", 1],
  [3.7107607094970084e25, "3.7107607094970083E25", 1],
  [2 ** 88, "3.0948500982134507E26", -1],
  [Number.MAX_VALUE, "1.7976931348623157E308", 1],
])("Java sees %d as %s, on side %d", (value, text, side) => {
  const { decimal, tieSide } = javaDecimalOf(value);
  expect([plainText(decimal), tieSide]).toEqual([plainText(readDecimal(text)), side]);
});

test("few significant digits are cut from those digits too", () => {
  const formatter = NumberFormatter.forSkeleton("E0 @@@@@@@@@@@@@@ rounding-mode-floor").arithmetic("java");
  expect(formatter.locale("en").format(7358315547336000000)).toBe("7.3583155473359E18");
});
