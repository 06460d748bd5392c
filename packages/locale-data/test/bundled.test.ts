import { readdirSync } from "node:fs";
import { availableLocales } from "@digitsmith/locale-data";
import { resolveLocale, subtagsFor } from "@digitsmith/locale-data/internal";
import likely from "cldr-core/supplemental/likelySubtags.json";
import { sampleOf } from "../../../tools/sweep";

const missing = (path) =>
  expect.objectContaining({
    code: "MISSING_LOCALE_DATA",
    message: expect.stringContaining(`import data from "@digitsmith/locale-data/${path}";`),
  });

const dataOf = (path) => jest.requireActual(`../generated/${path}.js`).default;

/** A new copy of an entry as a browser gets it, which reads nothing from disk. */
function inPage(entry) {
  jest.resetModules();
  jest.doMock("../src/on-demand-require", () => jest.requireActual("../src/on-demand.ts"));
  return jest.requireActual(entry);
}

function pageWith(...paths) {
  const page = inPage("@digitsmith/locale-data/internal");
  page.addLocaleData(...paths.map(dataOf));
  return page;
}

test("in a bundle English is built in, and other data is named by its import line", () => {
  const { NumberFormatter, addLocaleData } = inPage("@digitsmith/core");
  const format = (skeleton, locale) => NumberFormatter.forSkeleton(skeleton).locale(locale).format(1500);

  expect(format("K currency/USD", "en-US")).toBe("$1.5K");
  expect(() => format("", "de-DE")).toThrow(missing("de"));
  expect(() => format("", "fr_CA")).toThrow(missing("fr-CA"));
  expect(() => format("", "en-AU")).toThrow(missing("en-AU"));

  addLocaleData(dataOf("de"), dataOf("en-GB"));
  expect([format("currency/USD", "de-DE"), format("currency/USD", "en-001")]).toEqual([
    "1.500,00\u00a0$",
    "US$1,500.00",
  ]);
  expect(() => format("", "de-CH")).toThrow(missing("de-CH"));
  expect(() => format("", ["nl", "fr"])).toThrow(missing("nl"));
  expect(() => format("unit/meter", "de")).toThrow(missing("de/units"));
  expect(() => format("currency/EUR unit-width-full-name", "de")).toThrow(missing("de/currency-names"));

  const requests = [["de-CH", "en"], "de-CH, en;q=0.5", ["fr", "en"], "fr, en;q=0.5"];
  expect(requests.map((locales) => format("", locales))).toEqual(["1.500", "1.500", "1,500", "1,500"]);
  addLocaleData(dataOf("de-CH"), dataOf("fr"));
  expect(requests.map((locales) => format("", locales))).toEqual(["1'500", "1'500", "1\u202f500", "1\u202f500"]);
});

test.each([
  [["de"], ["de-AT", "en"], "de"],
  [["de"], ["nl-NL", "en"], "en"],
  [["de"], ["en-GB", "de"], "en"],
  [["de"], ["deu-AUT"], "de"],
  [["de-CH"], ["de-AT", "en"], "de"],
  [["es-419"], ["es-MX"], "es-419"],
  [["pt-PT"], ["pt-AO"], "pt-PT"],
  [["en-GB"], ["en-AU"], "en-001"],
  [["zh"], ["zh-TW", "en"], "en"],
  [["zh-TW"], ["zh-CN", "zh-MO", "en"], "zh-Hant"],
  [["sr"], ["sr-Latn", "sr-BA"], "sr"],
])("with %j added, %j gives %s", (paths, locales, id) => expect(pageWith(...paths).resolveLocale(locales).id).toBe(id));

test("a fallback keeps the visitor's region and keywords", () =>
  expect(pageWith("de").resolveLocale(["de-AT-u-nu-thai"])).toMatchObject({ region: "AT", keywords: "-nu-thai" }));

test("a list with no data in its script names the module to import", () => {
  const page = pageWith("zh");
  expect(() => page.sectionOf(page.resolveLocale(["xx", "zh-TW"]).id, "numbers")).toThrow(missing("zh-Hant"));
});

const outcomeIn = (resolve) => (tag) => {
  try {
    return resolve(tag);
  } catch (error) {
    return error.code;
  }
};

test("a locale's module brings all that it takes to read its language's tags as a server does", () => {
  for (const id of ["hi-Latn", "ht", "sr-Latn", "hy", ...sampleOf(availableLocales(), 8)]) {
    const { languages, others } = subtagsFor(id.split("-")[0], ["BR"]);
    const page = pageWith(id);
    const codes = languages.filter((code) => resolveLocale([code, "und"]).id.split("-")[0] === id.split("-")[0]);
    const tags = codes.flatMap((code) => [code, ...others.map((subtag) => `${code}-${subtag}`)]);
    const inPage = tags.map(outcomeIn(page.resolveLocale));
    // A variant can name another language, as aa-saaho does. The page then lacks its data, and must say so.
    const expected = tags.map(outcomeIn(resolveLocale)).map((outcome, index) => {
      const isOtherLanguage = outcome.id && outcome.id.split("-")[0] !== id.split("-")[0];
      return isOtherLanguage && inPage[index] === "MISSING_LOCALE_DATA" ? inPage[index] : outcome;
    });
    expect(inPage).toEqual(expected);
  }
});

describe("the modules of the tags that people import", () => {
  const usual = availableLocales()
    .filter((id) => !id.includes("-") && id !== "und")
    .map((language) => `${language}-${likely.supplemental.likelySubtags[language].split("-")[2]}`);
  const tags = [...usual, "zh-TW", "zh-HK"];

  test("each has its file and its declarations", () => {
    const files = new Set(["", "/types"].flatMap((folder) => readdirSync(`${__dirname}/../generated${folder}`)));
    expect(tags.filter((tag) => !["", ".js", ".d.ts", ".d.cts"].every((end) => files.has(tag + end)))).toEqual([]);
    expect(files.has("de-US.d.ts")).toBe(false);
  });

  test("each has the data that its tag resolves to", () => {
    for (const tag of ["pt-BR", "en-US", "zh-CN", "zh-TW", "zh-HK", "iw", ...sampleOf(usual, 5)]) {
      const { id } = resolveLocale(tag);
      expect(dataOf(tag)).toMatchObject({ locale: id, section: "numbers" });
      expect(dataOf(`${tag}/unit-cases`)).toBe(dataOf(`${id}/unit-cases`));
      expect(jest.requireActual(`../generated/script/locales/${tag}.js`).sections.units.locale).toBe(id);
    }
  });
});
