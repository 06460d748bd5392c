import { decimalOfRatio, plainText, ratioOf, ratioOfDecimal, readDecimal, reduced } from "@digitsmith/base";
import { sectionOf } from "@digitsmith/locale-data/internal";
import { planConversion } from "../src/conversion";

const data = sectionOf("en", "units");

test.each([
  ["1", "mile", "meter", "1609.344"],
  ["1", "kibibyte", "bit", "8192"],
  ["37", "celsius", "fahrenheit", "98.6"],
  ["20000", "millicelsius", "celsius", "20"],
  ["20000", "millicelsius", "kelvin", "293.15"],
  ["32", "fahrenheit", "kilocelsius", "0"],
  ["100", "celsius", "millifahrenheit", "212000"],
  ["1", "celsius-per-second", "kelvin-per-second", "1"],
  ["9", "fahrenheit-meter", "kelvin-meter", "5"],
  ["81", "square-fahrenheit", "square-kelvin", "25"],
  ["1000", "celsius-per-1000", "kelvin", "1"],
  ["-5", "liter-per-100-kilometer", "kilometer-per-liter", "-20"],
  ["5", "beaufort", "meter-per-second", "9.4"],
  ["5000", "millibeaufort", "meter-per-second", "9.4"],
  ["5", "liter-per-100-kilometer", "kilometer-per-liter", "20"],
])("%s %s in %s is %s", (amount, from, to, expected) => {
  expect(reduced(planConversion(data, from, to).convert(ratioOf(amount)))).toEqual(reduced(ratioOf(expected)));
});

test("an offset plays no part beside any other unit, whichever of the two sorts first", () => {
  const others = Object.keys(data.definitions).filter((name) => data.definitions[name].base !== "kelvin");
  const withOffset = others
    .flatMap((name) => [`-${name}`, `-per-${name}`])
    .filter((rest) => `${planConversion(data, `celsius${rest}`, `kelvin${rest}`).factor}` !== "1,1");
  expect(others.length).toBeGreaterThan(50);
  expect(withOffset).toEqual([]);
});

test("has a factor only where multiplying is all it does", () => {
  expect(planConversion(data, "foot", "inch")).toMatchObject({ factor: [12n, 1n], isReciprocal: false });
  expect(planConversion(data, "celsius", "kelvin")).toMatchObject({ factor: undefined, isReciprocal: false });
  expect(planConversion(data, "mile-per-gallon", "liter-per-kilometer")).toMatchObject({
    factor: undefined,
    isReciprocal: true,
  });
});

test.each([
  ["-6/3", "-2", true],
  ["3/6144", "0.00048828125", true],
  ["2/3", "0.66661", false],
  ["-1/3000", "-0.00033331", false],
  ["1000/7", "142.85711", false],
])("the quotient %s is %s, where a last 1 stands for an endless rest", (ratio, text, isExact) => {
  const [value, exact] = decimalOfRatio(ratioOf(ratio), 2);
  expect([plainText(value), exact]).toEqual([text, isExact]);
});

test.each([
  ["-1.25", [-125n, 100n]],
  ["3e200", [3n * 10n ** 200n, 1n]],
  ["0", [0n, 1n]],
  ["-Infinity", [-1n, 0n]],
])("the decimal %s is a ratio", (text, ratio) => {
  expect(ratioOfDecimal(readDecimal(text))).toEqual(ratio);
});
