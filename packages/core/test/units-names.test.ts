import { NumberFormatter, NumberParser, NumberRangeFormatter, Precision } from "@digitsmith/core";
import * as mini from "@digitsmith/core/mini";
import { availableLocales } from "@digitsmith/locale-data";
import { sampleOf } from "../../../tools/sweep";

const en = NumberFormatter.withLocale("en");
const plain = (text) => text.replace(/\s/g, " ");

// From ICU 78.
test.each([
  ["en", "measure-unit/graphics-dot", "5 dots"],
  ["en", "unit/portion-per-1e6", "5 ppm"],
  ["en", "unit/metric-ton-per-hour", "5 t/h"],
  ["en", "unit/foot-pound", "5 lb⋅ft"],
  ["agq", "unit/dot", "5 px"],
  ["agq", "unit/dot-per-inch", "5 ppi"],
])("%s names %s", (locale, skeleton, text) => {
  expect(NumberFormatter.forSkeleton(skeleton).locale(locale).format(5)).toBe(text);
});

describe("grammaticalCase", () => {
  const inCase = (locale, unit, name) => en.locale(locale).unit(unit).unitWidth("full-name").grammaticalCase(name);

  // From ICU 78's unitDisplayCase.
  test.each([
    ["de", "day", "dative", 3, "3 Tagen"],
    ["de", "day", "genitive", 1, "1 Tages"],
    ["de", "day", "locative", 3, "3 Tage"],
    ["de", "percent", "genitive", 1, "1 Prozents"],
    ["de", "femtometer", "dative", 3, "3 Femtometern"],
    ["de", "meter-per-day", "dative", 3, "3 Metern pro Tag"],
    ["de", "kilogram-meter-per-square-second", "dative", 3, "3 Kilogramm⋅Metern pro Quadratsekunde"],
    ["de", "foot-and-inch", "genitive", 1.5, "1 Fußes, 6 Zoll"],
    ["ru", "kilometer", "instrumental", 5, "5 километрами"],
    ["ru", "square-meter", "dative", 2, "2 квадратным метрам"],
    ["ru", "cubic-decimeter", "dative", 1, "1 кубическому дециметр"],
    ["pl", "hour", "accusative", 1, "1 godzinę"],
    ["fi", "meter", "illative", 2, "2 metriin"],
    ["en", "day", "dative", 2, "2 days"],
  ])("%s has %s in the %s", (locale, unit, name, value, text) => {
    expect(plain(inCase(locale, unit, name).format(value))).toBe(text);
  });

  test("is in mini, which asks for the section only where a name is inflected", () => {
    const [de, units, cases] = ["", "/units", "/unit-cases"].map((path) =>
      jest.requireActual(`@digitsmith/locale-data/de${path}`),
    );
    const days = [mini.unit("day"), mini.grammaticalCase("dative")];
    expect(plain(mini.createFormat([de, units, cases], ...days, mini.unitWidth("full-name"))(3))).toBe("3 Tagen");
    expect(plain(mini.createFormat([de, units], ...days)(3))).toBe("3 Tg.");
  });

  test("reaches a chosen unit and a range, and leaves a short name alone", () => {
    expect(plain(inCase("de", "meter", "dative").usage("road").format(3000))).toBe("3 Kilometern");
    expect(plain(NumberRangeFormatter.of(inCase("de", "day", "dative")).formatRange(1, 3))).toBe("1–3 Tagen");
    expect(plain(inCase("de", "day", "dative").unitWidth("short").format(3))).toBe("3 Tg.");
  });

  test("refuses what does not fit", () => {
    expect(() => inCase("de", "day", "dativ").format(1)).toFailWith("INVALID_ARGUMENT", /Did you mean "dative"/);
    expect(() => en.currency("EUR").grammaticalCase("dative").format(1)).toFailWith("INVALID_ARGUMENT");
    expect(() => inCase("de", "day", "dative").toSkeleton()).toFailWith("NOT_A_SKELETON");
  });
});

test("describe gives the gender of the unit that is shown, and none for a mixed one", () => {
  const de = en.locale("de");
  expect(de.unit("second").describe(1).gender).toBe("feminine");
  expect(de.unit("second").usage("default").describe(200_000).gender).toBe("masculine");
  expect(de.unit("hour-and-minute").describe(1.5)).toMatchObject({ rounded: "1.5", unit: "hour-and-minute" });
  expect(de.unit("hour-and-minute").describe(1.5).gender).toBeUndefined();
});

describe("unitNames", () => {
  const nights = en.unit("day").unitNames({ day: { one: "{0} night", other: "{0} nights" } });

  test("follows the plural form, in any width", () => {
    expect([1, 2].map(nights.format)).toEqual(["1 night", "2 nights"]);
    expect(nights.unitWidth("narrow").format(2)).toBe("2 nights");
    expect(nights.precision(Precision.fixedFraction(1)).format(1)).toBe("1.0 nights");
  });

  test.each([
    ["hour-and-minute", { hour: "{0} hrs." }, "2 hrs., 30 min"],
    ["kilometer-per-hour", { kilometer: "{0} klicks" }, "2.5 klicks/h"],
    ["kilometer-per-hour", { hour: "{0} shift" }, "2.5 km/shift"],
    ["kilometer-per-hour", { "kilometer-per-hour": "{0} kph" }, "2.5 kph"],
    ["square-meter", { meter: "{0} mtr" }, "2.5 mtr²"],
    ["kilometer", { meter: "{0} mtr" }, "2.5 km"],
    ["tonne", { "metric-ton": "{0} MT" }, "2.5 MT"],
    ["percent", { percent: "{0} pct" }, "2.5 pct"],
    ["day", { day: "$& <b>{0}</b>" }, "$& <b>2.5</b>"],
  ])("%s with %j", (unit, names, text) => {
    expect(en.unit(unit).unitNames(names).format(2.5)).toBe(text);
  });

  test("uses a form without the number only for that number", () => {
    const stay = en.unit("day").unitNames({ day: { one: "a night", other: "{0} nights" } });
    expect([1, -1, 2].map(stay.format)).toEqual(["a night", "-1 nights", "2 nights"]);
  });

  test("has parts and ranges, and is read back", () => {
    expect(nights.formatToParts(2).at(-1)).toEqual({ type: "unit", value: "nights" });
    expect(NumberRangeFormatter.of(nights).formatRange(1, 3)).toBe("1–3 nights");
    expect(NumberParser.of(nights).parse("2 nights")).toBe(2);
  });

  test("copies its names", () => {
    const names = { day: { other: "{0} nights" } };
    const formatter = en.unit("day").unitNames(names);
    names.day.other = "{0} days";
    expect(formatter.format(2)).toBe("2 nights");
  });

  test.each([
    ["{0} nights"],
    [{ day: 5 }],
    [{ days: "{0} nights" }],
    [{ day: "nights" }],
    [{ day: "{0} {1}" }],
    [{ day: { one: "{0} night" } }],
    [{ day: { single: "{0} night", other: "{0} nights" } }],
    [{ "day-and-hour": "{0} long" }],
  ])("refuses %j", (names) => {
    expect(() => en.unit("day").unitNames(names).format(2)).toFailWith("INVALID_ARGUMENT");
  });

  test("needs a measure unit, and has no stem", () => {
    expect(() => nights.currency("USD").format(2)).toFailWith("INVALID_ARGUMENT");
    expect(() => nights.toSkeleton()).toFailWith("NOT_A_SKELETON");
  });
});

describe("autoPrefix", () => {
  const jedec = en.unit("byte").autoPrefix("jedec");

  test.each([
    ["en", 0, "0 B"],
    ["en", 1023, "1,023 B"],
    ["en", 1023.9, "1 KB"],
    ["en", 1536, "1.5 KB"],
    ["en", 2 ** 20, "1 MB"],
    ["en", 2 ** 60, "1 EB"],
    ["de", 500, "500 B"],
    ["fr", 1536, "1,5 Ko"],
    ["fi", 1536, "1,5 Kt"],
    ["ru", 1536, "1,5 КБ"],
    ["sw", 1536, "kilobaiti 1.5"],
  ])("jedec in %s writes %d as %s", (locale, value, text) => {
    expect(plain(jedec.locale(locale).format(value))).toBe(text);
  });

  test("jedec has rates, full names and ranges, and is read back", () => {
    expect(jedec.perUnit("second").format(1536)).toBe("1.5 KB/s");
    expect(jedec.unitNames({ kilobyte: "{0}K" }).format(1536)).toBe("1.5K");
    expect(jedec.unit("bit").format(1536)).toBe("1.5 Kb");
    expect([500, 1536].map(jedec.unitWidth("full-name").format)).toEqual(["500 bytes", "1.5 kilobytes"]);
    expect(NumberRangeFormatter.of(jedec).formatRange(1024, 1536)).toBe("1–1.5 KB");
    expect(["500 B", "1.5 KB", "2 MB"].map((text) => NumberParser.of(jedec).parse(text))).toEqual([500, 1536, 2 ** 21]);
  });

  test("jedec has the decimal names from mega on, in every language", () => {
    for (const locale of sampleOf(availableLocales().filter((id) => !id.includes("-")))) {
      expect(jedec.locale(locale).format(5 * 2 ** 30)).toBe(en.unit("gigabyte").locale(locale).format(5));
    }
  });

  test("bareSymbol is the symbol of the prefixed forms", () => {
    const bare = en.unit("byte").autoPrefix("decimal", { bareSymbol: true });
    expect([500, 1500].map(bare.format)).toEqual(["500 B", "1.5 kB"]);
    expect(bare.perUnit("second").format(500)).toBe("500 B/s");
    expect(bare.autoPrefix("decimal").format(500)).toBe("500 byte");
    expect(jedec.autoPrefix("jedec", { bareSymbol: false }).format(500)).toBe("500 byte");
    // Yoruba's kilo form is a word, with no symbol in it.
    expect(bare.locale("yo").format(500)).toBe(en.unit("byte").locale("yo").format(500));
  });

  test("chooses by the converted value, with its offset", () => {
    const kelvins = en.unit("kelvin").convertFrom("celsius").autoPrefix("decimal");
    expect([-273.15, -273, 0, 726.8].map(kelvins.format)).toEqual(["0 K", "150 mK", "273 K", "1 kK"]);
  });

  test("refuses what does not fit", () => {
    expect(() => jedec.unit("watt").format(1)).toFailWith("INVALID_ARGUMENT", /bytes and bits/);
    expect(() => en.autoPrefix("decimal", { bare: true })).toFailWith("INVALID_ARGUMENT");
    expect(() => en.autoPrefix("decimal", { bareSymbol: 1 })).toFailWith("INVALID_ARGUMENT");
  });
});
