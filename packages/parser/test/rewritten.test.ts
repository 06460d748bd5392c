// Rewrites formatted text as the world does, in every locale.
import { NumberFormatter, NumberParser } from "@digitsmith/core";
import fc from "fast-check";
import { availableLocales } from "@digitsmith/locale-data";
import { sampleOf } from "../../../tools/sweep";

const REFUSED = undefined;
const grouped = (integer, mark) => integer.replace(/\B(?=(\d{3})+$)/g, mark);

/** Each gives a text and its value. `own` is the formatter's digits and marks for the amount, without affixes. */
const REWRITES = {
  brackets: ({ text, value }) => [`(${text})`, -value],
  "trailing minus": ({ own, value }) => [`${own}-`, -value],
  "a dash for no cents": ({ ownWhole, decimal, whole }) => [
    `${ownWhole}${decimal}–`,
    decimal === "$" ? REFUSED : +whole,
  ],
  apostrophe: ({ text, value }) => [`'${text}`, value],
  exponent: ({ whole, cents, value }) => [`${whole[0]}.${whole.slice(1)}${cents}E+0${whole.length - 1}`, value],
  "a dot": ({ whole, cents, value, group }) => [`${whole}.${cents}`, group === "." ? REFUSED : value],
  "dots and a comma": ({ whole, cents, value }) => [`${grouped(whole, ".")},${cents}`, value],
  "commas and a dot": ({ whole, cents, value }) => [`${grouped(whole, ",")}.${cents}`, value],
  "spaces and a comma": ({ whole, cents, value }) => [`${grouped(whole, " ")},${cents}`, value],
  "the code first": ({ own, value }) => [`EUR ${own}`, value],
  "the symbol last": ({ own, value }) => [`-${own}€`, -value],
  "symbol and code": ({ own, value }) => [`€${own} eur`, value],
  "the name": ({ named, value }) => [named, value],
  "the symbol for the decimal mark": ({ whole, cents, value }) => [`${whole}€${cents}`, value],
  "a mark that is neither the locale's": ({ whole, decimal, group }) => {
    const mark = [",", "."].find((each) => each !== decimal && each !== group.replace("،", ",") && decimal !== "٫");
    return [`${whole.slice(0, 2)}${mark ?? "\t"}${whole.slice(-3)}`, REFUSED];
  },
  "a tab": ({ whole }) => [`${whole.slice(0, 3)}\t${whole.slice(-3)}`, REFUSED],
  "two signs": ({ text }) => [`(-${text})`, REFUSED],
  "another currency": ({ own }) => [`${own} CHF`, REFUSED],
  "a magnitude": ({ compact }) => [compact, REFUSED],
  "a debit mark": ({ text }) => [`${text} DR`, REFUSED],
};

function amountIn(locale, whole, cents) {
  const formatterOf = (skeleton) => NumberFormatter.forSkeleton(`currency/EUR ${skeleton}`).locale(locale);
  const formatter = formatterOf("");
  const value = Number(`${whole}.${cents}`);
  const textOf = (...types) =>
    formatter
      .formatToParts(value)
      .flatMap((part) => (types.includes(part.type) ? part.value : []))
      .join("");
  return {
    ...formatter.resolvedOptions().symbols,
    formatter,
    whole,
    cents,
    value,
    text: formatter.format(value),
    own: textOf("integer", "group", "decimal", "fraction"),
    ownWhole: textOf("integer", "group"),
    named: formatterOf("unit-width-full-name").format(value),
    compact: formatterOf("K").format(5e8),
  };
}

test("rewritten text has its value in every locale, or is refused where it has two", () => {
  const all = ["en", "de-CH", "ar-EG", "pt-CV", ...sampleOf(availableLocales(), 4)];
  const amounts = fc.sample(fc.tuple(fc.integer({ min: 1000, max: 999_999_999 }), fc.integer({ min: 10, max: 99 })), {
    numRuns: all.length,
    seed: 15,
  });
  const wrong = all.flatMap((locale, index) => {
    const amount = amountIn(locale, ...amounts[index].map(String));
    const mode = index % 4 ? "lenient" : "loose";
    const { tryParse } = NumberParser.of(amount.formatter, { mode });
    return Object.entries(REWRITES).flatMap(([name, rewrite]) => {
      const [text, expected] = rewrite(amount);
      const actual = tryParse(text);
      return actual === expected ? [] : `${locale} ${mode}, ${name}: ${text} is ${actual}, not ${expected}`;
    });
  });
  expect(wrong).toEqual([]);
}, 120_000);
