// Releases a small library, changes one thing in it, and sees what the guard says.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { commandFaults, entryFaults, faultsOf, typeFaults } from "./faults.mjs";
import { withProject } from "./project.mjs";
import { RELEASES } from "./releases.mjs";
import { sortOutcomes } from "./replay/replay.mjs";
import { takeSnapshot } from "./snapshot.mjs";

/** @import { FindFaults } from "./faults.mjs" */

const TYPES = `
export {};
export type Mode = "up" | "down";
export interface Options { readonly min?: number; readonly mode?: Mode; }
export interface Part { readonly type: Mode; readonly value: string; }
interface Hidden { readonly width?: number; readonly fill?: string; }
declare abstract class Base<Kind> { #private; readonly kind: Kind; reset(): void; }
export declare class Settings extends Base<"settings"> { unit(unit: string | number): this; pad(padding: Hidden): this; }
export declare class Formatter extends Settings {
  constructor(locale: string);
  static of(options?: Options): Formatter;
  readonly format: (value: number | bigint) => string;
  parts(value: number, offset?: number): Part[];
}
export declare const Modes: Readonly<{ UP: "up"; DOWN: "down"; named(name: string): Mode; }>;
export declare function define<Key extends string>(skeletons: Record<Key, string>): Record<Key, Formatter>;`;

const COMMAND = `
const [flag] = process.argv.slice(2);
if (flag === "--help") console.log("--help, -l, --locale");
else if (["-l", "--locale"].includes(flag)) console.log("1,5");
else process.exit(2);`;

/** @param {string} folder */
const exportsAt = (folder) => ({ import: `${folder}/index.mjs`, require: `${folder}/index.cjs` });
const json = JSON.stringify;

/** @type {Record<string, string>} */
const RELEASED = {
  "package.json": json({
    name: "digitsmith",
    exports: { ".": exportsAt("./packages/core") },
    bin: { digitsmith: "packages/core/command.cjs" },
  }),
  "packages/core/package.json": json({
    name: "@digitsmith/core",
    exports: { ".": exportsAt(".") },
    bin: { digitsmith: "command.cjs" },
  }),
  "packages/core/index.d.mts": TYPES,
  "packages/core/index.d.cts": TYPES,
  "packages/core/index.mjs": "export const Formatter = 1, Modes = 2;",
  "packages/core/index.cjs": "exports.Formatter = 1; exports.Modes = 2;",
  "packages/core/command.cjs": COMMAND,
  "packages/data/package.json": json({
    name: "@digitsmith/locale-data",
    exports: {
      ".": { types: "./index.d.ts", default: "./index.mjs" },
      "./*": { types: "./module.d.mts", default: "./*.cjs" },
    },
  }),
  "packages/data/index.mjs": 'export const availableLocales = () => ["de", "fr"];',
  "packages/data/index.d.ts": "export interface LocaleData { readonly locale: string; }",
  "packages/data/module.d.mts": "declare const data: { locale: string }; export default data;",
  "packages/data/de.cjs": "",
  "packages/data/fr.cjs": "",
};

/**
 * @template Result
 * @param {Record<string, string | undefined>} files
 * @param {(project: import("./project.mjs").Project) => Result} use
 */
function withCheckout(files, use) {
  const checkout = mkdtempSync(join(tmpdir(), "digitsmith-checkout-"));
  try {
    for (const [path, text] of Object.entries(files)) {
      if (text === undefined) continue;
      mkdirSync(dirname(join(checkout, path)), { recursive: true });
      writeFileSync(join(checkout, path), text);
    }
    return withProject(checkout, use);
  } finally {
    rmSync(checkout, { recursive: true });
  }
}

const snapshot = withCheckout(RELEASED, (project) => takeSnapshot(project, [{ args: ["-l"] }, { args: ["--locale"] }]));

/**
 * Without `from`, the file is deleted.
 * @param {FindFaults} find
 * @param {string} path
 * @param {string} [from]
 */
function faultsAfter(find, path, from, to = "") {
  if (from) assert.ok(RELEASED[path].includes(from), `${path} has ${from}`);
  const files = { ...RELEASED, [path]: from && RELEASED[path].replace(from, to) };
  return withCheckout(files, (project) => find(project, snapshot));
}

/** @type {(faults: string[], name: string) => void} */
function assertNames(faults, name) {
  assert.ok(
    faults.some((fault) => fault.startsWith(`${name}:`)),
    `${name} is among ${json(faults)}`,
  );
}

test("passes the release itself", () => {
  assert.deepEqual(
    withCheckout(RELEASED, (project) => faultsOf(project, snapshot)),
    [],
  );
});

for (const [change, from, to, name] of [
  ["a type that is no longer exported", "export interface Part", "interface Part", "Part"],
  ["a lost method", "parts(value: number, offset?: number): Part[];", "", "Formatter.parts"],
  ["a lost method of a hidden base class", "reset(): void;", "", "Settings.reset"],
  ["a method made private", "static of", "private static of", "Formatter.of"],
  ["a method's narrowed parameter", "unit: string | number", "unit: string", "Settings.unit"],
  ["a narrowing override", "constructor(", "unit(unit: string): this; constructor(", "Formatter.unit"],
  ["a bound function's narrowed parameter", "number | bigint", "number", "Formatter.format"],
  ["a narrowed parameter of a constant's method", "name: string", 'name: "up"', "Modes.named"],
  ["a narrowed constructor", "locale: string", 'locale: "de"', "new Formatter"],
  ["a lost optional parameter", ", offset?: number", "", "Formatter.parts"],
  ["a parameter made required", "offset?: number", "offset: number | undefined", "Formatter.parts"],
  ["a new required parameter", "reset()", "reset(all: boolean)", "Settings.reset"],
  ["a result that may be missing", "Part[]", "Part[] | undefined", "Formatter.parts"],
  ["a setter that loses the subclass", "number): this", "number): Settings", "Formatter.unit"],
  ["a result that loses its keys", "Record<Key, Formatter>", "Partial<Record<Key, Formatter>>", "define"],
  ["a lost member of a union", '"up" | "down"', '"up"', "Mode"],
  ["a lost constant", 'DOWN: "down";', "", "Modes.DOWN"],
  ["a lost option", "readonly min?: number;", "", "Options.min"],
  ["a lost option of a hidden type", "readonly fill?: string;", "", "Settings.pad"],
  ["a narrowed option", "min?: number", "min?: 0", "Options"],
  ["a new required option", "readonly min?", "readonly max: number; readonly min?", "Options"],
  ["a result's property made optional", "value: string", "value?: string", "Part.value"],
  ["a lost base class", "Formatter extends Settings", "Formatter", "Formatter extends Settings"],
]) {
  test(`fails on ${change}`, () => {
    const faults = faultsAfter(typeFaults, "packages/core/index.d.mts", from, to);
    for (const entry of ["@digitsmith/core", "digitsmith"]) assertNames(faults, `${entry} ${name}`);
  });
}

for (const [change, from, to] of [
  ["a new export", "export type Mode", "export declare function added(): void; export type Mode"],
  ["a new method", "reset(): void;", "reset(): void; copy(): this;"],
  ["a new optional parameter", "reset()", "reset(all?: boolean)"],
  ["a new overload", "reset(): void;", "reset(): void; reset(depth: number): number;"],
  ["a wider parameter", "locale: string", "locale: string | string[]"],
  ["a new member of a union", '"up" | "down"', '"up" | "down" | "even"'],
  ["a new option, and a wider one", "min?: number", "max?: number; readonly min?: number | string"],
  ["a new property of a result", "value: string;", "value: string; readonly source: string;"],
  ["other private members", "#private;", "private state;"],
]) {
  test(`passes ${change}`, () => assert.deepEqual(faultsAfter(typeFaults, "packages/core/index.d.mts", from, to), []));
}

/** @type {[string, FindFaults, string, string | undefined, string | undefined, string][]} */
const OTHER_BREAKS = [
  ["narrowed CommonJS types", typeFaults, "packages/core/index.d.cts", ' | "down"', "", "digitsmith Mode"],
  [
    "other types of data",
    typeFaults,
    "packages/data/module.d.mts",
    "locale",
    "id",
    "@digitsmith/locale-data/* default",
  ],
  ["a lost export", entryFaults, "packages/core/index.mjs", ", Modes = 2", "", "@digitsmith/core Modes"],
  ["a lost CommonJS export", entryFaults, "packages/core/index.cjs", "exports.Modes", "other", "digitsmith Modes"],
  ["a lost entry of the git install", entryFaults, "package.json", '".":', '"./core":', "digitsmith"],
  ["a lost condition", entryFaults, "packages/core/package.json", '"require"', '"browser"', "@digitsmith/core"],
  ["a lost locale", entryFaults, "packages/data/fr.cjs", undefined, undefined, "@digitsmith/locale-data/fr"],
  ["a lost command", commandFaults, "package.json", '"bin"', '"was"', "digitsmith"],
  ["a lost flag", commandFaults, "packages/core/command.cjs", '"-l", ', "", "digitsmith -l"],
  ["a flag that does another thing", commandFaults, "packages/core/command.cjs", "1,5", "1.5", "digitsmith --locale"],
];
for (const [change, find, path, from, to, name] of OTHER_BREAKS) {
  test(`fails on ${change}`, () => assertNames(faultsAfter(find, path, from, to), name));
}

test("passes a new run-time export, entry point and flag", () => {
  assert.deepEqual(faultsAfter(entryFaults, "packages/core/index.mjs", "Modes", "Added = 3, Modes"), []);
  assert.deepEqual(faultsAfter(entryFaults, "package.json", '".":', '"./new":"./package.json",".":'), []);
  assert.deepEqual(faultsAfter(commandFaults, "packages/core/command.cjs", "--help, ", "--help, --csv, "), []);
});

const LOOSE = 'NumberParser.of(NumberFormatter.forSkeleton(".00").locale("en"), { mode: "loose" })';
const REFUSED = "throws PARSE";

/** @type {(kind: string, text: string, meant: string | undefined, before: string, now: string) => number} */
function unexplainedCount(kind, text, meant, before, now) {
  const each = { kind, locale: "en", subject: LOOSE, call: "", text, meant };
  const counts = RELEASES.map((release) => sortOutcomes([each], release, [before], [now]).unexplained.length);
  return Math.min(...counts);
}

/** @type {[string, ...Parameters<typeof unexplainedCount>][]} */
const REGRESSIONS = [
  ["a text that was read rightly and is refused", "text in a tag", "<b>5</b>", '"5"', '"5"', REFUSED],
  ["a text that is read as another number", "text in brackets", "(5)", '"-5"', '"-5"', '"5"'],
  ["a text that was refused and is misread", "text in brackets", "(5)", '"-5"', REFUSED, '"5"'],
  ["a percentage that a plain format refuses", "text a percent sign", "20% off", undefined, '"20"', REFUSED],
  ["a magnitude that is dropped", "text a letter of magnitude", "5k", undefined, REFUSED, '"5"'],
  ["a dash that is read as a minus", "text a dash for no cents", "12.-", undefined, REFUSED, '"-12"'],
  ["another text for a format", "skeleton", "", undefined, '"1.5K"', '"2K"'],
];
for (const [change, ...outcome] of REGRESSIONS)
  test(`the replay fails on ${change}`, () => assert.equal(unexplainedCount(...outcome), 1));

test("the replay passes a text that is now read as it was meant", () => {
  assert.equal(unexplainedCount("text in brackets", "(5)", '"-5"', '"5"', '"-5"'), 0);
});

test("the replay fails on a kind of case that the release cannot run", () => {
  assert.throws(() => unexplainedCount("mini", "", undefined, "throws TypeError", "throws TypeError"), /runs no case/);
});
