import { NumberFormatter, NumberRangeFormatter, Precision } from "@digitsmith/core";
import { availableLocales } from "@digitsmith/locale-data";
import { fromPattern } from "@digitsmith/pattern-compat";
import { sampleOf } from "../../../tools/sweep";

const en = NumberFormatter.withLocale("en");
const format = (locale, skeleton) => NumberFormatter.forSkeleton(skeleton).locale(locale);

describe("a range", () => {
  test("has a minus sign for each negative end, in every locale and collapse", () => {
    const lacking = sampleOf(availableLocales()).flatMap((locale) =>
      ["percent", "currency/EUR", "K"].flatMap((skeleton) =>
        ["auto", "unit", "all"].flatMap((collapse) => {
          const parts = NumberRangeFormatter.of(format(locale, skeleton))
            .collapse(collapse)
            .formatRangeToParts(-5000, -3000);
          const sources = parts.filter(({ type }) => type === "minusSign").map(({ source }) => source);
          return sources.join() === "startRange,endRange" ? [] : `${locale} ${skeleton} ${collapse}`;
        }),
      ),
    );
    expect(lacking).toEqual([]);
  });

  test.each([
    [format("en", "percent"), "-5% – -3%"],
    [format("en", "unit/meter"), "-5 – -3 m"],
    [en.affixes({ negativeSuffix: " DR" }), "5 DR – 3 DR"],
    [format("en", "currency/USD ()"), "($5.00–3.00)"],
  ])("%# from -5 to -3 cannot be read as ending above zero", (formatter, text) =>
    expect(NumberRangeFormatter.of(formatter).collapse("all").formatRange(-5, -3)).toBe(text),
  );

  test("can have a formatter for each end, and shares the name that they share", () => {
    const meters = en.unit("meter");
    expect(NumberRangeFormatter.of(meters, en.unit("kilometer")).formatRange(500, 2)).toBe("500 m – 2 km");
    expect(NumberRangeFormatter.of(meters, meters.precision(Precision.fixedFraction(1))).formatRange(5, 5)).toBe(
      "5–5.0 m",
    );
    expect(() => NumberRangeFormatter.of(en, en.locale("de"))).toFailWith("INVALID_ARGUMENT", /one locale/);
  });

  test.each([
    [5, "5.0", "equal-before-rounding"],
    [4.9, 5.1, "equal-after-rounding"],
    [5, 6, "not-equal"],
  ])("of integers from %p to %p is %s", (start, end, identity) =>
    expect(NumberRangeFormatter.of(format("en", ".")).identityResult(start, end)).toBe(identity),
  );
});

test("parts are the caller's own to change", () => {
  const formatter = format("en", "currency/USD");
  const range = NumberRangeFormatter.of(formatter);
  for (let round = 0; round < 3; round++) {
    const [parts, rangeParts] = [formatter.formatToParts(5), range.formatRangeToParts(3, 5)];
    expect([parts, rangeParts].map((list) => list.map(({ value }) => value).join(""))).toEqual([
      "$5.00",
      "$3.00 – $5.00",
    ]);
    for (const part of [...parts, ...rangeParts]) part.value = "x";
    parts.length = rangeParts.length = 0;
  }
});

test.each([
  ["en", { decimal: "," }, "", "1.234,5"],
  ["en", { group: "." }, "", "1.234,5"],
  ["de", { decimal: "." }, "", "1,234.5"],
  ["en", { decimal: ",", group: " " }, "", "1 234,5"],
  ["en", { currencyDecimal: "," }, "currency/USD", "$1.234,50"],
  ["de-AT", { decimal: "." }, "currency/EUR", "€\u00a01,234.50"],
])("in %s, the separators %j do not end up alike", (locale, symbols, skeleton, text) =>
  expect(format(locale, skeleton).symbols(symbols).format(1234.5)).toBe(text),
);

test("an own currency has the digits of its code in either case", () => {
  expect(en.currency({ code: "jpy" }).format(1.5)).toBe("¥2");
  expect(en.currency({ code: "chf" }).precision(Precision.currency("cash")).format(1.23)).toBe("chf\u00a01.25");
});

test("-u-cu- says which currency is the locale's own", () => {
  expect(format("pt-CV-u-cu-usd", "currency/USD").format(1234.5)).toBe("1234,50\u00a0US$");
});

test("the java dialect has the JDK's NaN and digits", () => {
  expect(fromPattern("a0.0%", { dialect: "java" }).locale("fi").format(NaN)).toBe("epäluku");
  expect(
    fromPattern("0", { dialect: "java" })
      .locale("en")
      .format(2 ** 55),
  ).toBe("36028797018963968");
});

describe("an object", () => {
  const withText = (text) => ({ toString: () => text });

  test.each([
    [withText("12345678901234567.5"), "12,345,678,901,234,567.5"],
    [withText("1.5E+3"), "1,500"],
    [Object(-0), "-0"],
    [Object(5n), "5"],
    [Object("1.5"), "1.5"],
  ])("%# is the number that its text is", (value, text) => expect(en.format(value)).toBe(text));

  test("keeps the zeros of its text", () => {
    expect(en.precision(Precision.asGiven()).format(withText("1.50"))).toBe("1.50");
  });

  const throwing = {
    toString() {
      throw new Error("no text");
    },
  };
  test.each([[[5]], [Uint8Array.of(5)], [withText("5 m")], [withText(5)], [throwing]])("%# is no number", (value) =>
    expect(() => en.format(value)).toFailWith("INVALID_NUMBER"),
  );
});
