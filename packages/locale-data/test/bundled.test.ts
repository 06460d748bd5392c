import de from "@digitsmith/locale-data/de";
import enGB from "@digitsmith/locale-data/en-GB";

const missing = (path) =>
  expect.objectContaining({
    code: "MISSING_LOCALE_DATA",
    message: expect.stringContaining(`import data from "@digitsmith/locale-data/${path}";`),
  });

test("in a bundle English is built in, and other data is named by its import line", async () => {
  // The entry that a browser gets reads nothing from disk.
  jest.resetModules();
  jest.doMock("../src/on-demand-require", () => jest.requireActual("../src/on-demand.ts"));
  const { NumberFormatter, addLocaleData } = await import("@digitsmith/core");
  const format = (skeleton, locale) => NumberFormatter.forSkeleton(skeleton).locale(locale).format(1500);

  expect(format("K currency/USD", "en-US")).toBe("$1.5K");
  expect(() => format("", "de-DE")).toThrow(missing("de"));

  addLocaleData(de, enGB);
  expect([format("currency/USD", "de-DE"), format("currency/USD", "en-001")]).toEqual([
    "1.500,00\u00a0$",
    "US$1,500.00",
  ]);
  expect(() => format("", ["de-CH", "de"])).toThrow(missing("de-CH"));
  expect(() => format("unit/meter", "de")).toThrow(missing("de/units"));
  expect(() => format("currency/EUR unit-width-full-name", "de")).toThrow(missing("de/currency-names"));
});
