// The field's editing without a page. tools/browser/ has the tests with real keys.
import { compile } from "@digitsmith/compiler";
import { Notation, NumberFormatter, NumberParser, Precision, Scale } from "@digitsmith/core";
import { availableLocales } from "@digitsmith/locale-data";
import fc from "fast-check";
import { runs, sampleOf } from "../../../tools/sweep";
import { featureMixes } from "../../core/test/feature-mixes";
import { afterChange, setupOf } from "../src/changes";
import { isBelow, plainOf, stepped, sum } from "../src/values";

const f = (locale, skeleton = "") => NumberFormatter.forSkeleton(skeleton).locale(locale);
const en = f("en");
const usd = f("en", "currency/USD");

/** "<" is Backspace, "«" moves the caret left, and text in square brackets is pasted. */
function edited(formatter, keys, options = {}) {
  const setup = setupOf(formatter, options);
  let entry = setup.entryOf(options.value ?? null);
  for (const [key, pasted] of keys.matchAll(/\[(.*?)\]|./gsu)) {
    const end = setup.write(entry).stops[entry.caret];
    const change =
      key === "<"
        ? { start: Math.max(0, end - 1), end, text: "", direction: -1 }
        : { start: end, end, text: pasted ?? key, isTyped: pasted === undefined };
    entry =
      key === "«" ? { ...entry, caret: entry.caret - 1, run: undefined } : (afterChange(entry, change, setup) ?? entry);
  }
  const value = setup.valueIn(entry);
  return { text: setup.write(entry).text.replace(/\s/g, " "), value, left: setup.valueIn(setup.entryOf(value)) };
}

test.each([
  ["en", "currency/USD", "1,2", "$1.2"],
  ["en", "currency/USD", "1,234,567.89", "$1,234,567.89"],
  ["en", "currency/USD", "1,234,5", "$1,234.5"],
  ["en", "currency/USD", "1,2345", "$12,345"],
  ["en", "currency/USD", "1.234,56", "$1,234.56"],
  ["en", "currency/USD", "1.234.567", "$1,234,567"],
  ["en", "currency/USD", "1.234.", "$1.23"],
  ["en", "currency/USD", "85,50,", "$85.50"],
  ["en", "currency/USD", "1..5", "$1.5"],
  ["en", "currency/USD", "1 234,5", "$1,234.5"],
  ["en", "currency/USD", "0,125", "$0.12"],
  ["en", "currency/USD", "1234,567", "$1,234.56"],
  ["en", "currency/USD", "[1234],567", "$1,234,567"],
  ["en", "currency/USD", "1,29<34", "$1,234"],
  ["en", "currency/USD", "1,234<", "$123"],
  ["en", "currency/USD", "1234«««,", "$1,234"],
  ["en", "currency/USD", "1234««,", "$12.34"],
  ["en", "currency/USD", "12.00««««.5", "$1.52"],
  ["en", "currency/USD", "12.-", "$12."],
  ["en", "currency/USD", "5²", "$5"],
  ["en", "", "3,14159", "3.14159"],
  ["en", ",_", "1,234", "1234"],
  ["en", "+_", "-5", "5"],
  ["en", "currency/JPY", "10,000", "¥10,000"],
  ["en", "currency/JPY", "123««.", "¥123"],
  ["en", "currency/JPY", "12.5<", "¥1"],
  ["en-IN", "currency/INR", "12,34,567.5", "₹12,34,567.5"],
  ["de", "currency/EUR", "1,234.56", "1.234,56 €"],
  ["de", ".", "1234.56", "1.234"],
  ["de-CH", ".00", "1'234,5", "1'234.5"],
  ["fr", ".00", "1.239", "1,23"],
  ["es", ".00", "1.234", "1234"],
  ["ar-EG", ".00", "1,234.5", "١٬٢٣٤٫٥"],
  ["en", "", "१२𝟑๔", "1,234"],
  ["zh", "numbering-system/hanidec", "一2〇", "一二〇"],
  ["en", "unit/day unit-width-full-name", "12<", "1 day"],
  ["en", "unit/liter-per-100-kilometer", "1000<", "100 L/100 km"],
  ["ar", "unit/day unit-width-full-name", "2", "2 يومًا"],
])("%s %j: the keys %j give %j", (locale, skeleton, keys, text) =>
  expect(edited(f(locale, skeleton), keys).text).toBe(text),
);

test.each([
  [usd, "15,40", "15.4"],
  [usd, "1,2345", "1.23"],
  [usd, " 1 234,5\n", "1234.5"],
  [usd, "12.-", "12"],
  [usd, "5-", "-5"],
  [f("pl", "currency/PLN unit-width-full-name"), "5 złotego polskiego", "5"],
  [f("en", "unit/day unit-width-full-name"), "1 day", "1"],
  [f("en", "%x100"), "12.5 %", "0.125"],
  [f("ja", "currency/JPY"), "¥1,234", "1234"],
  ...["1e5", "1.5M", "€5", "12 34", "1\t234", "1.2.3", "1$2", "5-7", "", "."].map((text) => [usd, text, null]),
  [f("en", "unit/kilometer"), "5 m", null],
  [f("en", "+_"), "-5", null],
])("pasted text is read whole or refused: %#", (formatter, text, value) =>
  expect(edited(formatter, `[${text}]`).value).toBe(value),
);

test("a limit on the integer stops keys, and refuses a paste whole", () => {
  const typed = (keys, options) => edited(usd, keys, { maxIntegerDigits: 4, ...options }).text;
  expect(["1,234,567", "1234««5", "[123456]", "1234.5«<"].map((keys) => typed(keys))).toEqual([
    "$1,234",
    "$1,234",
    "",
    "$1,234.5",
  ]);
  expect(typed("123456789", { entry: "till" })).toBe("$1,234.56");
});

test("a till shifts a value that the page has set, and takes a paste as an amount", () => {
  expect(edited(f("en", ".##"), "5", { entry: "till", value: "25" }).text).toBe("250.05");
  expect(edited(usd, "1[25]", { entry: "till" }).text).toBe("$25.00");
  expect(edited(usd, "1234««<", { entry: "till" }).text).toBe("$1.34");
});

test.each([
  [f("en", "currency/CHF precision-currency-cash"), "1.27", "CHF 1.27", "1.25"],
  [f("en", "precision-increment/500"), "1234", "1,234", "1000"],
  [f("en", "@@"), "0.001234", "0.001234", "0.0012"],
  [f("en", "K"), "999999", "999,999", "1000000"],
  [f("de", "KK"), "-1234567", "-1.234.567", "-1200000"],
  [f("en", "E0 @@"), "1234", "1,234", "1200"],
  [f("en", "permille scale/1000"), "5", "5‰", "0.005"],
  [f("en", ". rounding-mode-ceiling"), "[0.001]", "1", "1"],
  [f("en", ".0 rounding-mode-unnecessary"), "[1.25]", "1.25", "1.25"],
  [f("en", "+? .0"), "-0.0", "-0.0", "0"],
  [f("en", ". decimal-always"), "12", "12", "12"],
  [usd.fromMinorUnits(), "12.5", "$12.5", "1250"],
  [f("de", "currency/EUR").precision(Precision.currency().trailingZeroDisplay("dash")), "12,", "12, €", "12"],
  [usd.substitutes({ zero: "Free" }), "0", "$0", "0"],
  [en.bounds({ max: 99 }), "995", "995", "995"],
  [en.bounds({ tiny: "0.01" }), "0.002", "0.002", "0.002"],
  [en.affixes({ prefix: "Q3 " }), "33<", "Q3 3", "3"],
  [en.unit("byte").autoPrefix("decimal").precision(Precision.maxFraction(1)), "1234", "1,234 byte", "1200"],
])(
  "the format is edited as plain digits, and the value that is left is the one shown: %#",
  (formatter, keys, text, left) => expect(edited(formatter, keys)).toMatchObject({ text, left }),
);

test("a format that shows another number than the value is refused", () => {
  const others = [
    en.unit("mile").convertFrom("kilometer"),
    en.scale(Scale.byValue(12)),
    en.notation(Notation.radix(16)),
  ];
  for (const formatter of others) expect(() => setupOf(formatter, {})).toFailWith("INVALID_ARGUMENT");
});

test("in each locale, an amount is read as meant from its own text and from either keypad", () => {
  for (const locale of sampleOf(availableLocales())) {
    const formatter = f(locale, "currency/EUR ()");
    const [text, bare] = [formatter, formatter.unitWidth("hidden").sign("never")].map((each) =>
      each.format(-1234567.5),
    );
    for (const keys of [`[${text}]`, `-${bare.replace(/\p{Cf}/gu, "")}`, "-1234567.5", "-1234567,5"]) {
      const typed = edited(formatter, keys);
      expect([locale, keys, typed.value]).toEqual([locale, keys, "-1234567.5"]);
      expect(NumberParser.of(formatter).parseDecimal(typed.text)).toBe("-1234567.5");
    }
  }
});

const multipliesByDecimalMark = (formatter) =>
  formatter
    .formatToParts(30)
    .some(
      ({ type, value }) => type === "exponentSeparator" && value[0] === formatter.resolvedOptions().symbols.decimal,
    );

test("a format whose times sign is its decimal mark is refused, since 3·10¹ has two readings", () => {
  const powers = (locale) =>
    NumberFormatter.withLocale(locale).notation(Notation.scientific().withSuperscript()).symbols({ decimal: "·" });
  expect(["de", "en"].map((locale) => multipliesByDecimalMark(powers(locale)))).toEqual([true, false]);
  expect(() => setupOf(powers("de"), {})).toFailWith("INVALID_ARGUMENT");
  expect(edited(powers("en"), "30").value).toBe("30");
});

test("whichever features meet, the keys give their number, and leaving gives the one that is shown", () => {
  const otherNumber = "radix converted usage scale negativeScale".split(" ");
  const otherDigits =
    "bounds fraction glyphs mixed maxUnits omitZeroUnits unitSeparator clock autoPrefix truncated".split(" ");
  const amounts = fc.tuple(fc.integer({ min: -99999, max: 99999 }), fc.constantFrom("", ".5", ",5"));
  fc.assert(
    fc.property(featureMixes({ never: otherNumber }), amounts, ({ formatter, names }, [integer, fraction]) => {
      const isPlain = !names.some((name) => otherDigits.includes(name));
      let setup;
      try {
        setup = setupOf(formatter, {});
      } catch (error) {
        // Such a format may have no text in which 30 is 30.
        const isEditable = isPlain && !names.includes("magnitude") && !multipliesByDecimalMark(formatter);
        expect([error.code, isEditable]).toEqual(["INVALID_ARGUMENT", false]);
        return;
      }
      const keys = `${setup.hasNegatives ? integer : Math.abs(integer)}${setup.maxFraction ? fraction : ""}`;
      const { value, left } = edited(formatter, keys);
      const shift = Math.log10(formatter.resolvedOptions().scale ?? 1);
      expect(plainOf(value, shift)).toBe(keys.replace(",", "."));
      if (isPlain) expect(Number(plainOf(left, shift)) + 0).toBe(Number(formatter.describe(value).rounded) + 0);
      if (Number(left)) expect(formatter.format(left)).toBe(formatter.format(value));
    }),
    { numRuns: runs(1000) },
  );
});

test("a compiled format is edited as the builder's is", () => {
  const skeletons = ["currency/EUR ()", "currency/JPY", "%x100 .#", "K", "@@ ,_", "unit/day unit-width-full-name"];
  const locales = ["en-IN", "es", "ar-EG", "pt-CV"];
  const { code } = compile(Object.fromEntries(skeletons.map((each, index) => [`f${index}`, each])), { locales });
  const script = code.replace(/^export \{ (\w+) as \w+ \};/gm, "formats.push($1);").replace(/^export /gm, "");
  const formats = new Function(`const formats = []; ${script}; return formats;`)();
  skeletons.forEach((skeleton, index) => {
    for (const locale of locales)
      for (const keys of ["-1234567,891", "1234", "0.0012", "12<"])
        expect(edited(formats[index].locale(locale), keys)).toEqual(edited(f(locale, skeleton), keys));
  });
});

test("values are exact", () => {
  expect(["007.50", ".5", "-1e-7", 1e21, "100", 5n].map((each) => plainOf(each))).toEqual([
    "7.5",
    "0.5",
    "-0.0000001",
    `1${"0".repeat(21)}`,
    "100",
    "5",
  ]);
  expect([stepped("0.2", "0.1", 1), stepped(null, "1", 1, "5"), stepped("9", "1", -1, "0", "5")]).toEqual([
    "0.3",
    "5",
    "5",
  ]);
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt(), fc.integer({ min: -90, max: 5 }), (a, b, power) => {
      expect(sum(plainOf(a, power), plainOf(b, power), -1)).toBe(plainOf(`${a - b}e${power}`));
      expect(isBelow(plainOf(a, power), plainOf(b, power))).toBe(a < b);
    }),
    { numRuns: runs(300) },
  );
});
