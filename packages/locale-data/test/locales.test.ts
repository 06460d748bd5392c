import { PLURAL_CATEGORIES } from "@digitsmith/base";
import { NumberFormatter, NumberParser, addLocaleData } from "@digitsmith/core";
import { availableLocales } from "@digitsmith/locale-data";
import { sectionOf, selectPlural, systemDataIn } from "@digitsmith/locale-data/internal";
import deCH from "@digitsmith/locale-data/de-CH";
import plurals from "cldr-core/supplemental/plurals.json";
import published from "cldr-core/availableLocales.json";
import { sampleOf } from "../../../tools/sweep";

test("every CLDR locale is there", () =>
  expect(availableLocales()).toEqual([...published.availableLocales.full].sort()));

// These follow from CLDR's aliases, likely subtags and parent locales.
test.each([
  ["de_DE.UTF-8@euro", "de"],
  [" DE-ch ", "de-CH"],
  ["de-Latn-CH-1996", "de-CH"],
  ["de-XX", "de"],
  ["iw-IL", "he"],
  ["sh", "sr-Latn"],
  ["tl", "fil"],
  ["en-UK", "en-GB"],
  ["zh-TW", "zh-Hant"],
  ["zh-HK", "zh-Hant-HK"],
  ["zh-CN", "zh"],
  ["zh-Hans-TW", "zh"],
  ["zh-yue", "yue"],
  ["sr-ME", "sr-Latn-ME"],
  ["es-JP", "es-419"],
  ["ca-ES-valencia", "ca-ES-valencia"],
  ["en-US-u-nu-thai-x-private", "en"],
  ["root", "und"],
  [["xx", "tlh", "fr-CA", "en"], "fr-CA"],
])("%j resolves to %s", (tag, id) => expect(NumberFormatter.withLocale(tag).resolvedLocale()).toBe(id));

test.each([
  ["../de"],
  ["de/units"],
  ["de\0"],
  ["constructor"],
  ["__proto__"],
  [""],
  ["de-"],
  [undefined],
  [5],
  [[]],
  [["*", "??"]],
])("%j is no tag", (tag) => {
  expect(() => NumberFormatter.withLocale(tag)).toFailWith("INVALID_LOCALE");
});

test("an unknown language or numbering system is not replaced", () => {
  expect(() => NumberFormatter.withLocale("xx")).toFailWith("MISSING_LOCALE_DATA");
  expect(() => NumberFormatter.withLocale("en-u-nu-roman").format(1)).toFailWith("INVALID_LOCALE");
});

test.each([
  ["de-DE", "€"],
  ["de-CH", "CHF"],
  ["de-JP", "¥"],
  ["de-u-cu-usd", "$"],
  ["de", "XXX"],
])("the regional currency of %s is %s", (tag, symbol) => {
  expect(NumberFormatter.withLocale(tag).currency("regional").formatToParts(1)).toContainEqual({
    type: "currency",
    value: symbol,
  });
});

test("addLocaleData takes modules and nothing else", () => {
  addLocaleData(deCH, { default: deCH });
  expect(NumberFormatter.withLocale("de-CH").format(1234.5)).toBe("1'234.5");
  for (const notData of ["de", {}, null]) expect(() => addLocaleData(notData)).toFailWith("INVALID_ARGUMENT");
});

test("plural rules put CLDR's own samples in their categories", () => {
  const languages = Object.entries(plurals.supplemental["plurals-type-cardinal"]).filter(([locale]) =>
    availableLocales().includes(locale),
  );
  const wrong = languages.flatMap(([locale, rules]) =>
    Object.entries(rules).flatMap(([key, rule]) =>
      rule
        .slice(rule.indexOf("@"))
        .match(/\d[\d.c]*/g)
        .filter((sample) => {
          const [mantissa, exponent = 0] = sample.split("c");
          const [whole, fraction = ""] = (exponent ? String(Number(`${mantissa}e${exponent}`)) : mantissa).split(".");
          return !key.endsWith(
            PLURAL_CATEGORIES[
              selectPlural(sectionOf(locale, "numbers").plurals, +whole, fraction.length, +fraction, +exponent)
            ],
          );
        })
        .map((sample) => `${locale} ${sample}`),
    ),
  );
  expect(languages.length).toBeGreaterThan(200);
  expect(wrong).toEqual([]);
});

// CLDR's rationalPattern, integerAndRationalPattern and its superSub variant, and its durationUnit patterns.
test("the patterns of fractions and durations follow the locale and the numbering system", () => {
  const fractionsOf = (id, system) => systemDataIn(sectionOf(id, "numbers"), system).fractions;
  expect(fractionsOf("en", "latn")).toEqual(["{0}⁄{1}", "{0}\u202f{1}", "{0}\u2060{1}"]);
  expect(fractionsOf("ru", "latn")[1]).toBe("{0}\u00a0{1}");
  expect(["latn", "arab"].map((system) => fractionsOf("ar-EG", system)[0])).toEqual(["{0}⁄{1}", "{1}⁄{0}"]);
  expect(sectionOf("fi", "units").durations).toEqual({ hm: "h.mm", hms: "h.mm.ss", ms: "m.ss" });
});

test("every locale writes every kind of format so that it can be read back", () => {
  const skeletons = [
    "%x100",
    "E0",
    "K currency/USD",
    "KK",
    "currency/CHF ()",
    "currency/EUR unit-width-full-name",
    "unit/day unit-width-full-name",
    "unit/gram-meter-per-square-second",
  ];
  const wrong = sampleOf(availableLocales()).flatMap((locale) =>
    skeletons.flatMap((skeleton) => {
      const formatter = NumberFormatter.forSkeleton(`${skeleton} precision-unlimited`).locale(locale);
      const parser = NumberParser.of(formatter, { mode: "strict" });
      return [2, -1000, 1234567.5]
        .filter((value) => parser.tryParse(formatter.format(value)) !== value)
        .map((value) => `${locale} ${skeleton} ${value}`);
    }),
  );
  expect(wrong).toEqual([]);
});
