// Runs the examples of the doc comments, which have every public export in scope.
import { CALLABLES, EXAMPLES, EXPORTS } from "./public-api";
import { runnerOf } from "./run-block";

const MINI = "@digitsmith/core/mini";

/** Where the builder and mini export one name, an example that calls `createFormat` gets mini's. */
function withImports(code: string) {
  const isPreferred = ({ entry }) => (entry === MINI) === code.includes("createFormat");
  const homes = new Map(
    [...EXPORTS, ...EXPORTS.filter(isPreferred)]
      .filter(({ name }) => name !== "default" && new RegExp(`(?<![\\w.])${name}\\b`).test(code))
      .map(({ name, entry }) => [name, entry]),
  );
  // As globals, so that an example may declare or import the same name itself.
  const lines = [...homes].map(([name, entry]) => `globalThis.${name} = (await import("${entry}")).${name};\n`);
  return lines.join("") + code;
}

const problemIn = runnerOf(EXAMPLES.map(({ code }) => withImports(code)));

test.each(EXAMPLES.map(({ place, code }) => [place, code]))("the example at %s", (_, code) => {
  expect(problemIn(withImports(code))).toBe("");
});

test("every example says what it gives", () => {
  expect(EXAMPLES.filter(({ code }) => !/\/\/ (=>|throws) /.test(code)).map(({ place }) => place)).toEqual([]);
});

test("every public function, setter and factory has an example", () => {
  expect(CALLABLES.map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      "@digitsmith/core NumberFormatter.forSkeleton",
      "@digitsmith/core Precision.integer",
      "@digitsmith/core LocalizedNumberFormatter.format",
      "@digitsmith/core NumberFormatterSettings.currency",
      "@digitsmith/core/mini currency",
    ]),
  );
  const lacking = CALLABLES.filter(({ hasExample }) => !hasExample).map(({ name }) => name);
  expect([...new Set(lacking)]).toEqual([]);
});
