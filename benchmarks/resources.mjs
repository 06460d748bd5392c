// Usage: npm run bench:resources
// Start-up time, memory, the command's throughput, and how time grows with the size of the input.
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { NumberFormatter, NumberParser } from "@digitsmith/core";
import { fromPattern } from "@digitsmith/pattern-compat";
import { RuleBasedFormatter } from "@digitsmith/rule-based";
import { createRandom } from "../tools/random.mjs";
import { measureAll, median, printTable } from "./measure.mjs";

const cwd = fileURLToPath(new URL(".", import.meta.url));

/**
 * The number that Node prints for these arguments, in a new process.
 * @param {string[]} args
 */
const inNewProcess = (...args) => Number(execFileSync(process.execPath, args, { cwd, encoding: "utf8" }));

/**
 * The two take turns, since a shared machine's speed drifts.
 * @param {string} file
 */
function startUp(file) {
  const rounds = Array.from({ length: 21 }, () => [file, "intl.mjs"].map((each) => inNewProcess(`start-up/${each}`)));
  const [ours, peer] = [0, 1].map((side) => median(rounds.map((round) => round[side])).toFixed(1));
  return `${median(rounds.map(([one, other]) => one / other)).toFixed(2)} times as long as Intl: ${ours} ms, to ${peer}`;
}

/**
 * @param {string} locales An expression.
 * @param {string[]} skeletons
 */
const megabytesOf = (locales, skeletons) =>
  inNewProcess(
    "--expose-gc",
    "--input-type=module",
    "-e",
    `
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const before = heap();
    const { NumberFormatter } = await import("@digitsmith/core");
    const { availableLocales } = await import("@digitsmith/locale-data");
    for (const locale of ${locales}) for (const skeleton of ${JSON.stringify(skeletons)}) NumberFormatter.forSkeleton(skeleton).locale(locale).format(1.5);
    console.log((heap() - before) / 1e6);`,
  );

/** @param {number} lineCount */
function command(lineCount) {
  const random = createRandom(1);
  const million = Array.from({ length: 1e6 }, () => `${random.int(0, 1e9) / 1000}\n`).join("");
  const report =
    "data:text/javascript,process.on('exit', () => process.getBuiltinModule('fs').writeSync(3, `${process.memoryUsage.rss()}`))";
  const input = Buffer.from(million.repeat(lineCount / 1e6));
  const start = performance.now();
  const { output } = spawnSync(
    process.execPath,
    ["--import", report, "../packages/cli/dist/digitsmith.js", "--locale", "de", ".00"],
    { cwd, input, stdio: ["pipe", "ignore", "inherit", "pipe"] },
  );
  return `${(lineCount / (performance.now() - start) / 1000).toFixed(1)} million lines a second, ${Math.round(Number(output[3]) / 1e6)} MB resident at its end`;
}

const ALL_SECTIONS = ["", "unit/day", "currency/EUR unit-width-full-name"];
printTable([
  ["Measure", "Result"],
  ["From import to the first German result", startUp("import.mjs")],
  ["The same from require", startUp("require.cjs")],
  ["Heap for the code and one locale", `${megabytesOf('["de"]', [""]).toFixed(1)} MB`],
  ["Heap with a formatter for every locale", `${megabytesOf("availableLocales()", [""]).toFixed(1)} MB`],
  ["The same with units and currency names", `${megabytesOf("availableLocales()", ALL_SECTIONS).toFixed(1)} MB`],
  ["The command, on 1 million lines", command(1e6)],
  ["The command, on 10 million lines", command(1e7)],
]);

const exact = NumberFormatter.forSkeleton("precision-unlimited").locale("de");
/** @param {number} count */
const digits = (count) => "1234567891".repeat(count / 10);
/** @type {Record<string, [size: number, makeInput: (count: number) => string, call: (input: string) => string | number]>} */
const JOBS = {
  "Format digits": [900, digits, exact.format],
  "Scale and round them to an increment": [
    900,
    digits,
    NumberFormatter.forSkeleton("scale/3 precision-increment/0.07").locale("de").format,
  ],
  "Parse digits": [
    900,
    (count) => exact.format(digits(count)),
    (text) => NumberParser.of(exact).parseDecimal(` ${text}`),
  ],
  "Read a pattern's characters": [90, (count) => `0 ${"x".repeat(count)}`, (pattern) => +!fromPattern(pattern)],
  "Compile rules": [
    500,
    (count) => "word;".repeat(count),
    (rules) => RuleBasedFormatter.fromRules(rules, "en").format(1),
  ],
  "Parse a fraction's words": [
    20,
    (count) => `one point${" two".repeat(count)}`,
    (text) => RuleBasedFormatter.spellout("en").parseDecimal(text),
  ],
};
const runs = Object.values(JOBS).map(([size, makeInput, call]) =>
  [size, size * 10].map((count) => ({ call, inputs: [makeInput(count)] })),
);
const timings = measureAll(runs.flat());
printTable([
  ["Job", "Size", "Microseconds", "At ten times the size"],
  ...Object.entries(JOBS).map(([name, [size]], index) => [
    name,
    size,
    ...timings.slice(2 * index, 2 * index + 2).map(({ nanoseconds }) => Math.round(nanoseconds / 1000)),
  ]),
]);
