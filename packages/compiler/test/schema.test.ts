// The JSON Schema is held against defineFormats, whose errors list the names that it takes.
import { defineFormats } from "@digitsmith/core";
import { fromPattern, fromPrintf, fromSpreadsheet } from "@digitsmith/pattern-compat";
import Ajv from "ajv";
import schema from "../formats.schema.json";

const validate = new Ajv({ strict: false }).compile(schema);

function errorOf(entry) {
  try {
    defineFormats({ entry }, { pattern: fromPattern, printf: fromPrintf, spreadsheet: fromSpreadsheet });
    return undefined;
  } catch (error) {
    return error;
  }
}

/** Each place where the schema has a list of names, with a record that has a wrong name there. */
function* listsIn(node, put, path) {
  const { $ref, allOf = [], anyOf = [], properties, enum: names } = node;
  if ($ref && !path.includes("withBelowOne")) yield* listsIn(schema.definitions[$ref.split("/")[2]], put, path);
  for (const each of [...allOf, ...anyOf]) yield* listsIn(each, put, path);
  // A notation or a precision that is only a name is one of its fields.
  if (names && !/^\.(notation|precision)$/.test(path)) yield [path, names.filter((name) => name !== true), put("?")];
  if (!properties) return;
  yield [path, Object.keys(properties), put({ "?": 1 })];
  const company = { ".notation": { scientific: true }, ".precision": { integer: true }, ".padding": { width: 1 } }[
    path
  ];
  for (const [name, field] of Object.entries(properties)) {
    const others = { dialect: { pattern: "0" }, currency: {} }[name] ?? company;
    yield* listsIn(field, (value) => put({ ...others, [name]: value }), `${path}.${name}`);
  }
}

test.each([...listsIn(schema.definitions.record, (record) => record, "")])(
  "the names of record%s",
  (path, names, wrong) => {
    const listed = /must be (?:one of )?(.*)[;,] not/
      .exec(errorOf(wrong).message)[1]
      .replaceAll('"', "")
      .split(/, | or /);
    expect([...names, ...(path ? [] : ["spreadsheet"])].sort()).toEqual(listed.sort());
  },
);

const GOOD = [
  "currency/EUR",
  {},
  { skeleton: "K", substitutes: { zero: "–", negativeInfinity: "silent" }, bounds: { tiny: "0.01", max: 99 } },
  { pattern: "#,##0.00", dialect: "java", arithmetic: "decimal" },
  { printf: "%.2f", sign: "always" },
  { spreadsheet: "0.0%" },
  { notation: "compactSi", precision: "currency", scale: "none", integerWidth: { zeroFillTo: 2, truncateAt: -1 } },
  { notation: { scientific: true, outside: [1e-4, "Infinity"], withSuperscript: true }, scale: { byValue: "1.19" } },
  { notation: { compactCustom: { 3: "{0}k" }, withThreshold: 1e4 }, scale: { powerOfTen: -2 } },
  { notation: { fraction: 16, withGlyphs: true }, precision: { increment: 0.0625 } },
  { precision: { maxFraction: 2, withSignificantDigits: [1, 3, "strict"], withBelowOne: { minMaxFraction: [1, 6] } } },
  { currency: { code: "BTC", fractionDigits: 8 }, fromMinorUnits: true, precision: { currency: "cash" } },
  { currency: "regional", fromMinorUnits: 2, affixes: { prefix: [{ symbol: "currency" }, " "], aroundNaN: false } },
  {
    unit: "byte",
    autoPrefix: ["decimal", { bareSymbol: true }],
    unitNames: { byte: { one: "a byte", other: "{0} B" } },
  },
  { unit: "hour-and-minute", convertFrom: "second", omitZeroUnits: ["hour"], maxUnits: 2, unitSeparator: "" },
  { unit: "minute-and-second", clock: true },
  { unit: "minute-and-second", clock: { zeroFill: true } },
  { grouping: { primary: 3, fraction: 3 }, symbols: { digits: [..."abcdefghij"] }, padding: { width: 6 } },
];

const BAD = [
  5,
  null,
  { skeleton: 5 },
  { skeleton: "", pattern: "0" },
  { pattern: "0", printf: "%d" },
  { dialect: "java" },
  { spreadsheet: "0", sign: "always" },
  { currency: "EUR", unit: "meter" },
  { currency: "EURO" },
  { currency: { symbol: "₿" } },
  { notation: "radix" },
  { notation: { radix: 37 } },
  { notation: { compactCustom: { thousand: "{0}k" } } },
  { precision: { minMaxFraction: 2 } },
  { precision: { fixedFraction: 1.5 } },
  { precision: { maxSignificantDigits: 0 } },
  { precision: { maxFraction: 1000 } },
  { autoPrefix: [] },
  { unitNames: { day: { one: "a night" } } },
  { grouping: { secondary: 2 } },
  { padding: {} },
  { affixes: { prefix: [{ symbol: "euro" }] } },
  { maxUnits: 0 },
];

test.each([...GOOD.map((entry) => [entry, true]), ...BAD.map((entry) => [entry, false])])(
  "the schema and defineFormats agree on %j",
  (entry, isGood) => {
    expect(errorOf(entry)?.message).toEqual(isGood ? undefined : expect.any(String));
    expect(validate({ $schema: "formats.schema.json", entry })).toBe(isGood);
  },
);
