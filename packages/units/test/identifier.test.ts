// The normal forms are those of ICU 78's toSkeleton.
import { sectionOf } from "@digitsmith/locale-data/internal";
import { isOfType, normalizeUnit, unitPerUnit } from "../src/identifier";

const data = sectionOf("en", "units");

test.each([
  ["inch-hg", "inch-ofhg"],
  ["liter-per-100kilometers", "liter-per-100-kilometer"],
  ["portion-per-1e6", "part-per-1e6"],
  ["kiloportion", "kilopart"],
  ["square-metric-ton", "square-tonne"],
  ["gram-per-metric-ton", "gram-per-tonne"],
  ["metric-ton-and-kilogram", "tonne-and-kilogram"],
  ["permillion-per-second", "part-per-1e6-second"],
  ["millimeter-of-mercury-per-second", "millimeter-ofhg-per-second"],
  ["pound-foot-per-second", "pound-force-foot-per-second"],
  ["meter-per-second-squared-per-second", "meter-per-cubic-second"],
])("reads the alias in %s", (id, normal) => {
  expect(normalizeUnit(data, id)).toBe(normal);
});

test("finds no alias across the end of a longer name", () => {
  expect(normalizeUnit(data, "cup-metric-ton")).toBe("ton-cup-metric");
});

test("gives no normal form that would be read back as an alias", () => {
  expect(normalizeUnit(data, normalizeUnit(data, "foot-pound"))).toBe("foot-pound");
  expect(unitPerUnit(data, "foot-pound", "second")).toBe("foot-pound-per-second");
});

test.each(["meter-per-million", "constructor", "meter-and-meter", "meter-per-second-and-foot", "pow16-meter"])(
  "refuses %s",
  (id) => {
    expect(() => normalizeUnit(data, id)).toFailWith("INVALID_ARGUMENT", /is not a CLDR unit/);
  },
);

test("knows the type of a unit that the root does not name", () => {
  expect(isOfType(data, "dot", "graphics")).toBe(true);
  expect(isOfType(data, "dot", "length")).toBe(false);
});

test("takes its words from the data", () => {
  const vocabulary = { simpleUnits: "length smoot", prefixes: "kilo ", aliases: { ear: "smoot" }, usages: [] };
  expect(normalizeUnit({ vocabulary }, "kiloear-kilosmoot")).toBe("square-kilosmoot");
  expect(() => normalizeUnit({ vocabulary }, "meter")).toFailWith("INVALID_ARGUMENT");
});
