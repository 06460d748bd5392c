import { RuleBasedFormatter } from "@digitsmith/rule-based";
import fc from "fast-check";
import { localesWithWords } from "./locales";

const words = (locale) => RuleBasedFormatter.spellout(locale);
const roman = RuleBasedFormatter.numberingSystem("roman-upper");

function outcomeOf(formatter, text) {
  try {
    return formatter.parse(text);
  } catch (error) {
    return error;
  }
}

describe.each([
  [
    "one is left out, added, or an article",
    [
      ["en", "a thousand", 1000],
      ["en", "a hundred and five", 105],
      ["en", "hundred", 100],
      ["en", "one million a hundred thousand", 1_100_000],
      ["en-IN", "a lakh", 100_000],
      ["de", "hundert", 100],
      ["de", "zweitausendhundertelf", 2111],
      ["de", "Million", 1e6],
      ["ru", "тысяча двести", 1200],
      ["ro", "o sută", 100],
      ["es", "un mil", 1000],
      ["nl", "eenhonderd", 100],
      ["ja", "一千万", 1e7],
      ["sw", "mia", 100],
    ],
  ],
  [
    "hundreds are counted past ten",
    [
      ["en", "twelve hundred", 1200],
      ["en", "nineteen hundred and five", 1905],
      ["de", "neunzehnhundertvierundachtzig", 1984],
      ["fr", "douze cents", 1200],
      ["hi", "बारह सौ", 1200],
    ],
  ],
  [
    "a sign or a fraction is said another way",
    [
      ["en", "negative five", -5],
      ["nl", "minus vijf", -5],
      ["en", "minus point five", -0.5],
      ["en", "three point oh five", 3.05],
      ["en", "one point zero", 1],
      ["en", "one point five million", 1_500_000],
      ["de", "eins Komma fünf Millionen", 1_500_000],
    ],
  ],
  [
    "accents, hyphens and joining words differ",
    [
      ["es", "dieciseis", 16],
      ["tr", "kirk uc", 43],
      ["de", "zwoelf", 12],
      ["vi", "hai muoi", 20],
      ["vi", "muoi hai", 12],
      ["ru", "трех", 3],
      ["fr", "quatre vingt", 80],
      ["fr", "deux cents trois", 203],
      ["de", "tausendundeins", 1001],
      ["en", "two thousand, five hundred and six", 2506],
    ],
  ],
])("%s", (_, cases) =>
  test.each(cases)("%s %j", (locale, text, value) => expect(words(locale).parse(text)).toBe(value)),
);

test.each([
  ["en", "a"],
  ["en", "a ten"],
  ["en", "one ten"],
  ["en", "thousand hundred"],
  ["en", "nineteen eighty-four"],
  ["en", "one thousand twelve hundred"],
  ["en", "one hundred and and five"],
  ["en", "zero hundred five"],
  ["en", "minus minus five"],
  ["en", "point five hundred"],
  ["en", "twenty, five"],
  ["en", "twenty - five"],
  ["en", "twenty\tfive"],
  ["de", "drei-zehn"],
  ["fr", "dix cents"],
  ["fr", "un cent"],
  ["ru", "тысяч"],
  ["ga", ", a dó"],
  ["ja", "二-十"],
  ["th", "พันห้า"],
  ["zh", "一万二"],
])("%s %j is not read as another number", (locale, text) =>
  expect(() => words(locale).parse(text)).toFailWith("PARSE"),
);

test.each(["I-V", "I V", "X–X", "X\nI"])("the numerals %j are not joined", (text) =>
  expect(outcomeOf(roman, text)).toMatchObject({ code: "PARSE", reason: "ambiguous", index: 2 }),
);

test.each([
  ["one hundred apples", 12, '"apples" is an unknown word'],
  ["one hundered", 4, '"hundered" is an unknown word. Did you mean "hundred"?'],
  ["twenty twenty", 7, 'two numbers, "twenty" and "twenty"'],
  ["five minus", 5, '"minus" cannot follow "five"'],
  ["one hundred and", 12, 'a word is missing beside "and"'],
  ["5 million", 0, '"5" is in figures'],
  [" ", 0, "it is empty"],
])("the refusal of %j names the part at fault", (text, index, cause) =>
  expect(outcomeOf(words("en"), text)).toMatchObject({ code: "PARSE", index, message: expect.stringContaining(cause) }),
);

test("a refusal shows how the rules would write the number", () =>
  expect(() => RuleBasedFormatter.ordinal("en").parse("22th")).toFailWith("PARSE", /22 is written "22nd"/));

test.each(["(5)th", "5-0th", "5th-", "1e3th", "'5th", "1,0,13th", "1\t013th", "1.013th"])(
  "figures in a rule are not read as %j",
  (text) => expect(() => RuleBasedFormatter.ordinal("en").parse(text)).toFailWith("PARSE"),
);

test.each([
  ["#,##0", "1 013", 1013],
  ["#,##,##0", "1,00,000", 100_000],
  ["0%", "-50%", -0.5],
  ["0.00E0", "1.25E-3", 0.00125],
  ["0.0 'kg'", "2.5 kg", 2.5],
])("figures of the pattern %s are read", (pattern, text, value) =>
  expect(RuleBasedFormatter.fromRules(`0: =${pattern}=;`, "en").parse(text)).toBe(value),
);

test("a hyphen that is a sign, or a comma that is a decimal mark, is never taken as left out", () => {
  const own = RuleBasedFormatter.fromRules("-x: ->>; x.x: <<,>>; 0: =%spellout-cardinal=;", "en");
  expect([own.parse("a thousand"), own.parse("-a thousand")]).toEqual([1000, -1000]);
  expect(() => own.parse("one five")).toFailWith("PARSE");
});

test("in every locale, words without accents, hyphens, commas or a first one keep their value or are refused", () => {
  const integers = fc.oneof(fc.integer({ min: -200, max: 2100 }), fc.nat(1e6));
  let [tried, refused] = [0, 0];
  for (const locale of localesWithWords()) {
    const formatter = words(locale);
    const [hundred, one] = [formatter.format(100), formatter.format(1)];
    if (hundred.startsWith(`${one} `))
      expect([locale, formatter.parse(hundred.slice(one.length))]).toEqual([locale, 100]);
    fc.assert(
      fc.property(integers, (value) => {
        const typed = formatter
          .format(value)
          .normalize("NFD")
          .replace(/[\u0300-\u036f,]/g, "")
          .replace(/[-\u00ad]/g, " ");
        const outcome = outcomeOf(formatter, typed);
        tried++;
        if (outcome.code === "PARSE") refused++;
        else expect([locale, typed, outcome]).toEqual([locale, typed, value]);
      }),
      { numRuns: 8 },
    );
  }
  expect(refused / tried).toBeLessThan(0.02);
});

test("a fraction of as many words as a text may have is read", () =>
  expect(words("en").parseDecimal(`one point${" two".repeat(2490)}`)).toBe(`1.${"2".repeat(2490)}`));
