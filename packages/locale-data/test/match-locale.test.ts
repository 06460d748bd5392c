import { matchLocale } from "@digitsmith/core";
import { availableLocales } from "@digitsmith/locale-data";
import { nearestSupported, subtagsFor } from "@digitsmith/locale-data/internal";
import { sampleOf } from "../../../tools/sweep";

// These follow from CLDR's aliases, likely subtags and parent locales.
test.each([
  [["de-AT", "en"], ["en", "de-CH", "de"], "de"],
  ["de-AT", ["en", "de-CH"], "de-CH"],
  ["en-AU", ["en-US", "en-GB"], "en-GB"],
  ["en-PR", ["en-GB", "en-US"], "en-US"],
  ["en-DE", ["en-GB", "en-US", "en-NL"], "en-NL"],
  ["es-MX", ["es", "es-419"], "es-419"],
  ["es-JP", ["es", "es-AR"], "es-AR"],
  ["pt-PT", ["en", "pt-BR"], "pt-BR"],
  ["pt-AO", ["pt-BR", "pt-PT"], "pt-PT"],
  ["zh-HK", ["en", "zh-CN", "zh-TW"], "zh-TW"],
  ["zh-MO", ["zh-TW", "zh-HK"], "zh-HK"],
  ["zh-SG", ["zh-TW", "zh-Hans"], "zh-Hans"],
  [["zh-TW", "ja"], ["en", "zh", "ja"], "ja"],
  ["sr-ME", ["en", "sr", "sr-Latn"], "sr-Latn"],
  ["hi-Latn", ["fr", "hi", "en-IN"], "fr"],
  ["de-DE", ["de", "de-DE"], "de-DE"],
  ["de-AT", ["de-DE", "de"], "de"],
  ["pt_BR.UTF-8", ["en_US", "pt_br"], "pt_br"],
  ["he-IL", ["en", "iw"], "iw"],
  [new Intl.Locale("fr-CA-u-nu-arab"), ["en", "fr"], "fr"],
  ["xx, ja;q=0.9, iw;q=0.5", ["en", "he"], "he"],
  ["de;q=0, fr;q=0.1", ["en", "de", "fr"], "fr"],
  ["tlh-US", ["en", "tlh"], "tlh"],
  [["*", undefined, "../de"], ["fr", "de"], "fr"],
  [[], ["fr", "en"], "fr"],
  ["", ["fr", "en"], "fr"],
  [null, ["fr", "en"], "fr"],
])("%j among %j is %s", (requested, supported, match) => expect(matchLocale(requested, supported)).toBe(match));

test.each([
  ["de", [], "INVALID_ARGUMENT"],
  ["de", "de", "INVALID_ARGUMENT"],
  ["de", ["de", "d e"], "INVALID_LOCALE"],
  ["de", ["de", 5], "INVALID_LOCALE"],
  [5, ["de"], "INVALID_LOCALE"],
  [Array(101).fill("de"), ["de"], "LIMIT_EXCEEDED"],
])("case %# throws", (requested, supported, code) => expect(() => matchLocale(requested, supported)).toFailWith(code));

test("a supported locale matches itself, among all the others of its language", () => {
  const all = availableLocales();
  const siblingsOf = (id) => all.filter((other) => other.split("-")[0] === id.split("-")[0]);
  expect(sampleOf(all, 150).filter((id) => matchLocale(id, siblingsOf(id)) !== id)).toEqual([]);
});

test("a compiler is told the subtags that matter, and where nothing matches", () => {
  expect(subtagsFor("sr").languages).toEqual(expect.arrayContaining(["sr", "sh", "srp"]));
  expect(subtagsFor("en").others).toEqual(expect.arrayContaining(["gb", "uk", "826", "001", "dsrt", "us"]));
  expect([subtagsFor("de").others, subtagsFor("de", ["BR"]).others].map((each) => each.includes("bra"))).toEqual([
    false,
    true,
  ]);
  expect(["de-AT", "nl"].map((tag) => nearestSupported(tag, ["en", "de"]))).toEqual(["de", undefined]);
});
