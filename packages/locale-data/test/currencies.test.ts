import {
  currencyDigitsOf,
  currencyFormatIn,
  minorUnitDigitsOf,
  resolveLocale,
  sectionOf,
} from "@digitsmith/locale-data/internal";

// From ISO 4217's list one.
test.each([
  ["USD", 2],
  ["jpy", 0],
  ["HUF", 2],
  ["IQD", 3],
  ["MGA", 2],
  ["CLF", 4],
  ["XCG", 2],
  ["XAU", undefined],
  ["EDA", undefined],
  ["US", undefined],
])("the minor unit of %s has %s digits", (code, digits) => expect(minorUnitDigitsOf(code)).toBe(digits));

// From the JDK's Currency.getDefaultFractionDigits. CLDR shows no decimals for the last three.
test.each([
  ["HRK", 2],
  ["DEM", 2],
  ["ITL", 0],
  ["BEF", 0],
  ["SLL", 2],
  ["STD", 2],
  ["ZWD", 2],
])("the minor unit of the withdrawn %s had %s digits", (code, digits) => expect(minorUnitDigitsOf(code)).toBe(digits));

test("a code in lower case has its digits", () => expect(currencyDigitsOf("kwd", false).digits).toBe(3));

// As in ICU 78, where pt-CV writes 1234$50 for dollars too.
test.each([
  ["pt-CV", "USD", "$"],
  ["pt-CV-u-cu-cve", "USD", "$"],
  ["pt-CV-u-cu-usd", "USD", undefined],
  ["pt-CV-u-rg-uszzzz", "USD", undefined],
  ["pt-CV-u-cu-usd", "CVE", "$"],
])("in %s, the own decimal mark of %s is %s", (tag, code, mark) => {
  const locale = resolveLocale(tag);
  expect(currencyFormatIn(sectionOf(locale.id, "numbers"), locale, code)?.decimal).toBe(mark);
});
