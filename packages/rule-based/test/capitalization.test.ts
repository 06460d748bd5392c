import { RuleBasedFormatter } from "@digitsmith/rule-based";
import { localesWithWords } from "./locales";

const STYLES = ["sentence", "title", "upper"];

// The capitals are those of Unicode's SpecialCasing.txt and CLDR's casing transforms.
test.each([
  ["en", 121, "One hundred twenty-one", "One Hundred Twenty-One", "ONE HUNDRED TWENTY-ONE"],
  ["tr", 2002, "İki bin iki", "İki Bin İki", "İKİ BİN İKİ"],
  ["tr", 46, "Kırk altı", "Kırk Altı", "KIRK ALTI"],
  ["az", 2, "İki", "İki", "İKİ"],
  ["de", 31, "Ein\u00adund\u00addreißig", "Ein\u00adund\u00addreißig", "EIN\u00adUND\u00adDREISSIG"],
  ["de", 1e6, "Eine Million", "Eine Million", "EINE MILLION"],
  ["el", 21, "Είκοσι ένα", "Είκοσι Ένα", "ΕΙΚΟΣΙ ΕΝΑ"],
  ["ka", 2, "ორი", "ორი", "ᲝᲠᲘ"],
  ["uk", 5, "Пʼять", "Пʼять", "ПʼЯТЬ"],
  ["ja", 21, "二十一", "二十一", "二十一"],
])("%s %p", (locale, value, ...texts) =>
  expect(STYLES.map((style) => RuleBasedFormatter.spellout(locale).withCapitalization(style).format(value))).toEqual(
    texts,
  ),
);

test.each([
  ["nl", "title", "ijs en ijzer", "IJs En IJzer"],
  ["en", "title", "ijs", "Ijs"],
  ["el", "upper", "ρολόι ή προϊόν", "ΡΟΛΟΪ Ή ΠΡΟΪΟΝ"],
  ["hy", "upper", "և", "ԵՎ"],
  ["hr", "sentence", "ǆep", "ǅep"],
  ["en", "title", "o’clock 2nd", "O’clock 2nd"],
  ["en", "sentence", "2nd place", "2nd place"],
])("in %s, %s case of %j", (locale, style, text, expected) => {
  const formatter = RuleBasedFormatter.fromRules(`0: ${text};`, locale).withCapitalization(style);
  expect([formatter.format(0), formatter.parse(expected)]).toEqual([expected, 0]);
});

test("it outlasts a change of rule set, and leaves the first formatter as it was", () => {
  const en = RuleBasedFormatter.spellout("en");
  expect(en.withCapitalization("title").withRuleSet("spellout-ordinal").format(21)).toBe("Twenty-First");
  expect(en.format(21)).toBe("twenty-one");
});

test("an unknown capitalization is refused", () =>
  expect(() => RuleBasedFormatter.spellout("en").withCapitalization("uper")).toFailWith("INVALID_ARGUMENT", /"upper"/));

test("capitals parse back in every locale", () => {
  for (const locale of localesWithWords()) {
    for (const style of STYLES) {
      const formatter = RuleBasedFormatter.spellout(locale).withCapitalization(style);
      for (const value of [-36, 2749])
        expect([locale, formatter.parse(formatter.format(value))]).toEqual([locale, value]);
    }
  }
});
