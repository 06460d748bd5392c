// Every expected text is from ICU, Intl or the JDK. README.md describes the files.
import { readFileSync } from "node:fs";
import {
  NumberFormatError,
  NumberFormatter,
  NumberParser,
  NumberRangeFormatter,
  fromIntlOptions,
} from "@digitsmith/core";
import { DecimalFormat, fromPattern } from "@digitsmith/pattern-compat";
import { RuleBasedFormatter } from "@digitsmith/rule-based";

const valueOf = (text) => (text.endsWith("m") ? text.slice(0, -1) : Number(text));
const textOf = (parts) => parts.map(({ value }) => value).join("");

function casesOf(name) {
  const lines = readFileSync(`${__dirname}/cases/${name}.jsonl`, "utf8").trim().split("\n");
  return lines
    .map((line) => JSON.parse(line))
    .flatMap(([args, ...pairs]) =>
      pairs.flatMap((value, index) => (index % 2 ? [] : [{ args, value, text: pairs[index + 1] }])),
    );
}

function nullIfRefused(call) {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof NumberFormatError)) throw error;
    return null;
  }
}

function expectAll(cases, resultOf, expectedOf = ({ text }) => text) {
  const wrong = cases
    .map((each) => ({ ...each, actual: nullIfRefused(() => resultOf(each)) }))
    .filter((each) => each.actual !== expectedOf(each));
  expect(cases.length).toBeGreaterThan(40);
  expect(wrong.slice(0, 20).map((each) => JSON.stringify(each))).toEqual([]);
}

const bySkeleton = (locale, skeleton) => NumberFormatter.forSkeleton(skeleton).locale(locale);

describe.each([
  ["skeletons", bySkeleton],
  ["plurals", bySkeleton],
  ["units", bySkeleton],
  ["intl", (locale, options) => fromIntlOptions(options).locale(locale)],
  ["patterns", (locale, pattern, currency) => fromPattern(pattern, { currency }).locale(locale)],
  [
    "java-patterns",
    (locale, pattern, mode) => fromPattern(pattern, { dialect: "java" }).roundingMode(mode).locale(locale),
  ],
])("%s", (name, create) => {
  // One formatter takes all the values of a line, so that what it remembers of one meets the next.
  const formatters = new Map();
  const formatterOf = (args) => formatters.get(args) ?? formatters.set(args, create(...args)).get(args);
  const cases = casesOf(name);

  test.each(["at first", "again"])("as text, %s", () =>
    expectAll(cases, ({ args, value }) => formatterOf(args).format(valueOf(value))),
  );

  test("as parts", () =>
    expectAll(cases, ({ args, value }) => textOf(formatterOf(args).formatToParts(valueOf(value)))));

  test("as bytes", () => {
    const target = Buffer.alloc(400);
    expectAll(cases, ({ args, value }) =>
      target.toString("utf8", 3, formatterOf(args).formatInto(valueOf(value), target, 3)),
    );
  });

  // Java's dialect judges a tie on the double's binary value, which a decimal string does not have.
  if (name !== "java-patterns") {
    test("from decimal strings", () =>
      expectAll(
        cases.filter(({ value }) => /\d$/.test(value)),
        ({ args, value }) => formatterOf(args).format(value),
      ));
  }
});

test("the types of parts", () =>
  expectAll(casesOf("parts"), ({ args: [locale, options], value }) =>
    fromIntlOptions(options)
      .locale(locale)
      .formatToParts(Number(value))
      .map((part) => `${part.type}:${part.value}`)
      .join("|"),
  ));

test("normal forms of skeletons", () =>
  expectAll(casesOf("normal-forms"), ({ value }) => NumberFormatter.forSkeleton(value).toSkeleton()));

describe("ranges", () => {
  const rangeOf = ([locale, skeleton, collapse, fallback]) =>
    NumberRangeFormatter.of(bySkeleton(locale, skeleton)).collapse(collapse).identityFallback(fallback);
  const endsOf = (pair) => pair.split(" ").map(Number);

  test("as text", () => expectAll(casesOf("ranges"), ({ args, value }) => rangeOf(args).formatRange(...endsOf(value))));
  test("as parts", () =>
    expectAll(casesOf("ranges"), ({ args, value }) => textOf(rangeOf(args).formatRangeToParts(...endsOf(value)))));
});

test("DecimalFormat's setters", () =>
  expectAll(casesOf("setters"), ({ args: [locale, pattern, setter, argument], value }) => {
    const format = new DecimalFormat(pattern, locale);
    // What it built for the old settings must not outlive them.
    format.format(1);
    format[setter](argument);
    return format.format(Number(value));
  }));

test.each(["strict", "lenient"])("the %s parser reads ICU's names and compact words", (mode) =>
  expectAll(
    casesOf("plurals").filter(({ value }) => Number.isInteger(Number(value)) && Number(value) !== 0),
    ({ args, text }) => NumberParser.of(bySkeleton(...args), { mode }).parse(text),
    ({ value }) => Number(value),
  ),
);

describe("words", () => {
  const wordsOf = ([locale, group, name]) =>
    group === "numbering-system"
      ? RuleBasedFormatter.numberingSystem(name)
      : RuleBasedFormatter[group](locale).withRuleSet(name);

  test("are written", () => expectAll(casesOf("words"), ({ args, value }) => wordsOf(args).format(Number(value))));
  test("are read", () =>
    expectAll(
      casesOf("words").filter(({ args: [, , name] }) => /^(spellout-numbering|digits-ordinal)$/.test(name)),
      ({ args, text }) => wordsOf(args).parse(text),
      ({ value }) => Number(value),
    ));
});
