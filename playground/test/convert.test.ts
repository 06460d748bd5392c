import fc from "fast-check";
import { decimals, oneOf } from "../../packages/core/test/arbitraries";
import { runs } from "../../tools/sweep";
import { readDraft } from "../src/builder";
import { convert } from "../src/convert";
import { Drafts } from "../src/drafts";

const draft = (syntax, format, currency = "") => ({ syntax, format, currency });

// The patterns are spelled as UTS #35 has them.
test.each([
  [".00", "#,##0.00"],
  ["", "#,##0.######"],
  [".0# group-off", "0.0#"],
  ["000 . ,_", "000"],
  [". ,_ decimal-always", "0."],
  ["@@# ,_", "@@#"],
  ["precision-increment/0.05 ,_", "0.05"],
  ["%x100 .0", "#,##0.0%"],
  ["E00 .00", "0.00E00"],
  ["E+!0 @@@", "0.00E+0"],
  [". +! ,_", "+0;-0"],
  ["currency/EUR", "¤#,##0.00", "EUR"],
  ["currency/JPY unit-width-iso-code", "¤¤#,##0", "JPY"],
  ["currency/USD ()", "¤#,##0.00;(¤#,##0.00)", "USD"],
])("the skeleton %j is the pattern %j", (...[skeleton, pattern, currency]) => {
  expect(convert(draft("skeleton", skeleton), "icu")).toEqual(draft("icu", pattern, currency));
});

test.each([
  "compact-short",
  "unit/meter",
  "percent",
  "scale/2",
  ".00/w",
  ".00*",
  "group-min2",
  "sign-never",
  "rounding-mode-half-up",
  "latin",
  "integer-width/##0",
  "currency/USD .000",
  "compact-shrot",
])("the skeleton %j has no pattern", (skeleton) => {
  expect(convert(draft("skeleton", skeleton), "icu")).toBeUndefined();
});

test("a converted skeleton writes the same English text for any value, and not only for the probes", () => {
  const stems = oneOf(
    "E0 EE0 E+!00 %x100 currency/EUR currency/KWD unit-width-full-name . .00 .0# @ @@# .#/@@* .00/@## precision-increment/50 precision-increment/0.25 precision-currency-cash +! +? () ,_ ,? 000 integer-width/* decimal-always",
  );
  fc.assert(
    fc.property(fc.array(stems, { maxLength: 3 }), decimals, (list, value) => {
      const original = draft("skeleton", list.join(" "));
      const converted = convert(original, "icu");
      fc.pre(!!converted);
      const [before, after] = [original, converted].map((each) => readDraft(each).locale("en").format(value));
      expect(after).toBe(before);
    }),
    { numRuns: runs(1000) },
  );
});

test("a pattern becomes a skeleton unless it has text of its own", () => {
  expect(convert(draft("icu", "0.00#"), "skeleton").format).toBe(".00# group-off");
  expect(convert(draft("java", "#,##0.00"), "skeleton").format).toBe(".00 group-thousands");
  expect(convert(draft("icu", "¤#,##0.00", "EUR"), "skeleton").format).toContain("currency/EUR");
  expect(convert(draft("icu", "0 'pts'"), "skeleton")).toBeUndefined();
});

test("the dialects share a pattern only where they read it alike", () => {
  expect(convert(draft("icu", "0.0;(0.0)"), "java")).toEqual(draft("java", "0.0;(0.0)"));
  // DecimalFormat has no significant digits, no increments, and one size of group.
  for (const pattern of ["@@#", "0.05", "#,##,##0"]) expect(convert(draft("icu", pattern), "java")).toBeUndefined();
});

test("a switch there and back restores the text as it was typed", () => {
  for (const typed of ["%x100 .0", "K"].map((format) => draft("skeleton", format))) {
    const drafts = new Drafts();
    const back = ["icu", "java", "words", "skeleton"].reduce((now, to) => drafts.switch(now, to).draft, typed);
    expect(back).toEqual(typed);
  }
});

test("after an edit, a switch converts again, or else each keeps its own", () => {
  const drafts = new Drafts();
  drafts.switch(draft("skeleton", "K"), "icu");
  expect(drafts.switch(draft("icu", "0 'pts'"), "skeleton").draft.format).toBe("K");
  expect(drafts.switch(draft("skeleton", "KK"), "icu").draft.format).toBe("0 'pts'");
  expect(drafts.switch(draft("icu", "0.0"), "skeleton").draft.format).toBe(".0 group-off");
});
