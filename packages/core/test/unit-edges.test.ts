// Corners of units that planted faults showed to be untested.
import { NumberFormatter } from "@digitsmith/core";
import { exactText } from "./exact";

const f = (skeleton, locale = "en") => NumberFormatter.forSkeleton(skeleton).locale(locale);

/** The fast path and the exact one must both give the text. */
function expectText(formatter, value, text) {
  expect([formatter.format(value), exactText(formatter, value)]).toEqual([text, text]);
}

describe("what belongs to the whole of a mixed unit is written once", () => {
  const height = f("unit/foot-and-inch").convertFrom("inch");
  test("padding", () => expectText(height.padding({ width: 14, character: "*" }), 66, "****5 ft, 6 in"));
  test("affixes", () => expectText(height.affixes({ prefix: "[", suffix: "]" }), 66, "[5 ft, 6 in]"));
  test("a plus sign", () => expectText(height.sign("always"), 66, "+5 ft, 6 in"));
});
