// The builder is the oracle here: a compiled format promises its texts and its errors' codes.
import { compile } from "@digitsmith/compiler";
import { IntegerWidth, Notation, NumberFormatter, Precision, Scale, fromIntlOptions } from "@digitsmith/core";
import * as mini from "@digitsmith/core/mini";
import { availableLocales } from "@digitsmith/locale-data";
import { forStyle, fromPattern, fromPrintf, fromSpreadsheet } from "@digitsmith/pattern-compat";
import Big from "big.js";
import fc from "fast-check";
import { SEED, runs, sampleOf } from "../../../tools/sweep";
import { decimals, doubles, skeletons } from "../../core/test/arbitraries";
import { featureMixes } from "../../core/test/feature-mixes";
import { expectSameAsBuilder } from "./load";

const sample = (arbitrary, count) => fc.sample(arbitrary, { numRuns: count, seed: SEED });
const bySkeleton = (list) => Object.fromEntries(list.map((each) => [each, NumberFormatter.forSkeleton(each)]));

const LADDER = [0, -0, 0.004, -0.5, 1, -1, 1.5, 2, -2, 3, 11, 21, 100, 999.5, 1000, -1000, 1200, 2000, 21000, 999999];
LADDER.push(1e6, 2e6, 1.5e9, 1e12, 1e16, 1e21, NaN, Infinity, -Infinity);

test("random skeletons give the builder's texts", () => {
  const values = [...LADDER, ...sample(doubles, 40), ...sample(decimals, 10)];
  expectSameAsBuilder(bySkeleton(sample(skeletons, runs(200))), ["en", "de-CH", "ar-EG", "he", "pl", "it"], values);
});

test("random mixes of settings give the builder's texts", () => {
  const mixes = sample(featureMixes(), runs(200)).map(({ names, formatter }) => [names.join(), formatter]);
  expectSameAsBuilder(Object.fromEntries(mixes), ["en", "ar-EG", "fr"], [...LADDER, ...sample(doubles, 10)]);
});

test("the shortcut for doubles rounds as the digits do", () => {
  const precisions = [".", ".00", ".######", "@", "@@@", "@".repeat(13), "@".repeat(15), "K", "%x100 .0", "E0 .00"];
  precisions.push("@".repeat(12), ".0## +? numbering-system/arab", "scale/1E-7 .00000000 rounding-mode-half-up");
  precisions.push("K rounding-mode-down", ".00 rounding-mode-floor", "@@ rounding-mode-ceiling");
  precisions.push("E0 . rounding-mode-up", "precision-increment/100 rounding-mode-up", ".0 rounding-mode-unnecessary");
  const nearPowers = Array.from({ length: 45 }, (_, at) =>
    [-40, -2, -1, 0, 1, 40].map((ulps) => +`1e${at - 12}` * (1 + ulps * 2 ** -52)),
  );
  expectSameAsBuilder(bySkeleton(precisions), ["en"], [...nearPowers.flat(), ...sample(doubles, runs(5000))]);
});

test("a double beside a power of ten keeps the digits of its own magnitude", () => {
  const formats = [3, 4, 5, 8].flatMap((interval) =>
    [0, 12, 14].map((places) => [
      `${interval} ${places}`,
      NumberFormatter.with()
        .notation(Notation.scientific().withExponentInterval(interval))
        .precision(Precision.fixedFraction(places)),
    ]),
  );
  const powers = Array.from({ length: 45 }, (_, at) => +`1e${at - 12}`);
  const values = powers.flatMap((power) => [power * (1 - 2 ** -53), power, power * (1 + 2 ** -52)]);
  expectSameAsBuilder(Object.fromEntries(formats), ["en"], values);
});

test("a mode that rounds one way tells a value that needs no rounding from its neighbours", () => {
  const precisions = [".00", ".##########", "@@", "@".repeat(13), "@".repeat(16), "K", "E0 .0", "%x100 .0"];
  precisions.push("precision-increment/1000", "K precision-increment/100", "scale/1E-23 .", "scale/1E20 .000");
  const modes = ["up", "down", "ceiling", "floor", "unnecessary"];
  const formats = precisions.flatMap((precision) => modes.map((mode) => `${precision} rounding-mode-${mode}`));
  const digits = fc.oneof(fc.constant(1), fc.integer({ min: -999, max: 999 }), fc.integer({ min: 1, max: 2e15 }));
  const steps = sample(fc.tuple(digits, fc.integer({ min: -24, max: 24 })), runs(300)).map((each) => +each.join("e"));
  // No double holds 1e23, so the steps of the two scales cannot be found by arithmetic.
  for (let units = 1; units < 30; units++) steps.push(+`${units}e23`, +`${units}e-23`);
  const values = steps.flatMap((step) => [step, step * (1 + 2 ** -52), step * (1 - 2 ** -53)]);
  expectSameAsBuilder(bySkeleton(formats), ["en"], [...LADDER, Number.MIN_VALUE, ...values]);
});

test("the usual formats are tables in every locale, with its words and plurals", () => {
  const formats = bySkeleton([
    "currency/EUR ()",
    "currency/USD unit-width-full-name precision-integer",
    "currency/CHF K",
    "%x100 +?",
    "KK",
    "KK unit/day unit-width-full-name",
    "unit/day unit-width-full-name +!",
    "unit/meter unit-width-full-name",
    "EE0",
  ]);
  const locales = [...new Set([...sampleOf(availableLocales(), 4), "ar", "fr", "es", "is", "sw"])];
  expect(compile(formats, { locales }).code).not.toMatch(/^import/m);
  expectSameAsBuilder(formats, locales, LADDER);
});

test("every kind of input is read or refused as by the builder", () => {
  const texts = ["", " 1.5E3 ", "+.5", "5.", ".", "-", "e5", "1e", "1e+", "1,234", "0x10", "١", "-0", "-0.00e7", "007"];
  texts.push("NaN", "-NaN", "+Infinity", "infinity", "1e10000", "10e10000", "1e-10000", "0.1e-10000", "0e999999999");
  texts.push("1e999999999", "9".repeat(10_000), `1${"0".repeat(9999)}1`, "0".repeat(30_000), "0".repeat(30_001));
  const objects = [Big("-0"), Big("-12.345"), Big("1e30"), Object(-0), Object(5.5), Object("5"), Object(5n), [5], {}];
  objects.push({ toString: () => "1.5" }, { toString: () => 5 }, { toExponential: () => "5" }, Object.create(null));
  objects.push(new Date(0), Uint8Array.of(5), () => 5);
  const others = [null, undefined, true, Symbol("5"), -7n, 10n ** 25n + 5n, 10n ** 10_001n, 5e-324, Number.MAX_VALUE];
  const formats = bySkeleton(["", "K", ".0 rounding-mode-unnecessary", "precision-increment/100 rounding-mode-up"]);
  expectSameAsBuilder(formats, ["en"], [...texts, ...objects, ...others]);
});

const plain = NumberFormatter.with();
const time = plain.unit("hour-and-minute-and-second").convertFrom("second");

const TABLES = {
  custom: plain.notation(Notation.compactCustom({ 3: "{0}k", 6: "~{0} mn" }).withMaxMagnitude(3)),
  long: plain.notation(Notation.compactLong()).precision(Precision.fixedFraction(2).withMaxDigits(2)),
  exponent: plain.notation(Notation.engineering().withMinExponentDigits(2).withExponentSignDisplay("always")),
  whole: plain.precision(Precision.currency().trailingZeroDisplay("hide-if-whole")).currency("regional"),
  cents: plain.currency({ code: "BTC", symbol: "₿", fractionDigits: 8 }).fromMinorUnits(),
  width: plain.integerWidth(IntegerWidth.zeroFillTo(0).truncateAt(2)).precision(Precision.integer().withMinDigits(2)),
  symbols: plain.symbols({ group: "_", digits: "⓪①②③④⑤⑥⑦⑧⑨" }).affixes({ suffix: " of 10" }).decimal("always"),
  groups: plain.grouping({ primary: 2, secondary: 4, minimum: 3 }).precision(Precision.unlimited()),
  native: plain.numberingSystem("adlm").precision(Precision.minSignificantDigits(3)).roundingMode("floor"),
  texts: plain
    .substitutes({ zero: "–", nullish: "", nan: "?", infinity: "all", negativeInfinity: "none" })
    .notation(Notation.simple()),
  nights: plain.unit("day").unitNames({ day: { one: "a night", other: "{0} nights" } }),
  dative: plain.unit("meter").perUnit("day").unitWidth("full-name").grammaticalCase("dative"),
  pattern: fromPattern("#,##0.00 ¤;(#,##0.00 ¤)", { currency: "EUR" }),
  style: forStyle("currency", { currency: "USD" }),
  intl: fromIntlOptions({ style: "unit", unit: "percent", signDisplay: "exceptZero" }),
};

const OTHERS = {
  magnitude: plain.notation(Notation.compactShort().withMagnitude(6).withThreshold(1e5)),
  outside: plain.notation(Notation.scientific().withIntegerDigits(2).outside(1e-4, Infinity).withSuperscript()),
  zeros: plain.notation(Notation.subscriptZeros(2)).precision(Precision.asGiven()),
  radix: plain.notation(Notation.radix(16)).padding({ width: 6, character: "0" }),
  belowOne: plain.precision(Precision.integer().withBelowOne(Precision.increment("0.050")).trailingZeroDisplay("dash")),
  priority: plain.precision(Precision.maxFraction(2).withSignificantDigits(2, 3, "strict")),
  scale: plain.scale(Scale.byValue("-1.19")).bounds({ tiny: "0.01", max: 99 }),
  java: fromPattern("#,##0.00", { dialect: "java" }),
  regional: plain.currency("regional").padding({ width: 12 }),
  road: plain.unit("meter").usage("road").unitWidth("full-name").grammaticalCase("dative"),
  fraction: plain.notation(Notation.fraction(16).withGlyphs()).unit("inch"),
  prefixes: plain.notation(Notation.compactSi()),
  fractionGroups: plain.grouping({ primary: 3, fraction: 3 }),
  clock: time.clock({ zeroFill: true }),
  joined: time.unitWidth("narrow").unitSeparator(""),
  bytes: plain.unit("byte").autoPrefix("binary", { bareSymbol: true }),
  time: time.maxUnits(2).omitZeroUnits(["hour"]),
  printf: fromPrintf("%+08.2f °C").grouping("auto"),
  hex: fromPrintf("%#x").arithmetic("decimal"),
  cell: fromSpreadsheet('#,##0.00;[Red](#,##0.00);"-"'),
};

test("every setting compiles, with a tag's region and keywords", () => {
  const locales = ["en-US-u-cf-account", "de", "ar", "hi-IN-u-nu-deva-cu-usd-ms-ussystem", "pt-PT"];
  expectSameAsBuilder({ ...TABLES, ...OTHERS }, locales, [...LADDER, "1.50", 0.000012, 2.675, null]);
});

test("a module imports the library only for what a table cannot say", () => {
  const imports = (format) => /^import/m.test(compile({ format }, { locales: ["en"] }).code);
  expect(Object.keys(TABLES).filter((key) => imports(TABLES[key]))).toEqual([]);
  expect(Object.keys(OTHERS).filter((key) => !imports(OTHERS[key]))).toEqual([]);
});

test("the chains above have every setting of mini", () => {
  const settings = Object.values({ ...TABLES, ...OTHERS }).flatMap(({ features = new Map() }) => [...features.keys()]);
  const setters = Object.keys(mini).filter((name) => name in plain && name !== "currency");
  expect(setters.filter((name) => !settings.includes(name))).toEqual([]);
});
