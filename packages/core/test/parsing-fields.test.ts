import { NumberFormatter, NumberParser, Precision } from "@digitsmith/core";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { locales, oneOf } from "./arbitraries";

const formatterOf = (locale, skeleton) => NumberFormatter.forSkeleton(skeleton).locale(locale);
const parserOf = (locale, skeleton, options) => NumberParser.of(formatterOf(locale, skeleton), options);

/** "|" is the caret, and a plain space stands for any. */
function edited(parser, marked) {
  const result = parser.edit(marked.replace("|", ""), marked.indexOf("|"));
  return (
    result && [
      `${result.text.slice(0, result.caret)}|${result.text.slice(result.caret)}`.replace(/\s/g, " "),
      result.value,
    ]
  );
}

test.each([
  ["en", "", {}, "|", "|", null],
  ["en", "", {}, "1,29|34", "12,9|34", "12934"],
  ["en", "", {}, "1|234", "1|,234", "1234"],
  ["en", "", {}, "|,234,567", "|234,567", "234567"],
  ["en", "", {}, "|,005", "|005", "5"],
  ["en", "", {}, "|,000,000", "|000000", "0"],
  ["en", "", {}, "1,2.|34,567", "12.|34567", "12.34567"],
  ["en", "", {}, "1,234|56", "123,4|56", "123456"],
  ["en", "", {}, "1,|", "1|", "1"],
  ["en", "", {}, ".|", ".|", null],
  ["en", "", {}, "-.5|", "-.5|", "-0.5"],
  ["en", "", {}, "-0.0|", "-0.0|", "-0"],
  ["en", "", {}, "1,234-|", "-1,234|", "-1234"],
  ["en", "", {}, "1,234e|", "1234e|", null],
  ["en", "", {}, "12.-|", "12.-|", "12"],
  ["en", "", {}, "1e-3|", "1e-3|", "0.001"],
  ["en", "", { keepZeros: true }, "1.50|", "1.50|", "1.50"],
  ["en", "", { min: 10 }, "1|", "1|", null],
  ["en", "", { decimalMark: "either" }, "15,|", "15.|", "15"],
  ["en", "", { decimalMark: "either" }, "1,23|", "123|", "123"],
  ["en", "", { mode: "strict" }, "1,2345|", "12,345|", "12345"],
  ["en", ",_", {}, "1,234|", "1234|", "1234"],
  ["en", "+!", {}, "+5-|", "-5|", "-5"],
  ["en", "currency/USD", {}, "$|", "|", null],
  ["en", "currency/USD", {}, "-$|", "-|", null],
  ["en", "currency/USD", {}, "-|$5", "-|$5", "-5"],
  ["en", "currency/USD", {}, "$-|5", "-$|5", "-5"],
  ["en", "currency/USD", {}, "5|$1,234", "$5|1,234", "51234"],
  ["en", "currency/USD", {}, "USD 1234|", "$1,234|", "1234"],
  ["en", "currency/USD ()", {}, "-5|", "($5|)", "-5"],
  ["en", "currency/USD ()", {}, "($5|", "($5|)", "-5"],
  ["en", "currency/USD ()", {}, "|$5)", "$|5", "5"],
  ["en", "currency/CAD", {}, "C|$5", "CA$|5", "5"],
  ["en", "%x100", {}, "12.5|", "12.5|%", "0.125"],
  ["en", "unit/day unit-width-full-name", {}, "12| day", "12| days", "12"],
  ["en", "unit/day unit-width-full-name", {}, "1| days", "1| day", "1"],
  ["en", "unit/kilometer", {}, "12 k|", "12| km", "12"],
  ["en", "unit/kilometer", {}, "| km", "|", null],
  ["en", "unit/liter-per-100-kilometer", {}, "1234| L/100 km", "1,234| L/100 km", "1234"],
  ["en", "K", {}, "1.5k|", "1.5k|", "1500"],
  ["en", "K", {}, "2 mill|", "2 mill|", null],
  ["de", "currency/EUR", {}, "123\u00a0€4|", "1.234| €", "1234"],
  ["de", "currency/EUR", {}, "1.23|\u00a0€", "123| €", "123"],
  ["fr", "", {}, "1234.|", "1 234,|", "1234"],
  ["es", "", {}, "1234|", "1234|", "1234"],
  ["en-IN", "currency/INR", {}, "1234567|", "₹12,34,567|", "1234567"],
  ["en-IN", "currency/INR", {}, "Rs.500|", "₹500|", "500"],
  ["de-CH", "currency/CHF", {}, "-12|", "CHF-12|", "-12"],
  ["ar-EG", "", {}, "1234.5|", "١٬٢٣٤٫٥|", "1234.5"],
])("%s %j %j tidies %j", (locale, skeleton, options, typed, text, value) =>
  expect(edited(parserOf(locale, skeleton, options), typed)).toEqual([text, value]),
);

test.each([
  ["en", "", {}, "1x|2"],
  ["en", "", {}, "1.2.|"],
  ["en", "", {}, "1.234,5|"],
  ["en", "", {}, "1-|2"],
  ["en", "", {}, "--|5"],

  ["en", "", {}, "1\t2|"],
  ["en", "", { mode: "loose" }, "12x|"],
  ["en", "", { exponent: false }, "1e|"],
  ["en", "", { min: 0 }, "-|"],
  ["en", "+_", {}, "-5|"],
  ["en", "currency/USD", {}, "€5|"],
  ["fr", "currency/EUR", {}, "1€2|34"],
])("%s %j %j refuses the edit %j", (locale, skeleton, options, typed) =>
  expect(edited(parserOf(locale, skeleton, options), typed)).toBeUndefined(),
);

const en = NumberFormatter.withLocale("en");
const dashed = (locale) =>
  formatterOf(locale, "currency/EUR").precision(Precision.currency().trailingZeroDisplay("dash"));

test.each([
  [dashed("de"), "12,5|– €", "12,5| €", "12.5"],
  [dashed("de"), "12,–5| €", "12,5| €", "12.5"],
  [dashed("de"), "12|– €", "12| €", "12"],
  [dashed("de"), "-12,5|– €", "-12,5| €", "-12.5"],
  [dashed("de"), "123|,– €", "123|,– €", "123"],
  [dashed("en"), "€12.5|–", "€12.5|", "12.5"],
  [en.substitutes({ zero: "—" }), "—5|", "5|", "5"],
  [en.substitutes({ zero: "—" }), "5|—", "5|", "5"],
  [en.substitutes({ zero: "—" }), "—|", "—|", "0"],
  [en.substitutes({ zero: "-" }), "-5|", "-5|", "-5"],
  [en.substitutes({ nullish: "–" }), "–5|", "5|", "5"],
  [en.currency("USD").substitutes({ zero: "Free" }), "Fr5|ee", "$5|", "5"],
  [en.currency("USD").affixes({ suffix: " each" }), "$| each", "|", null],
  [en.currency("USD").affixes({ suffix: " each" }), "-$| each", "-|", null],
  [formatterOf("en", "currency/USD ()"), "($|)", "-|", null],
  [en.bounds({ max: 99 }), "99+|", "99+|", null],
  [en.bounds({ max: 99 }), "99|", "99|", "99"],
  [formatterOf("ar", "").bounds({ max: 99 }), "+99|", "+99|", null],
])("what a format writes in the place of digits is no sign and no digit: %#", (formatter, typed, text, value) =>
  expect(edited(NumberParser.of(formatter), typed)).toEqual([text, value]),
);

test("the caret is checked, and is at the end by default", () => {
  expect(parserOf("en", "").edit("1234").caret).toBe(5);
  expect(parserOf("en", "").edit("1234", null).caret).toBe(5);
  for (const caret of [-1, 5, 1.5]) expect(() => parserOf("en", "").edit("1234", caret)).toFailWith("INVALID_ARGUMENT");
});

test("after any keys, a field has the digits that were typed, and the caret is after the same one", () => {
  const keys = fc.array(fc.tuple(oneOf("1 2 7 9 5 0 . back"), fc.nat(20)), { minLength: 1, maxLength: 14 });
  const skeletons = oneOf(".00 currency/EUR currency/CHF unit/day unit/square-meter percent ()");
  fc.assert(
    fc.property(locales, skeletons, fc.boolean(), keys, (locale, skeleton, negative, presses) => {
      const formatter = formatterOf(locale, skeleton);
      const parser = NumberParser.of(formatter);
      const { digits, decimal } = formatter.resolvedOptions().symbols;
      // The model is the number in ASCII. The field's caret is found by an edit of the field's own text.
      let model = "8";
      let field = parser.edit(negative ? "-8" : "8");
      const glyph = (character) => (character === "." ? decimal : digits[character]);
      const endOf = (text, count) =>
        [...model.slice(0, count)].reduce(
          (at, character) => text.indexOf(glyph(character), at) + glyph(character).length,
          text.indexOf(glyph(model[0])),
        );
      for (const [key, place] of presses) {
        const count = place % (model.length + 1);
        if ((key === "." && (model.includes(".") || !count)) || (key === "back" && count < 2)) continue;
        const at = endOf(field.text, count);
        const [removed, typed] =
          key === "back" ? [glyph(model[count - 1]).length, ""] : [0, key === "." ? decimal : key];
        field = parser.edit(
          field.text.slice(0, at - removed) + typed + field.text.slice(at),
          at - removed + typed.length,
        );
        const next = key === "back" ? count - 1 : count + 1;
        model = model.slice(0, Math.min(count, next)) + (key === "back" ? "" : key) + model.slice(count);
        expect(Number(field.value)).toBe(Number((negative ? "-" : "") + model));
        expect(field.caret).toBe(endOf(field.text, next));
        expect(parser.parseDecimal(field.text)).toBe(field.value);
      }
    }),
    { numRuns: runs(300) },
  );
});
