import { IntegerWidth, Notation, NumberFormatter, NumberRangeFormatter, Precision, Scale } from "@digitsmith/core";
import * as mini from "@digitsmith/core/mini";
import { decimals, doubles, locales, modes, oneOf } from "./arbitraries";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";

const dataOf = (locale) =>
  ["", "/currency-names", "/units", "/unit-cases"].map((section) =>
    jest.requireActual(`@digitsmith/locale-data/${locale}${section}`),
  );

/** A step of the builder, with the feature that must do the same. */
const setter = (name, ...args) => [(builder) => builder[name](...args), mini[name](...args)];

/** A factory's value and the feature of its name, each put through the same refinements. */
const factory =
  (setterName, Class) =>
  ([name, ...args], ...refinements) => {
    const value = refinements.reduce((value, [refine, ...rest]) => value[refine](...rest), Class[name](...args));
    const first = mini[name === "currency" ? "currencyPrecision" : name](...args);
    const feature = refinements.reduce((feature, [refine, ...rest]) => mini[refine](feature, ...rest), first);
    return [(builder) => builder[setterName](value), feature];
  };
const [notation, precision] = [factory("notation", Notation), factory("precision", Precision)];
const [integerWidth, scale] = [factory("integerWidth", IntegerWidth), factory("scale", Scale)];

const STEPS = [
  ...["compactShort", "compactLong", "scientific", "engineering"].map((name) => notation([name])),
  notation(["compactCustom", { 3: "{0}k", 6: "{0} mn" }]),
  notation(["compactLong"], ["withThreshold", 1e5], ["withMaxMagnitude", 6]),
  notation(
    ["scientific"],
    ["withMinExponentDigits", 2],
    ["withExponentSignDisplay", "always"],
    ["withExponentInterval", 4],
  ),
  notation(["engineering"], ["withIntegerDigits", 2]),
  notation(["compactLong"], ["withMagnitude", 6]),
  notation(["scientific"], ["outside", 1e-4, 1e9], ["withSuperscript"]),
  notation(["subscriptZeros", 3]),
  notation(["radix", 16]),
  notation(["compactSi"]),
  notation(["fraction", 16], ["withGlyphs"]),
  precision(["fixedFraction", 2], ["trailingZeroDisplay", "dash"]),
  ...["unlimited", "integer", "asGiven", "currency"].map((name) => precision([name])),
  ...["fixedFraction", "minFraction", "maxFraction"].map((name) => precision([name, 2])),
  ...["fixedSignificantDigits", "minSignificantDigits", "maxSignificantDigits"].map((name) => precision([name, 3])),
  precision(["minMaxSignificantDigits", 2, 4]),
  precision(["minMaxFraction", 1, 3], ["withSignificantDigits", 2, 3, "strict"]),
  precision(["integer"], ["withMinDigits", 2]),
  precision(["fixedFraction", 2], ["withMaxDigits", 2], ["trailingZeroDisplay", "hide-if-whole"]),
  precision(["increment", 0.5], ["withMinFraction", 2]),
  precision(["currency", "cash"], ["withCurrency", "CHF"]),
  [
    (builder) => builder.precision(Precision.integer().withBelowOne(Precision.maxFraction(5))),
    mini.withBelowOne(mini.integer(), mini.maxFraction(5)),
  ],
  integerWidth(["zeroFillTo", 0]),
  integerWidth(["zeroFillTo", 2], ["truncateAt", 4]),
  scale(["powerOfTen", 2]),
  scale(["byValue", "1.19"]),
  ...["EUR", "CHF", "regional", { code: "USDT", symbol: "₮" }].map((code) => setter("currency", code)),
  ...["percent", "kilometer", "meter", "byte", "foot-and-inch"].map((id) => setter("unit", id)),
  ...["narrow", "full-name", "iso-code"].map((width) => setter("unitWidth", width)),
  ...["always", "accounting", "except-zero"].map((display) => setter("sign", display)),
  ...["off", "min2", { primary: 4 }].map((how) => setter("grouping", how)),
  setter("perUnit", "second"),
  setter("usage", "road"),
  setter("convertFrom", "yard"),
  setter("autoPrefix", "decimal"),
  setter("autoPrefix", "jedec", { bareSymbol: true }),
  setter("omitZeroUnits"),
  setter("maxUnits", 1),
  setter("unit", "hour-and-minute"),
  setter("clock", { zeroFill: true }),
  setter("unitSeparator", " & "),
  setter("unitNames", { meter: "{0} mtr" }),
  setter("grammaticalCase", "dative"),
  setter("fromMinorUnits"),
  setter("fromMinorUnits", 3),
  setter("decimal", "always"),
  setter("numberingSystem", "deva"),
  setter("symbols", { group: "_" }),
  setter("symbols", { minusSign: "−" }),
  setter("affixes", { prefix: "[", suffix: ["]", { symbol: "percent" }] }),
  setter("padding", { width: 12, character: "*" }),
  setter("arithmetic", "java"),
  setter("substitutes", { zero: "–", nan: "n/a" }),
  setter("substitutes", { infinity: "all" }),
  setter("bounds", { tiny: 0.01, max: 9999 }),
  setter("bounds", { whole: 100 }),
];

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    if (!["INVALID_ARGUMENT", "INVALID_NUMBER"].includes(error.code)) throw error;
    return error.code;
  }
}

const cases = [
  locales.map((locale) => (locale === "zh-TW" ? "zh-Hant" : locale)),
  fc.array(fc.constantFrom(...STEPS), { maxLength: 5 }),
  modes,
  fc.array(fc.oneof(doubles, decimals), { minLength: 6 }),
];

function sidesOf(locale, steps, mode) {
  const all = [...steps, setter("roundingMode", mode)];
  const builder = all.reduce((builder, [step]) => step(builder), NumberFormatter.withLocale(locale));
  return { builder, data: dataOf(locale), features: all.map(([, feature]) => feature) };
}

test("text and parts are the builder's, with the fast path and without", () => {
  fc.assert(
    fc.property(...cases, fc.boolean(), (locale, steps, mode, values, isFast) => {
      const { builder, data, features } = sidesOf(locale, steps, mode);
      if (isFast) features.push(mini.fast());
      expect(outcomeOf(() => values.map(mini.createFormat(data, ...features)))).toEqual(
        outcomeOf(() => values.map(builder.format)),
      );
      expect(outcomeOf(() => values.map(mini.createFormatToParts(data, ...features)))).toEqual(
        outcomeOf(() => values.map((value) => builder.formatToParts(value))),
      );
    }),
    { numRuns: runs(400) },
  );
});

test("ranges are the builder's", () => {
  const options = [
    oneOf("auto none unit all"),
    oneOf("single-value approximately-or-single-value approximately range"),
  ];
  fc.assert(
    fc.property(...cases, ...options, (locale, steps, mode, values, collapse, fallback) => {
      const { builder, data, features } = sidesOf(locale, steps, mode);
      const range = NumberRangeFormatter.of(builder).collapse(collapse).identityFallback(fallback);
      const args = [data, ...features, mini.collapse(collapse), mini.identityFallback(fallback)];
      const ofPairs = (format) => values.map((value, index) => format(values[index >> 1], value));
      expect(outcomeOf(() => ofPairs(mini.createFormatRange(...args)))).toEqual(
        outcomeOf(() => ofPairs((a, b) => range.formatRange(a, b))),
      );
      expect(outcomeOf(() => ofPairs(mini.createFormatRangeToParts(...args)))).toEqual(
        outcomeOf(() => ofPairs((a, b) => range.formatRangeToParts(a, b))),
      );
    }),
    { numRuns: runs(150) },
  );
});

test("a range's end can have features of its own", () => {
  const format = mini.createFormatRange(dataOf("en"), mini.unit("meter"), mini.rangeEnd(mini.unit("kilometer")));
  expect(format(500, 2)).toBe("500 m – 2 km");
});

test("a module's region gives its currency", () => {
  expect(mini.createFormat(dataOf("de-CH"), mini.currency("regional"))(5)).toBe("CHF\u00a05.00");
});

test("a missing section is named by its import line", () => {
  const create = () => mini.createFormat(dataOf("pl")[0], mini.unit("kilometer"));
  expect(create).toFailWith("MISSING_LOCALE_DATA", /"@digitsmith\/locale-data\/pl\/units"/);
});

test.each([
  ["a tag for data", () => mini.createFormat("de")],
  ["no modules", () => mini.createFormat([])],
  ["modules of two locales", () => mini.createFormat([dataOf("de")[0], dataOf("fr")[2]])],
  ["a feature that was not called", () => mini.createFormat(dataOf("de"), mini.compactShort)],
  ["a refinement of another kind", () => mini.withThreshold(mini.scientific(), 5)],
  ["an unknown unit", () => mini.createFormat(dataOf("de"), mini.unit("kilometre"))],
])("%s is refused", (_, call) => expect(call).toFailWith("INVALID_ARGUMENT"));
