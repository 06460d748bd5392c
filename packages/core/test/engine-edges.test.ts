// Corners of the exact path that planted faults showed to be untested.
import { Notation, NumberFormatter, NumberRangeFormatter, Precision } from "@digitsmith/core";
import { exactText } from "./exact";

const f = (locale, skeleton) => NumberFormatter.forSkeleton(skeleton).locale(locale);
const en = f("en", "");
const typed = (parts) => parts.map(({ type, value }) => `${type}:${value}`).join("|");

// The texts are ICU's.
test.each([
  ["en", "integer-width/##0", 12345.67, "345.67"],
  ["en", "integer-width/##0", 123000, "0"],
  ["en", "integer-width/##0", 1.2345, "1.2345"],
  ["en", "+?", NaN, "NaN"],
  ["en", "+!", NaN, "+NaN"],
  ["en", "@@ integer-width/*", 0, "0.0"],
  ["en", "@@ integer-width/*", 0.5, ".50"],
  ["en", "currency/USD unit-width-iso-code integer-width/*", 0.5, "USD.50"],
  ["en", "currency/USD unit-width-iso-code integer-width/*", 1.5, "USD\u00a01.50"],
  ["ru", "unit/day unit-width-full-name", Infinity, "∞ дня"],
  ["lv", "unit/day unit-width-full-name", NaN, "NS dienas"],
])("%s %s writes %d", (locale, skeleton, value, text) => {
  expect([f(locale, skeleton).format(value), exactText(f(locale, skeleton), value)]).toEqual([text, text]);
});

test.each([
  ["fr", "", 1234, "integer:1|group:\u202f|integer:234"],
  ["en", "currency/USD unit-width-iso-code .", 1, "currency:USD|literal:\u00a0|integer:1"],
  ["nl", "currency/EUR .", -1, "currency:€|literal:\u00a0|minusSign:-|integer:1"],
  [
    "ja",
    "unit/kilometer-per-hour unit-width-full-name",
    5,
    "unit:時速|literal: |integer:5|literal: |unit:キロメートル",
  ],
])("%s %s has Intl's parts", (locale, skeleton, value, parts) => {
  expect(typed(f(locale, skeleton).formatToParts(value))).toBe(parts);
});

test("the sign of an approximate range is a part of its own", () => {
  expect(typed(NumberRangeFormatter.of(en).formatRangeToParts(5, 5))).toBe("approximatelySign:~|integer:5");
});

test("a blank decimal mark stays a decimal part, and the user's text is a literal", () => {
  const formatter = en.symbols({ decimal: " " }).affixes({ prefix: ["a", { symbol: "percent" }], suffix: " b" });
  expect(typed(formatter.formatToParts(1.5))).toBe("literal:a|percentSign:%|integer:1|decimal: |fraction:5|literal: b");
});

test("an affix that has a plus sign gets no second one", () => {
  const always = f("en", "+!");
  expect(always.affixes({ prefix: [{ symbol: "plus" }] }).format(5)).toBe("+5");
  expect(always.affixes({ suffix: [{ symbol: "plus" }] }).format(5)).toBe("5+");
});

test("the pieces of an affix count towards one limit", () => {
  const pieces = (count) => ["x".repeat(600), { symbol: "percent" }, "x".repeat(count)];
  expect(en.affixes({ prefix: pieces(400) }).format(1)).toHaveLength(1002);
  expect(() => en.affixes({ prefix: pieces(401) })).toFailWith("LIMIT_EXCEEDED");
  expect(() => en.affixes({ prefix: [undefined] })).toFailWith("INVALID_ARGUMENT");
});

test("decimal arithmetic undoes Java's", () => {
  // The double 2.675 is a little below the tie.
  const java = f("en", ".00").arithmetic("java");
  expect([java.format(2.675), java.arithmetic("decimal").format(2.675)]).toEqual(["2.67", "2.68"]);
});

describe("a bound's mark", () => {
  const minus = { symbol: "minus" };
  test.each([
    [{ prefix: "net " }, -0.2, "net >-1"],
    [{ negativeSuffix: [minus, " net"] }, -0.2, ">1- net"],
    [{ prefix: ["net ", { symbol: "plus" }] }, 0.2, "net <+1"],
    [{ prefix: ["up ", { symbol: "percent" }] }, 0.2, "up <%1"],
    [{ prefix: [{ symbol: "percent" }] }, 0.2, "<%1"],
    [{ prefix: "from $" }, 0.2, "from <$1"],
    [{ prefix: "from € " }, 0.2, "from <€ 1"],
    [{ prefix: "in $ or so " }, 0.2, "in $ or so <1"],
    [{ prefix: "SIZE" }, 0.2, "SIZE<1"],
  ])("stands inside the words of %j, and outside the signs and symbols", (affixes, value, text) => {
    expect(en.affixes(affixes).bounds({ tiny: 1 }).format(value)).toBe(text);
  });
});

test("where no rounding is allowed, no value looks whole", () => {
  const { format } = f("en", ".0 rounding-mode-unnecessary").bounds({ whole: 1 });
  expect([0.9, 1].map(format)).toEqual(["0.9", "1.0"]);
  expect(() => format(0.99)).toFailWith("INEXACT");
});

test("a threshold counts from its own value on, and for a value that rounds to it", () => {
  const from = (threshold) => en.notation(Notation.compactShort().withThreshold(threshold)).format;
  expect([9999, 10000].map(from(1e4))).toEqual(["9999", "10K"]);
  expect([24000, 24999, 25000].map(from(25000))).toEqual(["24,000", "24,999", "25K"]);
});

test("the precision for values below one holds up to one, and not from there on", () => {
  const { format } = en.precision(Precision.integer().withBelowOne(Precision.maxFraction(3)));
  expect([0.0625, 0.625, -0.625, 1.25].map(format)).toEqual(["0.062", "0.625", "-0.625", "1"]);
});

test("a currency's increment counts only for cash", () => {
  const francs = (usage) => en.currency("CHF").precision(Precision.currency(usage)).format(1.02);
  expect([francs("standard"), francs("cash")]).toEqual(["CHF\u00a01.02", "CHF\u00a01.00"]);
  expect(en.precision(Precision.currency("cash")).format(1.234)).toBe("1.23");
});

test("a dash and padding have their own parts, and hiding the zeros gives no dash", () => {
  const whole = (display) => en.precision(Precision.fixedFraction(2).trailingZeroDisplay(display));
  expect(typed(whole("dash").padding({ width: 4, character: "*" }).formatToParts(5))).toBe(
    "literal:*|integer:5|decimal:.|fraction:–",
  );
  expect(whole("dash").precision(Precision.fixedFraction(2).trailingZeroDisplay("hide-if-whole")).format(5)).toBe("5");
});
