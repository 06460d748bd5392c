// Texts that were wrong or misleading where two features met.
import { IntegerWidth, Notation, NumberFormatter, NumberRangeFormatter, Precision, forValues } from "@digitsmith/core";

const en = NumberFormatter.withLocale("en");
const labels = (formatter, values) => values.map(forValues(formatter, values).format);

test.each([
  [en.affixes({ suffix: " days left" }).bounds({ max: 99 }), 150, "99+ days left"],
  [en.unit("minute").affixes({ prefix: "in " }).bounds({ tiny: 1 }), 0.2, "in <1 min"],
  [en.unit("minute").affixes({ prefix: "in " }).bounds({ tiny: 1 }), -0.2, "in >-1 min"],
  [en.affixes({ prefix: "from US$" }).bounds({ tiny: 1 }), 0.2, "from <US$1"],
  [
    en
      .currency("CHF")
      .affixes({ prefix: ["ab ", { symbol: "currency" }] })
      .bounds({ tiny: 1 }),
    0.2,
    "ab <CHF\u00a01.00",
  ],
  [en.affixes({ negativeSuffix: " owed" }).bounds({ tiny: 1 }), -0.2, "<1 owed"],
  [en.affixes({ negativePrefix: "(", negativeSuffix: ")" }).bounds({ tiny: 1 }), -0.2, "(<1)"],
  [en.unit("foot-and-inch").affixes({ suffix: " tall" }).bounds({ max: 7 }), 8, "7 ft, 0 in+ tall"],
])("a bound's mark stands inside the user's words, case %#", (formatter, value, expected) => {
  expect([value, value].map(formatter.format)).toEqual([expected, expected]);
});

test("a range puts no ~ before a bound or a substitute", () => {
  expect(NumberRangeFormatter.of(en.bounds({ max: 99 })).formatRange(150, 200)).toBe("99+");
  expect(NumberRangeFormatter.of(en.bounds({ tiny: 1 })).formatRange(0.2, 0.2)).toBe("<1");
  expect(NumberRangeFormatter.of(en.substitutes({ zero: "free" })).formatRange(0, 0)).toBe("free");
  expect(NumberRangeFormatter.of(en.unit("foot-and-inch")).formatRange(5, 5)).toBe("~5 ft, 0 in");
});

test("labels keep plain what is inside the range of plain numbers", () => {
  const mostlyPlain = en.notation(Notation.scientific().outside(1e-4, 1e9));
  expect(labels(mostlyPlain, [0, 0.5, 1])).toEqual(["0.0", "0.5", "1.0"]);
  expect(labels(mostlyPlain, [0.01, 0.02])).toEqual(["0.01", "0.02"]);
  expect(labels(mostlyPlain, [1e9, 1.5e9])).toEqual(["1.0E9", "1.5E9"]);
});

test("labels for other values start from the user's own settings", () => {
  const compact = en.notation(Notation.compactShort());
  expect(labels(forValues(compact, [1e6, 2e6]), [1000, 2000])).toEqual(["1K", "2K"]);
  expect(labels(forValues(compact, [1e6, 2e6]).precision(Precision.fixedFraction(1)), [1000, 2000])).toEqual([
    "1.0K",
    "2.0K",
  ]);
  const watts = en.unit("watt").autoPrefix("decimal");
  expect(labels(forValues(watts, [1e6, 2e6]), [1000, 2000])).toEqual(["1 kW", "2 kW"]);
});

test("labels have the digits that the last piece which is shown needs", () => {
  const time = en.unit("day-and-hour-and-minute").convertFrom("minute").unitWidth("narrow").maxUnits(2);
  expect(labels(time, [1440, 1470, 1500])).toEqual(["1d 0.0h", "1d 0.5h", "1d 1.0h"]);
});

test("labels tell apart long decimals among doubles", () => {
  expect(labels(en, [1, "1.00000000000000000002", "1.00000000000000000001", 2n])).toEqual([
    "1.00000000000000000000",
    "1.00000000000000000002",
    "1.00000000000000000001",
    "2.00000000000000000000",
  ]);
});

test("describe gives the number that the text shows", () => {
  expect(en.sign("never").describe(-5).rounded).toBe("5");
  expect(en.sign("negative").precision(Precision.integer()).describe(-0.2).rounded).toBe("0");
  const byte = en.notation(Notation.radix(16)).integerWidth(IntegerWidth.zeroFillTo(1).truncateAt(2));
  expect(byte.describe(0x1234)).toMatchObject({ text: "34", rounded: `${0x34}` });
});

test("a name of the user's has no known gender", () => {
  const days = en.locale("de").unit("day").unitWidth("full-name");
  expect(days.describe(2).gender).toBe("masculine");
  expect(days.unitNames({ day: "{0} Nächte" }).describe(2).gender).toBeUndefined();
  expect(days.perUnit("year").unitNames({ day: "{0} Nächte" }).describe(2).gender).toBeUndefined();
  expect(days.perUnit("year").unitNames({ year: "{0} Saison" }).describe(2).gender).toBe("masculine");
});

test("inside a compound unit, a name that says its number gives only its noun", () => {
  const named = en.unitWidth("full-name").unitNames({ day: { one: "a night", other: "{0} nights" } });
  expect(named.unit("meter-per-day").format(5)).toBe("5 meters per night");
  expect(named.unit("watt-day").format(1)).toBe("1 watt-night");
  expect(named.unit("day-per-year").format(1)).toBe("a night per year");
  const unlike = named.unitNames({ day: { one: "tonight", other: "{0} nights" } });
  expect(unlike.unit("meter-per-day").format(5)).toBe("5 meters per nights");
});

test("a bare symbol loses the dot that followed its prefix", () => {
  const bytes = en.locale("ar").unit("byte").unitWidth("narrow").autoPrefix("decimal", { bareSymbol: true });
  expect([5, 5000].map(bytes.format)).toEqual(["5 ب", "5 ك.ب"]);
});

test("an alias can lead to another", () => {
  expect(NumberFormatter.forSkeleton("unit/portion-per-million").locale("en").format(5)).toBe("5 ppm");
});
