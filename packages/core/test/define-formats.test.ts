import { IntegerWidth, Notation, NumberFormatter, Precision, Scale, defineFormats } from "@digitsmith/core";
import { fromPattern } from "@digitsmith/pattern-compat";
import { INTEGER_WIDTH, NOTATION, PRECISION, SCALE } from "../src/formats/calls";

const read = (record) => defineFormats(JSON.parse(JSON.stringify({ it: record })), { pattern: fromPattern }).it;

test.each([
  [{}, 1234.5, "1,234.5"],
  [{ skeleton: "K", substitutes: { zero: "–" } }, 0, "–"],
  [{ skeleton: "K", notation: { withMagnitude: 6 } }, 5e5, "0.5M"],
  [{ pattern: "¤0.0", currency: "EUR" }, 5, "€5.00"],
  [{ pattern: "0.00", dialect: "java" }, 2.675, "2.67"],
  [{ notation: "compactLong" }, 1500, "1.5 thousand"],
  [{ notation: { compactCustom: { 3: "{0}k" } } }, 1500, "1.5k"],
  [{ notation: { withSuperscript: true, outside: [1e-4, 1e9], scientific: true } }, 2e9, "2×10⁹"],
  [{ notation: { radix: 16 }, integerWidth: { zeroFillTo: 4 }, affixes: { prefix: "0x" } }, 255, "0x00ff"],
  [{ currency: "USD", fromMinorUnits: true, precision: { trailingZeroDisplay: "dash", currency: true } }, 500, "$5.–"],
  [{ currency: "USD", fromMinorUnits: 0 }, 5, "$5.00"],
  [{ precision: { fixedFraction: 2, withBelowOne: { maxSignificantDigits: 2 } } }, 0.000123, "0.00012"],
  [{ unit: "percent", scale: { powerOfTen: 2 }, precision: "integer", bounds: { whole: 1 } }, 0.999, ">99%"],
  [{ unit: "byte", autoPrefix: ["decimal", { bareSymbol: true }] }, 500, "500 B"],
  [{ unit: "byte", autoPrefix: "jedec" }, 1536, "1.5 KB"],
  [{ unit: "day-and-hour-and-minute", convertFrom: "minute", maxUnits: 2, unitWidth: "narrow" }, 1501, "1d 1h"],
  [{ unit: "hour-and-minute", omitZeroUnits: ["hour"], unitNames: { minute: "{0}'" } }, 0.5, "30'"],
])("the record %j", (record, value, text) => {
  expect(read(record).locale("en").format(value)).toBe(text);
});

const methodsOf = (object) =>
  [Object.prototype, Function.prototype].includes(object)
    ? []
    : [
        ...Object.getOwnPropertyNames(object).filter(
          (name) => name !== "constructor" && typeof object[name] === "function",
        ),
        ...methodsOf(Object.getPrototypeOf(object)),
      ];

test("every setter is a field", () => {
  const others = ["withFeatures", "locale", "toSkeleton", "cacheOf", "set", "setValue"];
  const setters = methodsOf(NumberFormatter.with()).filter((name) => !others.includes(name));
  expect(setters).toContain("grammaticalCase");
  for (const name of setters) expect(() => read({ "?": 1 })).toThrow(new RegExp(` ${name}[,;]`));
});

test.each([
  [NOTATION, Notation, [Notation.scientific(), Notation.compactShort(), Notation.fraction(8)]],
  [PRECISION, Precision, [Precision.integer(), Precision.increment(1), Precision.currency()]],
  [INTEGER_WIDTH, IntegerWidth, [IntegerWidth.zeroFillTo(1)]],
  [SCALE, Scale, []],
])("every factory and refinement is a call: %#", ({ factories, refinements }, Class, values) => {
  expect(new Set(Object.keys(factories))).toEqual(new Set(methodsOf(Class)));
  expect(new Set(Object.keys(refinements))).toEqual(new Set(values.flatMap(methodsOf)));
});

test.each([
  [{ skeleton: "K", substitute: {} }, "substitutes"],
  [{ substitutes: { zeor: "" } }, "zero"],
  [{ notation: { compactShort: true, withTreshold: 5 } }, "withThreshold"],
  [{ precision: "intger" }, "integer"],
])("an unknown field in %j names the key and the nearest field", (record, suggestion) => {
  expect(() => read(record)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT", key: "it", suggestion }));
});

test.each([
  { skeleton: "K", pattern: "0" },
  { dialect: "java" },
  { currency: "EUR", unit: "meter" },
  { notation: { scientific: true, radix: 2 } },
  { notation: { scientific: false } },
  { notation: { withMagnitude: 3 } },
  { notation: { scientific: true, withMagnitude: 3 } },
  { precision: { minMaxFraction: [1, 2, 3] } },
  { precision: 2 },
  { sign: null },
])("%j is refused", (record) => {
  expect(() => read(record)).toFailWith("INVALID_ARGUMENT", /"it"/);
});

test("a pattern needs its reader, whose errors have the key", () => {
  expect(() => defineFormats({ old: { pattern: "0" } })).toFailWith("INVALID_ARGUMENT", /fromPattern/);
  expect(() => read({ pattern: "0.0.0" })).toThrow(expect.objectContaining({ code: "PATTERN_SYNTAX", key: "it" }));
});

test("the key $schema is no format", () => {
  expect(Object.keys(defineFormats({ $schema: "./formats.schema.json", views: "K" }))).toEqual(["views"]);
});
