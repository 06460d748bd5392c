// Runs the examples in the README and in these pages, and checks what each says that it gives.
import { execSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import * as core from "@digitsmith/core";
import { availableLocales } from "@digitsmith/locale-data";
import de from "@digitsmith/locale-data/de";
import * as patternCompat from "@digitsmith/pattern-compat";
import * as ruleBased from "@digitsmith/rule-based";
import Big from "big.js";
import { STEM_GROUPS } from "../packages/core/src/skeleton/stems";

const scope = { ...core, availableLocales, ...patternCompat, ...ruleBased, Big, de };
const load = (name) =>
  jest.requireActual(name.replace(/^digitsmith(?=\/mini|$)/, "digitsmith/core").replace(/^digitsmith/, "@digitsmith"));
const evaluate = (body) => new Function("load", ...Object.keys(scope), `{${body}}`)(load, ...Object.values(scope));
const read = (page) => readFileSync(join(__dirname, page), "utf8");
const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, block]) => block);

/** A page cannot show which kind of space a text has. */
function withPlainSpaces(value) {
  if (typeof value === "string") return value.replace(/[\u00a0\u2009\u202f]/g, " ");
  if (Array.isArray(value)) return value.map(withPlainSpaces);
  if (!value || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withPlainSpaces(field)]));
}

/** A line that ends in `// => value` or `// throws CODE` runs after the unmarked lines above it. */
function codeExamples(block) {
  let setUp = "";
  return block.split("\n").flatMap((line) => {
    const [, code, literal, errorCode] = /^(.*); \/\/ (?:=> (.*)|throws (\w+))$/.exec(line) ?? [];
    if (!code) {
      setUp += `${line.replace(/^import (.*) from (".*");/, "const $1 = load($2);")}\n`;
      return [];
    }
    const body = `${setUp}return ${code};`;
    const check = errorCode
      ? () => expect(() => evaluate(body)).toFailWith(errorCode)
      : () => expect(withPlainSpaces(evaluate(body))).toEqual(withPlainSpaces(evaluate(`return ${literal}`)));
    return [[code, check]];
  });
}

function commandExamples(block) {
  const command = `"${process.execPath}" "${join(__dirname, "../packages/cli/dist/digitsmith.js")}"`;
  return [...block.matchAll(/^\$ (.*)\n([^$]*)/gm)].map(([, line, output]) => [
    line,
    () => expect(withPlainSpaces(execSync(line.replace("digitsmith", command), { encoding: "utf8" }))).toBe(output),
  ]);
}

/** Checks each row that has a value, a text, and a skeleton, a pattern or a chain. */
function tableExamples(table) {
  const cellsOf = (line) => line.split("|").map((cell) => cell.trim().replace(/^`(.*)`$/, "$1"));
  const [header, , ...rows] = table.trim().split("\n").map(cellsOf);
  const builders = {
    Skeleton: core.NumberFormatter.forSkeleton,
    Pattern: patternCompat.fromPattern,
    Chain: (chain) => evaluate(`return NumberFormatter.with()${chain}`),
  };
  if (!header.includes("Text")) return [];
  return rows.flatMap((cells) => {
    const row = Object.fromEntries(header.map((name, index) => [name, cells[index]]));
    const textBy = (column) =>
      builders[column](row[column])
        .locale(row.Locale ?? "en-US")
        .format(Number(row.Value));
    return Object.keys(builders)
      .filter((column) => row[column] && row[column] !== "none")
      .map((column) => [row[column], () => expect(withPlainSpaces(textBy(column))).toBe(row.Text)]);
  });
}

// The recipes need other libraries, so `npm run test:recipes` runs them.
for (const page of [
  "../README.md",
  ...readdirSync(__dirname).filter((name) => name.endsWith(".md") && name !== "recipes.md"),
]) {
  const text = read(page);
  const examples = [
    ...blocksOf(text, "js").flatMap(codeExamples),
    ...blocksOf(text, "console").flatMap(commandExamples),
    ...(text.match(/(?:^\|.*\n)+/gm) ?? []).flatMap(tableExamples),
  ];
  for (const [label, check] of examples) test(`${page}: ${label}`, check);
}

test("the page on skeletons names every stem", () => {
  const spellings = STEM_GROUPS.flatMap(({ stems }) => stems.flatMap(({ name, concise }) => [name, concise]));
  const page = read("skeletons.md");
  expect(spellings.filter((spelling) => typeof spelling === "string" && !page.includes(spelling))).toEqual([]);
});
