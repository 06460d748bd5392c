import { NumberFormatter } from "@digitsmith/core";
import { availableLocales } from "@digitsmith/locale-data";
import { keywordOf, regionOf, resolveLocale } from "@digitsmith/locale-data/internal";
import { DecimalFormat } from "@digitsmith/pattern-compat";
import { RuleBasedFormatter } from "@digitsmith/rule-based";
import aliases from "cldr-core/supplemental/aliases.json";
import territories from "cldr-core/supplemental/territoryInfo.json";

const { languageAlias, territoryAlias } = aliases.supplemental.metadata.alias;
const idOf = (locales) => NumberFormatter.withLocale(locales).resolvedLocale();

describe("a device's spelling means the same as the BCP 47 tag", () => {
  test.each([
    ["sr@latin", "sr-Latn"],
    ["sr_RS.UTF-8@latin", "sr-Latn-RS"],
    ["sr_ME@cyrillic", "sr-Cyrl-ME"],
    ["uz_UZ@cyrillic.UTF-8", "uz-Cyrl-UZ"],
    ["ks_IN@devanagari", "ks-Deva-IN"],
    ["sr@Latn", "sr-Latn"],
    ["ca_ES@valencia", "ca-ES-valencia"],
    ["no_NO@nynorsk", "nn-NO"],
    ["zh_TW.Big5@euro", "zh-Hant-TW"],
    ["de_DE.ISO_8859-15@euro", "de-DE"],
    ["zh_TW@quot", "zh-Hant-TW"],
    ["C", "en"],
    ["C.UTF-8", "en"],
    ["POSIX", "en"],
    ["zh_HK_#Hans", "zh-Hans-HK"],
    ["sr__#Latn", "sr-Latn"],
    ["sr_RS_#Latn_u-nu-thai", "sr-Latn-RS-u-nu-thai"],
    ["sr_RS_#Latn-u-nu-thai", "sr-Latn-RS-u-nu-thai"],
    ["th_TH_TH_#u-nu-thai", "th-TH-u-nu-thai"],
    ["ja_JP_JP_#u-ca-japanese", "ja-JP"],
    ["ar__#u-nu-arab", "ar-u-nu-arab"],
    ["no_NO_NY", "nn-NO"],
    ["be__TARASK", "be-tarask"],
    ["zh-rTW", "zh-TW"],
    ["b+sr+Latn", "sr-Latn"],
    ["eng-USA", "en-US"],
    ["de_CHE", "de-CH"],
    ["zh-cmn-Hant", "zh-Hant"],
    ["sv-aaland", "sv-AX"],
    ["el-GR-polytoni", "el-polyton"],
    ["en_NZ@rg=uszzzz", "en-NZ-u-rg-uszzzz"],
    ["ar_EG@calendar=islamic-civil;numbers=latn", "ar-EG-u-nu-latn"],
    ["hi@numbers=traditional", "hi-u-nu-traditio"],
    ["de@currency=USD;timezone=America/Los_Angeles", "de-u-cu-usd"],
    ["en_US@cf=account", "en-US-u-cf-account"],
    ["en_US@measure=imperial;mu=fahrenheit", "en-US-u-ms-uksystem-mu-fahrenhe"],
  ])("%s is %s", (spelling, tag) => {
    const [given, expected] = [spelling, tag].map(resolveLocale);
    expect([given.id, given.keywords]).toEqual([expected.id, expected.keywords]);
    expect(given.region).toBe(/-([A-Z]{2})\b/.exec(tag)?.[1] ?? /-([A-Z]{2})\b/.exec(spelling)?.[1]);
  });
});

describe("aliases", () => {
  const languages = new Set(availableLocales().map((id) => id.split("-")[0]));

  test("every alias of a language that has data is that language", () => {
    const all = Object.entries(languageAlias).filter(
      ([, { _replacement }]) => languages.has(_replacement.split("-")[0]) && !_replacement.startsWith("und"),
    );
    expect(all.length).toBeGreaterThan(200);
    for (const [alias, { _replacement }] of all)
      expect([alias, resolveLocale(alias)]).toEqual([alias, resolveLocale(_replacement)]);
  });

  test("every alias of a region that exists is that region", () => {
    const all = Object.entries(territoryAlias)
      .map(([alias, { _replacement }]) => [alias, _replacement.split(" ")[0]])
      .filter(([, region]) => region in territories.supplemental.territoryInfo && region !== "ZZ");
    expect(all.length).toBeGreaterThan(500);
    expect(all.map(([alias]) => [alias, resolveLocale(`de-${alias}`).region])).toEqual(all);
  });

  // UTS #35, Annex C. Intl.getCanonicalLocales gives the same.
  test.each([
    ["ru-SU", "RU"],
    ["hy-SU", "AM"],
    ["et-810", "EE"],
    ["et-172", "RU"],
    ["sk-200", "SK"],
    ["hr-890", "HR"],
    ["hr-YU", "RS"],
    ["es-419", "419"],
    ["prs-IR", "IR"],
  ])("the region of %s is %s", (tag, region) => expect(resolveLocale(tag).region).toBe(region));
});

describe("lists and headers", () => {
  test.each([
    ["fr-CH, fr;q=0.9, en;q=0.8, *;q=0.5", "fr-CH"],
    ["xx, en;q=0.5, de-CH;q=0.9", "de-CH"],
    ["en ; Q=0.5 ,nl;q=0.5,\tde;q=0.50", "en"],
    ["de;q=0, fr;q=0.001", "fr"],
    ["de;q=2, fr;q=high,, nl;q=0.1", "nl"],
    ["de;q=1.0", "de"],
    [`${"xx-XX;q=0.9,".repeat(50)}it;q=0.8`, "it"],
    [["*", "", "x-foo", "nl"], "nl"],
    [[undefined, null, 5, {}, ["de"], "a".repeat(300), "a".repeat(3000), "nl"], "nl"],
    [["xx,*;q=0.5", "nl"], "nl"],
    [["de", "??"], "de"],
    [new Intl.Locale("de-CH"), "de-CH"],
    [[new Intl.Locale("xx"), new Intl.Locale("zh", { script: "Hant" })], "zh-Hant"],
  ])("%j gives %s", (locales, id) => expect(idOf(locales)).toBe(id));

  test.each([
    ["*", "INVALID_LOCALE"],
    ["de;q=0", "INVALID_LOCALE"],
    ["eng-XYZ", "INVALID_LOCALE"],
    ["de@", "INVALID_LOCALE"],
    ["de@numbers=", "INVALID_LOCALE"],
    [{}, "INVALID_LOCALE"],
    [null, "INVALID_LOCALE"],
    [["*", ""], "INVALID_LOCALE"],
    [["*", "xx"], "MISSING_LOCALE_DATA"],
    ["xx,yy;q=0.5", "MISSING_LOCALE_DATA"],
    ["a".repeat(256), "LIMIT_EXCEEDED"],
    ["de,".repeat(700), "LIMIT_EXCEEDED"],
    [Array(100).fill("xx,".repeat(600)), "LIMIT_EXCEEDED"],
    [Array(101).fill("de"), "LIMIT_EXCEEDED"],
  ])("case %# throws", (locales, code) => expect(() => idOf(locales)).toFailWith(code));

  test("patterns and words take the same locales", () => {
    for (const locales of [new Intl.Locale("de"), "xx, de;q=0.5", ["*", new Intl.Locale("de")]]) {
      expect(new DecimalFormat("0.0", locales).clone().format(1.5)).toBe("1,5");
      expect(RuleBasedFormatter.spellout(locales).format(2)).toBe("zwei");
    }
  });

  test("an Intl.Locale keeps its keywords", () =>
    expect(NumberFormatter.withLocale(new Intl.Locale("en", { numberingSystem: "thai" })).format(12)).toBe("๑๒"));
});

describe("keywords", () => {
  // The texts are ICU 78's.
  test.each([
    ["hi-u-nu-traditio", "", "१,२३४.५"],
    ["th-u-nu-traditio", "", "๑,๒๓๔.๕"],
    ["ta-u-nu-traditio", "", "1,234.5"],
    ["hi-u-nu-finance", "", "1,234.5"],
    ["ar-EG-u-nu-finance", "", "١٬٢٣٤٫٥"],
    ["ja-u-nu-finance", "", "1,234.5"],
  ])("%s writes its digits", (tag, skeleton, text) =>
    expect(NumberFormatter.forSkeleton(skeleton).locale(tag).format(1234.5)).toBe(text),
  );

  test.each([
    ["en-u-sd-gbeng", "550 yd"],
    ["en-US-u-sd-gbeng", "1,650 ft"],
    ["en-u-rg-dezzzz-sd-gbeng", "500 m"],
    ["en-u-rg-xxzzzz-sd-gbeng", "550 yd"],
    ["en-GB-u-rg-usca", "1,650 ft"],
    ["en-GB-u-rg-xxzzzz", "550 yd"],
    ["en-GB-u-rg-zzzzzz", "550 yd"],
    ["en-GB-u-rg-001zzzz", "550 yd"],
    ["en-GB-x-u-rg-uszzzz", "550 yd"],
  ])("a road in %s is %s", (tag, text) =>
    expect(NumberFormatter.forSkeleton("unit/meter usage/road").locale(tag).format(500)).toBe(text),
  );

  test("the currency's format is kept if it is a known one", () =>
    expect(["account", "standard", "other"].map((cf) => keywordOf(resolveLocale(`en-u-cf-${cf}`), "cf"))).toEqual([
      "account",
      "standard",
      undefined,
    ]));

  test("every region can override", () => {
    const regions = Object.keys(territories.supplemental.territoryInfo).filter((region) => region !== "ZZ");
    expect(regions.map((region) => regionOf(resolveLocale(`en-001-u-rg-${region}zzzz`)))).toEqual(regions);
  });

  test("what does not bear on numbers is not kept", () => {
    expect(resolveLocale("de-DE-1996-t-en-u-ca-roc-cu-toolong-ms-other-mu-other-rg-xx1-x-y")).toEqual(
      resolveLocale("de-DE"),
    );
    expect(resolveLocale("de-u-rg-usca-nu-thai-co-phonebk")).toEqual(resolveLocale("de-u-nu-thai-rg-uszzzz"));
  });
});
