// Expected values are ECMA-402's, with CLDR's data.
import { fromIntlOptions } from "@digitsmith/core";
import { NumberFormat, install } from "@digitsmith/intl";
import Big from "big.js";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";

describe("values", () => {
  const { format } = new NumberFormat("en", { maximumFractionDigits: 20 });

  test.each([
    [undefined, "NaN"],
    [null, "0"],
    [true, "1"],
    ["", "0"],
    [" \n\ufeff", "0"],
    ["abc", "NaN"],
    ["NaN", "NaN"],
    ["1,234", "NaN"],
    ["1_0", "NaN"],
    ["1n", "NaN"],
    ["-0", "-0"],
    ["+.5", "0.5"],
    ["5.", "5"],
    [" -Infinity ", "-∞"],
    ["0x20000000000001", "9,007,199,254,740,993"],
    [" 0B101", "5"],
    ["0o17", "15"],
    ["-0x1", "NaN"],
    ["12345678901234567890.12345678901234567891", "12,345,678,901,234,567,890.12345678901234567891"],
    ["1e309", "∞"],
    ["-1e999999999999", "-∞"],
    ["-1e-400", "-0"],
    ["0e999999999999", "0"],
    [[7], "7"],
    [new Date(5), "5"],
    [Object(12345678901234567891n), "12,345,678,901,234,567,891"],
    [new Big("12345678901234567.891"), "12,345,678,901,234,567.891"],
    [{ valueOf: () => ({}), toString: () => "9007199254740993" }, "9,007,199,254,740,993"],
    [{ [Symbol.toPrimitive]: (hint) => (hint === "number" ? 1 : 2) }, "1"],
  ])("%p is %s", (value, text) => expect(format(value)).toBe(text));

  test("a string past the largest double is infinite, however it is written", () => {
    expect(["9".repeat(310), `-${"9".repeat(1e5)}`, `0x${"f".repeat(300)}`].map(format)).toEqual(["∞", "-∞", "∞"]);
  });

  test("the last digit of a very long string still decides a tie", () => {
    const halfEven = new NumberFormat("en", { maximumFractionDigits: 0, roundingMode: "halfEven" });
    const zeros = "0".repeat(1e5);
    expect([`2.5${zeros}`, `2.5${zeros}1`, `-${zeros}25${zeros}1e-100002`, `.${zeros}35e100001`].map(halfEven.format)) //
      .toEqual(["2", "3", "-3", "4"]);
  });

  test("a bigint has no limit", () => {
    const digits = "123456789".repeat(3000);
    expect(new NumberFormat("en", { useGrouping: false }).format(BigInt(digits))).toBe(digits);
    expect(new NumberFormat("en", { notation: "scientific" }).format(-BigInt(digits))).toBe("-1.235E26999");
  });

  test.each([Symbol("s"), Object.create(null), { [Symbol.toPrimitive]: () => ({}) }, { [Symbol.toPrimitive]: 1 }])(
    "%p is a TypeError",
    (value) => expect(() => format(value)).toThrow(TypeError),
  );
});

describe("options", () => {
  test("each is read once, in order", () => {
    const names = [];
    new NumberFormat("en", new Proxy({}, { get: (_, name) => void names.push(name) }));
    expect(names.join(" ")).toBe(
      "localeMatcher numberingSystem style currency currencyDisplay currencySign unit unitDisplay notation " +
        "minimumIntegerDigits minimumFractionDigits maximumFractionDigits minimumSignificantDigits " +
        "maximumSignificantDigits roundingIncrement roundingMode roundingPriority trailingZeroDisplay compactDisplay " +
        "useGrouping signDisplay",
    );
  });

  test("an object that has changed is read anew", () => {
    const options = { maximumFractionDigits: 1 };
    const first = new NumberFormat("en", options);
    options.maximumFractionDigits = 2;
    expect([first.format(1.234), new NumberFormat("en", options).format(1.234)]).toEqual(["1.2", "1.23"]);
  });

  test("an error of an option's own conversion passes", () => {
    const style = {
      toString() {
        throw new SyntaxError("mine");
      },
    };
    expect(() => new NumberFormat("en", { style })).toThrow(SyntaxError);
  });

  test.each([
    [null, TypeError],
    [{ style: "currency" }, TypeError],
    [{ style: "unit" }, TypeError],
    [{ notation: Symbol("s") }, TypeError],
    [{ minimumIntegerDigits: 1n }, TypeError],
    [{ roundingIncrement: 5, maximumSignificantDigits: 2 }, TypeError],
    [{ roundingIncrement: 5, notation: "compact" }, TypeError],
    [{ roundingIncrement: 5, maximumFractionDigits: 2 }, RangeError],
    [{ roundingIncrement: 3 }, RangeError],
    [{ currency: "ıNR" }, RangeError],
    [{ unit: "meter-per-second-per-second" }, RangeError],
    [{ unit: "meter-per-" }, RangeError],
    [{ numberingSystem: "" }, RangeError],
    [{ minimumFractionDigits: 3, maximumFractionDigits: 2 }, RangeError],
    [{ maximumSignificantDigits: NaN }, RangeError],
    [{ useGrouping: "never" }, RangeError],
  ])("%p is refused", (options, type) => expect(() => new NumberFormat("en", options)).toThrow(type));

  test("a refusal suggests the nearest name", () => {
    expect(() => new NumberFormat("en", { style: "unit", unit: "kilometre" })).toThrow('Did you mean "kilometer"?');
  });

  test("resolvedOptions has what applies, in order, in an object of the caller's own", () => {
    const formatter = new NumberFormat("de-DE", {
      style: "currency",
      currency: "eur",
      unit: "day",
      notation: "compact",
    });
    formatter.resolvedOptions().style = "percent";
    expect(JSON.stringify(formatter.resolvedOptions())).toBe(
      JSON.stringify({
        locale: "de-DE",
        numberingSystem: "latn",
        style: "currency",
        currency: "EUR",
        currencyDisplay: "symbol",
        currencySign: "standard",
        minimumIntegerDigits: 1,
        minimumFractionDigits: 0,
        maximumFractionDigits: 0,
        minimumSignificantDigits: 1,
        maximumSignificantDigits: 2,
        useGrouping: "min2",
        notation: "compact",
        compactDisplay: "short",
        signDisplay: "auto",
        roundingIncrement: 1,
        roundingMode: "halfExpand",
        roundingPriority: "morePrecision",
        trailingZeroDisplay: "auto",
      }),
    );
  });
});

describe("ranges", () => {
  const dollars = new NumberFormat("en", { style: "currency", currency: "USD", maximumFractionDigits: 0 });

  test("ends that look alike are one approximate number", () => {
    expect([dollars.formatRange(3, "5"), dollars.formatRange(2.9, 3.1)]).toEqual(["$3 – $5", "~$3"]);
  });

  test("parts name their end", () => {
    expect(new NumberFormat("en", { style: "unit", unit: "meter" }).formatRangeToParts(3, 5n)).toEqual([
      { type: "integer", value: "3", source: "startRange" },
      { type: "literal", value: "–", source: "shared" },
      { type: "integer", value: "5", source: "endRange" },
      { type: "literal", value: " ", source: "shared" },
      { type: "unit", value: "m", source: "shared" },
    ]);
  });

  test("an end is neither missing nor NaN", () => {
    expect(() => dollars.formatRange(1)).toThrow(TypeError);
    expect(() => dollars.formatRangeToParts(1, "x")).toThrow(RangeError);
  });
});

describe("the constructor", () => {
  test("needs no new, and can be extended in either style", () => {
    class Modern extends NumberFormat {}
    function Old() {
      NumberFormat.call(this, "de");
    }
    Old.prototype = Object.create(NumberFormat.prototype);
    expect(new Modern("de")).toBeInstanceOf(Modern);
    expect([NumberFormat("de"), new Modern("de"), new Old()].map((each) => each.format(0.5))).toEqual(
      Array(3).fill("0,5"),
    );
  });

  test("its instances have no properties, and work when frozen", () => {
    const formatter = Object.freeze(new NumberFormat("en"));
    expect([Reflect.ownKeys(formatter), String(formatter)]).toEqual([[], "[object Intl.NumberFormat]"]);
    expect(formatter.format).toBe(formatter.format);
  });

  test("its methods refuse any other object", () => {
    expect(() => NumberFormat.prototype.format).toThrow(TypeError);
    expect(() => NumberFormat.prototype.formatToParts.call({}, 1)).toThrow(TypeError);
  });
});

test("it gives what fromIntlOptions gives", () => {
  const options = fc.record(
    {
      style: fc.constantFrom("decimal", "percent", "currency", "unit"),
      currency: fc.constantFrom("EUR", "JPY", "kwd", "XYZ"),
      unit: fc.constantFrom("percent", "day", "mile-per-hour", "byte-per-week"),
      currencyDisplay: fc.constantFrom("narrowSymbol", "code", "name"),
      currencySign: fc.constant("accounting"),
      unitDisplay: fc.constantFrom("narrow", "long"),
      numberingSystem: fc.constantFrom("arab", "hanidec", "roman"),
      notation: fc.constantFrom("standard", "scientific", "engineering", "compact"),
      compactDisplay: fc.constant("long"),
      minimumIntegerDigits: fc.integer({ min: 1, max: 4 }),
      minimumFractionDigits: fc.integer({ min: 0, max: 2 }),
      maximumSignificantDigits: fc.integer({ min: 1, max: 6 }),
      roundingMode: fc.constantFrom("ceil", "trunc", "halfFloor", "halfEven"),
      roundingPriority: fc.constantFrom("morePrecision", "lessPrecision"),
      trailingZeroDisplay: fc.constant("stripIfInteger"),
      useGrouping: fc.constantFrom(false, "always", "min2"),
      signDisplay: fc.constantFrom("never", "always", "exceptZero", "negative"),
    },
    { requiredKeys: ["style", "currency", "unit"] },
  );
  const locales = fc.constantFrom("en-US", "de-AT", "ar-EG", "hi", "pt-CV", "ru", "zh-TW");
  const values = fc.oneof(
    fc.double(),
    fc.integer().map((cents) => cents / 200),
  );
  fc.assert(
    fc.property(locales, options, values, (locale, options, value) => {
      const [dropIn, builder] = [new NumberFormat(locale, options), fromIntlOptions(options).locale(locale)];
      // The second time, the fast path has the wording.
      for (let time = 0; time < 2; time++) {
        expect([dropIn.format(value), dropIn.formatToParts(value)]).toEqual([
          builder.format(value),
          builder.formatToParts(value),
        ]);
      }
    }),
    { numRuns: runs(500) },
  );
});

describe("install", () => {
  const builtIns = () => [
    Object.getOwnPropertyDescriptor(Intl, "NumberFormat"),
    ...[Number, BigInt].map(({ prototype }) => Object.getOwnPropertyDescriptor(prototype, "toLocaleString")),
  ];
  const ORIGINALS = builtIns();

  afterEach(() => expect(builtIns()).toEqual(ORIGINALS));

  test("it replaces the constructor and toLocaleString, until it is undone", () => {
    const undo = install({ defaultLocale: ["xx", "de-CH-u-nu-arab"] });
    expect(Intl.NumberFormat).toBe(NumberFormat);
    expect(new NumberFormat("xx").resolvedOptions().locale).toBe("de-CH");
    expect([(1234.5).toLocaleString(), 1000n.toLocaleString("de"), [0.5].toLocaleString("en", { style: "percent" })]) //
      .toEqual(["1'234.5", "1.000", "50%"]);
    expect(() => Number.prototype.toLocaleString.call("5")).toThrow(TypeError);
    undo();
    expect(new NumberFormat().resolvedOptions().locale).toBe("en");
  });

  test("calls can be undone in any order, and twice", () => {
    const [german, french, plain] = [install({ defaultLocale: "de" }), install({ defaultLocale: "fr" }), install()];
    german();
    german();
    expect(new Intl.NumberFormat().resolvedOptions().locale).toBe("fr");
    french();
    expect([Intl.NumberFormat, (0.5).toLocaleString()]).toEqual([NumberFormat, "0.5"]);
    plain();
  });

  test("it makes an Intl where there is none, and takes it away again", () => {
    const { Intl: builtIn } = globalThis;
    delete globalThis.Intl;
    try {
      const undo = install();
      expect([String(Intl), new Intl.NumberFormat({ length: 1, 0: "de" }).format(0.5)]).toEqual([
        "[object Intl]",
        "0,5",
      ]);
      undo();
      expect(typeof Intl).toBe("undefined");
    } finally {
      globalThis.Intl = builtIn;
    }
  });

  test("faulty options are refused before anything is replaced", () => {
    expect(() => install({ defaultLocale: "xx" })).toFailWith("MISSING_LOCALE_DATA");
    expect(() => install({ defaultLocale: "de_DE" })).toThrow(RangeError);
    expect(() => install({ locale: "de" })).toFailWith("INVALID_ARGUMENT");
    expect(() => install("de")).toFailWith("INVALID_ARGUMENT");
  });
});
