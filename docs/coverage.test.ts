// The reference pages name all that the source has.
import { IntegerWidth, Notation, NumberFormatter, NumberParser, Precision, Scale } from "@digitsmith/core";
import { STEM_GROUPS } from "../packages/core/src/skeleton/stems";
import { DOCS, read, rowsOf } from "./pages";

const namesIn = (path, pattern) => [...read(`packages/${path}`).matchAll(pattern)].map(([, name]) => name);

/** The first column of a page's tables that have this heading, without any arguments. */
const column = (page, heading) =>
  rowsOf(read(`docs/${page}`)).flatMap((row) => /^\w[\w-]*/.exec(row[heading] ?? "") ?? []);

function expectAll(names, known) {
  expect(names).not.toEqual([]);
  expect(names.filter((name) => !known.includes(name))).toEqual([]);
}

test("the page on skeletons names every stem", () => {
  const spellings = STEM_GROUPS.flatMap(({ stems }) => stems.flatMap(({ name, concise }) => [name, concise]));
  expectAll(
    spellings.filter((spelling) => typeof spelling === "string"),
    read("docs/skeletons.md"),
  );
});

test("the page on the builder has every setter and method, and no other", () => {
  const names = ["format"];
  // The base class holds the features, and has nothing public.
  let prototype = Object.getPrototypeOf(NumberFormatter.withLocale("en"));
  for (; prototype.constructor.name !== "FeatureHolder"; prototype = Object.getPrototypeOf(prototype))
    names.push(...Object.getOwnPropertyNames(prototype));
  const internal = ["constructor", "withFeatures", "fast", "plan"];
  const listed = [...column("builder.md", "Setter"), ...column("builder.md", "Method")];
  expect(listed.sort()).toEqual(names.filter((name) => !internal.includes(name)).sort());
});

test("the manual names every factory and refinement", () => {
  const values = [Notation.compactShort(), Notation.scientific(), Precision.integer(), Precision.increment(1)];
  values.push(Precision.currency(), Precision.maxSignificantDigits(1), IntegerWidth.zeroFillTo(1));
  const names = [Notation, Precision, IntegerWidth, Scale, ...values.map(Object.getPrototypeOf)]
    .flatMap(Object.getOwnPropertyNames)
    .filter((name) => !["length", "name", "prototype", "constructor"].includes(name));
  expectAll(
    names.map((name) => `${name}(`),
    DOCS.map(read).join(),
  );
});

test("the page on parsing has every method, option and reason", () => {
  const methods = Object.getOwnPropertyNames(NumberParser.prototype).filter((name) => name !== "constructor");
  expectAll(methods, column("parsing.md", "Method"));
  expectAll(namesIn("parser/src/options.ts", /^ {2}readonly (\w+)\?/gm), column("parsing.md", "Option"));
  expectAll(namesIn("base/src/parse-reason.ts", /\| "(.+)"/g), column("parsing.md", "reason"));
});

test("the page on errors names every code", () => {
  expectAll(namesIn("base/src/error.ts", /^ {2}\| "(.+)"/gm), read("docs/errors-and-limits.md"));
});

test("the manual imports by the names of the git install", () => {
  expect(DOCS.filter((page) => /(?:from|import|require) ?\(?"@digitsmith\//.test(read(page)))).toEqual([]);
});
