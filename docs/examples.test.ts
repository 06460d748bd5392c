// Runs the examples of the READMEs and the manual, and checks what each says that it gives.
//   js block       runs whole, with its own imports. A statement may end in `// => value` or `// throws CODE`.
//   console block  each `$ command` must print the lines below it. A page's commands share one new, empty folder.
//   table          a row's Skeleton, Pattern, Code or Chain must give its Text for its Value, in its Locale or en-US.
//                  A row's Reads and Refuses are parsed with its Skeleton and Option, and its Ticks give its Labels.
// A block that needs a browser or another library stands after a line `<!-- not run: the reason -->`.
import { execSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as core from "@digitsmith/core";
import { fromPattern, fromSpreadsheet } from "@digitsmith/pattern-compat";
import { PAGES, ROOT, blocksOf, read, rowsOf } from "./pages";
import { runnerOf } from "./run-block";

const COMMAND = `"${process.execPath}" "${join(ROOT, "packages/cli/dist/digitsmith.js")}"`;

const SCRATCH = mkdtempSync(join(tmpdir(), "digitsmith-manual-"));
afterAll(() => rmSync(SCRATCH, { recursive: true }));

/** A page cannot show which kind of space a text has. */
const withPlainSpaces = (text) => text.replace(/[\u00a0\u2009\u202f]/g, " ");

const evaluate = (code) => new Function(...Object.keys(core), `return ${code}`)(...Object.values(core));

const BUILDERS = {
  Skeleton: core.NumberFormatter.forSkeleton,
  Pattern: fromPattern,
  Code: fromSpreadsheet,
  Chain: (chain) => evaluate(`NumberFormatter.withLocale("en-US")${chain}`),
};

function testFormatting(row) {
  for (const [column, build] of Object.entries(BUILDERS)) {
    if (!row[column] || row[column] === "none") continue;
    test(`${row[column]} gives ${row.Text}`, () => {
      const built = build(row[column]);
      const formatter = row.Locale || column !== "Chain" ? built.locale(row.Locale ?? "en-US") : built;
      expect(withPlainSpaces(formatter.format(Number(row.Value)))).toBe(row.Text);
    });
  }
}

/** The texts of a cell: one, or several in backticks. */
const textsIn = (cell = "") =>
  cell.includes("`") ? [...cell.matchAll(/`(.+?)`/g)].map(([, text]) => text) : cell ? [cell] : [];

function testLabels({ Skeleton, Locale, Ticks, Labels }) {
  test(`${Skeleton} labels ${Ticks}`, () => {
    const ticks = Ticks.split(", ").map(Number);
    const { format } = core.forValues(core.NumberFormatter.forSkeleton(Skeleton).locale(Locale), ticks);
    expect(ticks.map(format).map(withPlainSpaces)).toEqual(textsIn(Labels));
  });
}

function testParsing(row) {
  const parser = () =>
    core.NumberParser.of(
      core.NumberFormatter.forSkeleton(row.Skeleton ?? "").locale(row.Locale ?? "en-US"),
      evaluate(`{ ${row.Option ?? ""} }`),
    );
  for (const text of textsIn(row.Reads))
    test(`reads ${text} as ${row.As}`, () => expect(parser().parseDecimal(text)).toBe(row.As));
  for (const text of textsIn(row.Refuses)) {
    const error = { code: "PARSE", ...(row.reason && { reason: row.reason }) };
    test(`refuses ${text}`, () => expect(() => parser().parse(text)).toThrow(expect.objectContaining(error)));
  }
}

// The recipes need other libraries, so `npm run test:recipes` runs them.
const RUN_PAGES = PAGES.filter((page) => page !== "docs/recipes.md");
const problemIn = runnerOf(
  RUN_PAGES.flatMap((page) => blocksOf(read(page), "js").map(({ code }) => code)),
  { alone: Boolean(process.env.SWEEP) },
);

describe.each(RUN_PAGES)("%s", (page) => {
  const text = read(page);
  const folder = mkdtempSync(join(SCRATCH, "page-"));
  for (const { code, line } of blocksOf(text, "js"))
    test(`the block at line ${line}`, () => expect(problemIn(code)).toBe(""));

  for (const { code } of blocksOf(text, "console")) {
    for (const [, line, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const run = () => execSync(line.replace(/(?:npx )?digitsmith/, COMMAND), { cwd: folder, encoding: "utf8" });
      test(line, () => expect(withPlainSpaces(run())).toBe(output));
    }
  }

  for (const row of rowsOf(text)) {
    if (row.Text) testFormatting(row);
    if (row.Labels) testLabels(row);
    testParsing(row);
  }
});

test.each(rowsOf(read("docs/precision.md")).filter((row) => row.Mode))("the row of the mode $Mode", (row) => {
  const { format } = core.NumberFormatter.forSkeleton(".").roundingMode(row.Mode).locale("en");
  const values = Object.keys(row).filter((heading) => /\d/.test(heading));
  expect(values.map(format)).toEqual(values.map((value) => row[value]));
});

describe("the runner of blocks", () => {
  const FAULTS = [
    ["a wrong value", "[1, 2]\n  .length;\n// => 3\n", /2 !== 3/],
    ["a missing error", "1; // throws PARSE\n", /no error/],
    ["another error", "null.x; // throws PARSE\n", /TypeError/],
    ["a name that is not imported", "NumberFormatter.with();\n", /ReferenceError/],
    ["an import that does not exist", 'import { Nothing } from "digitsmith";\n', /does not provide an export/],
    ["a claim that is not reached", "if (false) {\n  1; // => 1\n}\n", /never reached/],
    ["a claim that it cannot check", "const one = 1; // => 1\n", /must follow/],
  ];
  const problemIn = runnerOf(FAULTS.map(([, code]) => code));
  test.each(FAULTS)("reports %s", (_, code, message) => expect(problemIn(code)).toMatch(message));

  test("leaves out a block only with a reason", () => {
    const block = "```js\n1;\n```\n";
    expect(blocksOf(`<!-- not run: it needs a browser -->\n\n${block}\n${block}`, "js")).toHaveLength(1);
    expect(blocksOf(`<!-- not run -->\n\n${block}`, "js")).toHaveLength(1);
  });
});
