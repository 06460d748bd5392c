import { Notation, NumberFormatter, Precision, defineFormats } from "@digitsmith/core";

// The normal forms are ICU 78's.
test.each([
  ["%x100 .00 +! ,_", "percent .00 group-off sign-always scale/100"],
  ["EE+?00 ./@@* ()!", "engineering/*ee/sign-except-zero precision-integer/@@* sign-accounting-always"],
  ["scale/1E3 000 rounding-mode-half-even latin", "integer-width/*000 latin scale/1000"],
  [".+ integer-width/+0 scale/1.0", "precision-unlimited"],
  ["precision-increment/5E-2/w currency/usd", "currency/USD precision-increment/0.05/w"],
  ["unit/second-meter-kilogram-per-second-second", "unit/kilogram-meter-second-per-square-second"],
  ["unit/permillion", "unit/part-per-1e6"],
  ["unit/meter-per-10000", "unit/meter-per-1e4"],
  ["percent per-measure-unit/duration-second", "unit/percent-per-second"],
  ["per-measure-unit/duration-second", "unit/per-second"],
  ["measure-unit/concentr-percent", "percent"],
  [".##/@@#r integer-width/#", ".##/@@#r integer-width/#"],
])("%j is written as %j", (skeleton, normal) =>
  expect(NumberFormatter.forSkeleton(skeleton).toSkeleton()).toBe(normal),
);

test("group-auto stays in a compact skeleton, where it is not the default", () => {
  expect(NumberFormatter.forSkeleton("K group-auto").toSkeleton()).toBe("compact-short group-auto");
});

test.each([
  [".0 compact-shrot", 3, "compact-shrot", "compact-short"],
  ["::K  unit/kilometre", 5, "unit/kilometre", "kilometer"],
  ["usage/raod", 0, "usage/raod", "road"],
  [".00 @@", 4, "@@", undefined],
  ["%x100 scale/2", 6, "scale/2", undefined],
  ["K/x", 0, "K/x", undefined],
  [".00/", 0, ".00/", undefined],
  ["integer-width/", 0, "integer-width/", undefined],
  [".##/@@#", 0, ".##/@@#", undefined],
  ["measure-unit/mass-meter", 0, "measure-unit/mass-meter", undefined],
  ["currency/USD per-measure-unit/duration-hour", 13, "per-measure-unit/duration-hour", undefined],
  ["constructor", 0, "constructor", undefined],
  ["__proto__", 0, "__proto__", undefined],
])("%j is refused at %i", (skeleton, offset, token, suggestion) => {
  expect(() => NumberFormatter.forSkeleton(skeleton)).toThrow(
    expect.objectContaining({ code: "SKELETON_SYNTAX", offset, token, suggestion }),
  );
});

const base = NumberFormatter.with();

test.each([
  () => base.affixes({ prefix: "x" }),
  () => base.grouping({ primary: 4 }),
  () => base.currency({ code: "USD", symbol: "D" }),
  () => base.currency("regional"),
  () => base.unit("byte").autoPrefix("binary"),
  () => base.notation(Notation.compactShort().withMaxMagnitude(0)),
  () => base.notation(Notation.scientific().withExponentInterval(2)),
  () => base.precision(Precision.asGiven()),
  () => base.precision(Precision.increment("0.25").withMinFraction(1)),
  () => base.precision(Precision.integer().withBelowOne(Precision.unlimited())),
])("%s has no skeleton", (build) => expect(() => build().toSkeleton()).toFailWith("NOT_A_SKELETON"));

test("defineFormats names the key at fault, and takes any key", () => {
  expect(() => defineFormats({ good: "K", price: "currency/EURO" })).toThrow(
    expect.objectContaining({ code: "SKELETON_SYNTAX", key: "price", offset: 0 }),
  );
  expect(Object.keys(defineFormats(JSON.parse('{ "__proto__": "K" }')))).toEqual(["__proto__"]);
});
