import { RuleBasedFormatter } from "@digitsmith/rule-based";

const en = RuleBasedFormatter.spellout("en");
const major = { one: "{0} dollar", other: "{0} dollars" };
const minor = { one: "{0} cent", other: "{0} cents" };
const join = "{0} and {1}";

test.each([
  [1.01, "one dollar and one cent", "one and 01/100 dollars"],
  [1, "one dollar", "one and 00/100 dollars"],
  [0.05, "five cents", "zero and 05/100 dollars"],
  [0, "zero dollars", "zero and 00/100 dollars"],
  [1.999, "two dollars", "two and 00/100 dollars"],
  [0.125, "twelve cents", "zero and 12/100 dollars"],
  [-2.5, "minus two dollars and fifty cents", "minus two and 50/100 dollars"],
  [-0.01, "minus one cent", "minus zero and 01/100 dollars"],
  [-0.001, "zero dollars", "zero and 00/100 dollars"],
  [3n, "three dollars", "three and 00/100 dollars"],
])("%p", (amount, inWords, onCheque) => {
  expect(en.money({ major, minor, join }).format(amount)).toBe(inWords);
  expect(en.money({ major, minor: "fraction", join }).format(amount)).toBe(onCheque);
});

test("no digit is lost", () =>
  expect(en.money({ major, minor }).format("9007199254740993.07")).toMatch(/ninety-three dollars seven cents$/));

test.each([
  [{ minor: "{0} mills", digits: 3 }, 1.005, "one dollar five mills"],
  [{ minor: "fraction", digits: 3 }, 1.005, "one 005/1000 dollars"],
  [{ minor, digits: 0 }, 1.5, "two dollars"],
  [{}, 1.4, "one dollar"],
  [{ minor, roundingMode: "half-up" }, 1.005, "one dollar one cent"],
  [{ minor, roundingMode: "floor" }, -1.001, "minus one dollar one cent"],
  [{ minor, keepZeroParts: true }, 1, "one dollar zero cents"],
  [{ minor, keepZeroParts: true }, 0.01, "zero dollars one cent"],
  [{ minor: "$& {0}" }, 0.02, "$& two"],
])("the options %j", (options, amount, text) => expect(en.money({ major, ...options }).format(amount)).toBe(text));

test("each unit has its own plural forms and rule set", () => {
  const roubles = RuleBasedFormatter.spellout("ru").money({
    major: { one: "{0} рубль", few: "{0} рубля", other: "{0} рублей" },
    minor: { ruleSet: "spellout-cardinal-feminine", one: "{0} копейка", few: "{0} копейки", other: "{0} копеек" },
  });
  expect([2.02, 21.21, 11.11].map(roubles.format)).toEqual([
    "два рубля две копейки",
    "двадцать один рубль двадцать одна копейка",
    "одиннадцать рублей одиннадцать копеек",
  ]);
});

test.each([
  ["de", "{0} Euro", 1, "ein Euro"],
  ["es", { one: "{0} euro", many: "{0} de euros", other: "{0} euros" }, 21, "veintiún euros"],
  ["es", { one: "{0} euro", many: "{0} de euros", other: "{0} euros" }, 1e6, "un millón de euros"],
  ["sv", { one: "{0} krona", other: "{0} kronor" }, 1, "en krona"],
  ["ar", { two: "ريالان", other: "{0} ريال" }, -2, "ناقص ريالان"],
  ["ee", "cedi {0}", -2, "cedi eve xlẽyimegbee"],
  ["ja", "{0}円", -100, "マイナス百円"],
])("%s %j %p", (locale, unit, amount, text) =>
  expect(RuleBasedFormatter.spellout(locale).money({ major: unit }).format(amount)).toBe(text),
);

test.each([
  [
    "ru",
    { one: "один рубль", other: "{0} рублей" },
    [1, 21, 1001],
    ["один рубль", "двадцать один рубль", "одна тысяча один рубль"],
  ],
  ["fr", { one: "un euro", other: "{0} euros" }, [0, 1], ["zéro euro", "un euro"]],
  ["fr", { one: "l'euro", many: "beaucoup", other: "{0} euros" }, [0, 2e6], ["zéro euros", "deux millions euros"]],
  ["sl", { two: "par evrov", other: "{0} evrov" }, [2, 102], ["par evrov", "sto dva evrov"]],
  ["cy", { few: "teirpunt", other: "{0} punt" }, [3], ["teirpunt"]],
])("in %s, a form of %j without {0} is for one number", (locale, unit, amounts, texts) =>
  expect(amounts.map(RuleBasedFormatter.spellout(locale).money({ major: unit }).format)).toEqual(texts),
);

test("a form without {0} hides no cents", () => {
  const [fr, euro] = [RuleBasedFormatter.spellout("fr"), { one: "un euro", other: "{0} euros" }];
  expect(fr.money({ major: euro, minor: "fraction" }).format(1.5)).toBe("un 50/100 euro");
  expect(fr.money({ major: euro, minor: { one: "un sou", other: "{0} sous" }, keepZeroParts: true }).format(1)).toBe(
    "un euro zéro sou",
  );
});

test("a rule set and a capitalization of the formatter hold for the whole amount", () => {
  const verbose = en.withRuleSet("spellout-cardinal-verbose");
  expect(verbose.withCapitalization("sentence").money({ major, minor }).format(-101.02)).toBe(
    "Minus one hundred and one dollars two cents",
  );
  expect(en.withCapitalization("upper").money({ major }).format(1)).toBe("ONE DOLLAR");
});

test.each([
  [undefined, /must be an object/],
  [{}, /major unit/],
  [{ major: { one: "{0} dollar" } }, /"other"/],
  [{ major: "dollars" }, /\{0\}/],
  [{ major: { ...major, ones: "{0}" } }, /Did you mean "one"/],
  [{ major: { ...major, ruleSet: "feminine" } }, /no rule set/],
  [{ major, minor: "fractions" }, /\{0\}/],
  [{ major, minor, join: "{0} and" }, /\{0\} and \{1\}/],
  [{ major, minor, digits: -1 }, /digits/],
  [{ major, digits: 2 }, /needs a minor unit/],
  [{ major, roundingMode: "nearest" }, /half-even/],
])("the options %j are refused", (options, message) =>
  expect(() => en.money(options)).toFailWith("INVALID_ARGUMENT", message),
);

test("what is no amount, or has no words, is refused", () => {
  for (const amount of [NaN, Infinity, "abc", null])
    expect(() => en.money({ major }).format(amount)).toFailWith("INVALID_NUMBER");
  expect(() => en.money({ major, roundingMode: "unnecessary" }).format(1.5)).toFailWith("INEXACT");
  const unsigned = RuleBasedFormatter.fromRules("0: none; 1: one;", "en");
  expect(() => unsigned.money({ major }).format(-1)).toFailWith("INVALID_NUMBER");
});
