// What a release promises: its entry points, what they export, and its command.
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { declarationsOf } from "./declarations.mjs";
import { UMBRELLA } from "./project.mjs";

/** These serve the other packages, which pin their exact version. They must resolve, but may export anything. */
const NOT_PUBLIC = /\/(internal|package\.json)$|^(@digitsmith|digitsmith)\/(base|units)$/;
const LOCALE_DATA = "@digitsmith/locale-data";

const fileOf = (entry) => `${entry.replace("@digitsmith/", "").replaceAll("/", ".")}.txt`;
const entriesOf = ({ name, exports = {} }) => Object.keys(exports).map((path) => name + path.slice(1));

export const flagsIn = (help) => [...new Set(help.match(/(?<![\w-])--?[a-z][a-z-]*/g))].sort();

/** `commandLines` are recorded with their output. */
export function takeSnapshot(project, commandLines = []) {
  const manifests = Object.values(project.manifests);
  const entries = manifests.flatMap(entriesOf);
  const scoped = entries.filter((entry) => entry.startsWith("@") && !NOT_PUBLIC.test(entry));
  const locales = project.probe("availableLocales", LOCALE_DATA);
  const loaded = project.probe("loadEntries", { entries: scoped, locales: locales.slice(0, 1) });
  const commands = manifests.filter(({ bin }) => bin).map(({ name }) => name);
  const outputOf = (args) => {
    const { status, stdout, stderr } = project.command(
      commands.find((name) => name !== UMBRELLA),
      args,
    );
    if (status !== 0) throw new Error(stderr);
    return stdout;
  };
  return {
    version: project.manifests[UMBRELLA].version,
    entries,
    locales: locales.join(" "),
    exports: Object.fromEntries(scoped.map((entry) => [entry, loaded[entry].import])),
    commands,
    flags: flagsIn(outputOf(["--help"])),
    commandLines: commandLines.map((args) => ({ args, output: outputOf(args) })),
    declarations: declarationsOf(
      project,
      scoped.filter((entry) => !entry.includes("*")),
    ),
  };
}

export async function writeSnapshot(folder, { declarations, ...rest }) {
  for (const file of readdirSync(folder)) rmSync(join(folder, file));
  for (const [entry, text] of Object.entries(declarations)) writeFileSync(join(folder, fileOf(entry)), text);
  writeFileSync(join(folder, "release.json"), await format(JSON.stringify(rest), { parser: "json", printWidth: 120 }));
}

export function readSnapshot(folder) {
  const read = (file) => readFileSync(join(folder, file), "utf8");
  const snapshot = JSON.parse(read("release.json"));
  const typed = Object.keys(snapshot.exports).filter((entry) => !entry.includes("*"));
  return { ...snapshot, declarations: Object.fromEntries(typed.map((entry) => [entry, read(fileOf(entry))])) };
}
