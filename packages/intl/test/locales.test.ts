// Expected values are those of ECMA-402, and of UTS #35's "LocaleId Canonicalization".
import { fromIntlOptions } from "@digitsmith/core";
import { NumberFormat } from "@digitsmith/intl";
import { availableLocales } from "@digitsmith/locale-data";
import { sampleOf } from "../../../tools/sweep";
import { DEFAULT_REGIONS, IMPLIED_SCRIPTS } from "../src/built-in";

const localeOf = (locales, options) => new NumberFormat(locales, options).resolvedOptions().locale;

test.each([
  [undefined, "en"],
  [[], "en"],
  ["xx", "en"],
  ["und", "en"],
  ["en-US", "en-US"],
  ["DE-de", "de-DE"],
  ["de-US", "de"],
  ["de-CH-1996-x-private", "de-CH"],
  ["zh-TW", "zh-TW"],
  ["zh-Hant-US", "zh-Hant"],
  ["ca-ES-valencia", "ca-ES-valencia"],
  ["iw-IL", "he-IL"],
  ["th-u-ca-buddhist-nu-thai", "th-u-nu-thai"],
  ["hi-u-nu-native", "hi"],
  ["en-u-nu-arab-extra", "en"],
  ["en-x-u-nu-arab", "en"],
  ["xx-u-nu-arab", "en"],
  [["xx", "fr-CA", "de"], "fr-CA"],
  [{ length: 3, 2: { toString: () => "nl" } }, "nl"],
  [new Intl.Locale("pt-PT"), "pt-PT"],
  [[Object.assign(new Intl.Locale("it"), { toString: () => "de" })], "it"],
  [[...Array(500).fill("xx"), "ko"], "ko"],
  [`de-x${"-long".repeat(2e4)}`, "de"],
])("the locale of case %#", (locales, locale) => expect(localeOf(locales)).toBe(locale));

test("the option outranks the tag's numbering system, if it exists", () => {
  expect(localeOf("en-u-nu-thai", { numberingSystem: "ARAB" })).toBe("en");
  expect(new NumberFormat("en-u-nu-thai", { numberingSystem: "ARAB" }).format(1)).toBe("١");
  expect(new NumberFormat("en-u-nu-thai", { numberingSystem: `roman${"-abc".repeat(999)}` }).format(1)).toBe("๑");
});

test.each([
  ["EN-latn-us", "en-Latn-US"],
  ["deu-DD", "de-DE"],
  ["es-484", "es-MX"],
  ["sh", "sr-Latn"],
  ["sh-Cyrl", "sr-Cyrl"],
  ["no-nynorsk", "nn"],
  ["art-lojban", "jbo"],
  ["sv-aaland", "sv-AX"],
  ["ja-Latn-hepburn-heploc", "ja-Latn-alalc97"],
  ["sl-rozaj-biske-1994", "sl-1994-biske-rozaj"],
  ["de-z-zz-u-foo-bar-nu-latn-kn-true-kb-yes-nu-arab-a-aa-x-B-a", "de-a-aa-u-bar-foo-kb-kn-nu-latn-z-zz-x-b-a"],
  ["en-t-IW-Hebr-s0-ascii-d0-hex", "en-t-he-hebr-d0-hex-s0-ascii"],
])("%s is %s", (typed, canonical) => expect(NumberFormat.supportedLocalesOf(typed)).toEqual([canonical]));

test("supportedLocalesOf keeps the order, without repeats", () => {
  expect(NumberFormat.supportedLocalesOf(["fr", "zxx", "he", "FR", "iw", "de-XX"])).toEqual(["fr", "he", "de-XX"]);
});

test.each([
  ...[
    "",
    "de_DE",
    " de",
    "de-",
    "de--DE",
    "root",
    "x-foo",
    "i-klingon",
    "zh-yue",
    "de-1996-1996",
    "\u212ao",
    "en-US-US",
  ],
  ...[
    "en-u",
    "en-x",
    "en-x-",
    "en-u-x-a",
    "en-u-a1",
    "en-u-nu-latn-u-ca-roc",
    "en-a-b",
    "en-t-d0",
    "en-t-en-0",
    "en-t-root",
  ],
])("%j is no tag", (tag) => expect(() => new NumberFormat(["de", tag])).toThrow(RangeError));

test.each([[null], [[5]], [[undefined]], [{ length: 1n }]])("%p is no list of tags", (locales) =>
  expect(() => new NumberFormat(locales)).toThrow(TypeError),
);

test("every tag that is available has the data that the builder takes for it", () => {
  const withRegions = DEFAULT_REGIONS.split(" ").map((entry) => entry.replace(/([A-Z]{2}|\d{3})$/, "-$1"));
  const tags = [...availableLocales(), ...withRegions, ...Object.values(IMPLIED_SCRIPTS).join(" ").split(" ")];
  const options = { style: "currency", currency: "USD", notation: "compact" };
  for (const tag of sampleOf(tags.filter((tag) => tag !== "und"))) {
    const text = fromIntlOptions(options).locale(tag).format(-1234567);
    expect([localeOf(tag), new NumberFormat(tag, options).format(-1234567)]).toEqual([tag, text]);
  }
});
