import { NumberFormatter, Precision } from "@digitsmith/core";

const format = (locale, skeleton) => NumberFormatter.forSkeleton(skeleton).locale(locale);

// The categories are those of CLDR's plural rules.
test.each([
  ["en", "", 1, "1", "one"],
  ["en", ".0", 1, "1.0", "other"],
  ["en", ".", 1.4, "1", "one"],
  ["en", "", -1, "-1", "one"],
  ["en", "%x100", 0.01, "1", "one"],
  ["en", "K .00", 1234, "1230", "other"],
  ["en", "E0 @@@", 0.0012, "0.00120", "other"],
  ["ru", "K", 10321, "10000", "many"],
  ["ru", "", 22, "22", "few"],
  ["fr", "K", 1.5e6, "1500000", "many"],
  ["fr", "", 1500000, "1500000", "other"],
  ["ar", "", 2, "2", "two"],
  ["en", "", -Infinity, "-Infinity", "other"],
])("in %s, %p shows %p as the number %s, of the category %s", (locale, skeleton, value, rounded, plural) => {
  const formatter = format(locale, skeleton);
  expect(formatter.describe(value)).toMatchObject({ text: formatter.format(value), rounded, plural });
});

test("a description has the unit that was chosen", () => {
  expect(format("en-US", "unit/meter usage/road").describe(5000)).toMatchObject({ rounded: "3.1", unit: "mile" });
  expect(format("en", "unit/byte").autoPrefix("binary").describe(2048).unit).toBe("kibibyte");
});

test("resolved options have a currency's digits and separators", () => {
  expect(format("de-AT", "currency/KWD").resolvedOptions()).toMatchObject({
    locale: "de-AT",
    numberingSystem: "latn",
    currency: "KWD",
    minimumFractionDigits: 3,
    maximumFractionDigits: 3,
    roundingMode: "half-even",
    symbols: { decimal: ",", group: ".", currencySymbol: "KWD" },
  });
});

test.each([
  ["en-IN", "", { groupSizes: { primary: 3, secondary: 2, minimum: 1 }, maximumFractionDigits: 6 }],
  ["es", "", { groupSizes: { primary: 3, secondary: 3, minimum: 2 } }],
  ["en", ",_", { groupSizes: { primary: 0, secondary: 0, minimum: 0 } }],
  [
    "en",
    "@@# integer-width/#00",
    { minimumSignificantDigits: 2, maximumSignificantDigits: 3, maximumIntegerDigits: 3 },
  ],
  ["en", "precision-increment/0.05", { increment: "0.05", minimumFractionDigits: 2, maximumFractionDigits: 2 }],
  ["en", "precision-increment/100", { increment: "100", maximumFractionDigits: 0 }],
  [
    "ar-EG",
    "%x100",
    { numberingSystem: "arab", unit: "percent", scale: "100", symbols: { digits: [..."٠١٢٣٤٥٦٧٨٩"] } },
  ],
])("in %s, %p resolves to %j", (locale, skeleton, options) =>
  expect(format(locale, skeleton).resolvedOptions()).toMatchObject(options),
);

test("both are plain data, and the caller's own", () => {
  const formatter = NumberFormatter.withLocale("en").precision(Precision.unlimited());
  const [options, description] = [formatter.resolvedOptions(), formatter.describe(5)];
  expect(JSON.stringify(options)).not.toContain("null");
  expect([options, description].flatMap(Object.values)).not.toContain(undefined);
  expect(options).not.toHaveProperty("maximumFractionDigits");
  options.groupSizes.primary = 1;
  options.symbols.digits[1] = "x";
  expect(formatter.resolvedOptions()).toMatchObject({
    groupSizes: { primary: 3 },
    symbols: { digits: [..."0123456789"] },
  });
});

test("withoutLocale keeps the settings", () => {
  const settings = format("de", "K currency/EUR").withoutLocale();
  expect([settings.format, settings.toSkeleton()]).toEqual([undefined, "compact-short currency/EUR"]);
  expect(settings.locale("en").format(1500)).toBe("€1.5K");
});
