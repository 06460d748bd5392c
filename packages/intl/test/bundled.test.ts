import { NumberFormat } from "@digitsmith/intl";
import { availableLocales } from "@digitsmith/locale-data";
import { SANCTIONED_UNITS } from "../../core/src/intl/sanctioned-units";
import { bundle, openPage } from "./bundle";

const INSTALL = 'import { install } from "@digitsmith/intl"; install();';
const importOf = (locale) => `import "@digitsmith/intl/locale/${locale}";`;

const textsOf = (locale) => [
  new Intl.NumberFormat(locale, { style: "currency", currency: "USD", currencyDisplay: "name" }).format(2),
  new Intl.NumberFormat(locale, { style: "unit", unit: "byte-per-week", unitDisplay: "long" }).format(2),
  new Intl.NumberFormat(locale, { notation: "compact", compactDisplay: "long" }).format(2e6),
];
const GERMAN = ["2,00 US-Dollar", "2 Byte pro Woche", "2 Millionen"];
const plain = (texts) => texts.map((text) => text.replace(/\u00a0/g, " "));

test.each([
  ["one import", INSTALL + importOf("de")],
  ["one require", 'require("@digitsmith/intl/locale/de"); require("@digitsmith/intl").install();'],
  ["all of locale-data", `${INSTALL} import "@digitsmith/locale-data/all";`],
  [
    "addLocaleData",
    `${INSTALL} import { addLocaleData } from "@digitsmith/core";
    import de from "@digitsmith/locale-data/de";
    import names from "@digitsmith/locale-data/de/currency-names";
    import units from "@digitsmith/locale-data/de/units";
    addLocaleData(de, names, units);`,
  ],
])("%s brings all that can be asked for", (_, source) => {
  expect(plain(openPage(bundle(source))(textsOf, "de-DE"))).toEqual(GERMAN);
});

describe("a page with German", () => {
  const page = bundle(INSTALL + importOf("de"));
  const inPage = openPage(page);

  test("has no other unit, no conversion and no skeleton reader", () => {
    expect(
      ["Kilometer", "Lichtjahr", "furlong", "person-height", "precision-integer"].filter((word) => page.includes(word)),
    ) //
      .toEqual(["Kilometer"]);
  });

  test("falls back as ECMA-402 does, from locales that were not imported", () => {
    const localesOf = (tags) => tags.map((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale);
    expect(inPage(localesOf, ["de-CH", "fr", ["fr", "de-DE"]])).toEqual(["de", "en", "de-DE"]);
    expect(inPage(() => Intl.NumberFormat.supportedLocalesOf(["fr", "de-CH", "en-US"]))).toEqual(["de-CH", "en-US"]);
  });
});

test("data that comes later is used from then on", () => {
  const inPage = openPage(bundle(`${INSTALL} globalThis.load = () => require("@digitsmith/intl/locale/de-CH");`));
  expect(inPage(() => [(1e3).toLocaleString("de-CH"), !globalThis.load(), (1e3).toLocaleString("de-CH")])) //
    .toEqual(["1,000", false, "1'000"]);
});

test("a section that is missing is an error that names the import", () => {
  const source = `${INSTALL} import { addLocaleData } from "@digitsmith/core"; import fr from "@digitsmith/locale-data/fr"; addLocaleData(fr);`;
  const inPage = openPage(bundle(source));
  for (const options of [
    { style: "unit", unit: "day" },
    { style: "currency", currency: "EUR", currencyDisplay: "name" },
  ]) {
    expect(() => inPage((options) => new Intl.NumberFormat("fr", options), options)).toThrow(importOf("fr"));
  }
});

test("every locale's module names units as the whole section does", () => {
  const locales = availableLocales().filter((locale) => locale !== "und");
  const inPage = openPage(bundle(INSTALL + locales.map(importOf).join("")));
  function namesOf(locale, units, Class = Intl.NumberFormat) {
    return ["short", "narrow", "long"].flatMap((unitDisplay) =>
      units.flatMap((unit) => [1, 2, 5].map(new Class(locale, { style: "unit", unit, unitDisplay }).format)),
    );
  }
  const unitAt = (index) => SANCTIONED_UNITS[index % SANCTIONED_UNITS.length];
  locales.forEach((locale, index) => {
    const units = ["ar", "de", "fi", "ja"].includes(locale)
      ? SANCTIONED_UNITS.flatMap((unit, at) => [unit, `${unitAt(7 * at)}-per-${unit}`, `${unit}-per-hour`])
      : [`${unitAt(index)}-per-${unitAt(7 * index + 3)}`];
    expect([locale, inPage(namesOf, locale, units)]).toEqual([locale, namesOf(locale, units, NumberFormat)]);
  });
});
