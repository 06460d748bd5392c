// What a release promises: its entry points, what they export, and its command.
import { declarationsOf } from "./declarations.mjs";
import { UMBRELLA } from "./project.mjs";

/** @import { CommandLine } from "./command-lines.mjs" */
/** @import { Manifest, Project } from "./project.mjs" */
/** @typedef {ReturnType<typeof takeSnapshot>} Snapshot */

/** The help may change its words, and the version its number. */
export const INFORMING_FLAGS = ["-h", "--help", "-v", "--version"];

/** These are no modules that a program imports names from. */
const HAS_NO_EXPORTS = /\/(package\.json|on-demand|script\/\*)$/;

/** @param {Manifest} manifest */
const entriesOf = ({ name, exports = {} }) => Object.keys(exports).map((path) => name + path.slice(1));

/**
 * These serve the other packages, which pin their exact version. They must resolve, but may export anything.
 * @param {Manifest} manifest
 */
const internalEntriesOf = ({ name, digitsmith }) =>
  (digitsmith?.internal ?? ["./internal"]).map((path) => name + path.slice(1));

/** @param {string} text */
export const flagsIn = (text) => [...new Set(text.match(/(?<![\w-])--?[a-z][a-z-]*/g))].sort();

/**
 * Every import path that an entry stands for.
 * @param {string} entry
 * @param {string[]} locales
 */
function specifiersOf(entry, locales) {
  if (!entry.includes("*")) return [entry];
  const scripts = ["digitsmith.js", "digitsmith.module.js", ...locales.map((locale) => `locales/${locale}.js`)];
  return (entry.endsWith("/script/*") ? scripts : locales).map((name) => entry.replace("*", name));
}

/**
 * Runs the lines whose flags the release has.
 * @param {Project} project
 * @param {string} name
 * @param {CommandLine[]} commandLines
 */
function recordCommand(project, name, commandLines) {
  const flags = flagsIn(project.command(name, { args: ["--help"] })?.stdout ?? "");
  /** @param {CommandLine} line */
  const flagsOf = ({ args }) => args.filter((arg) => arg.startsWith("-")).flatMap(flagsIn);
  const known = commandLines.filter((line) => flagsOf(line).every((flag) => flags.includes(flag)));
  const tried = [...INFORMING_FLAGS, ...known.flatMap(flagsOf)];
  const untried = flags.filter((flag) => !tried.includes(flag));
  if (untried.length) throw new Error(`No line of command-lines.mjs tries ${untried.join(", ")}.`);

  const recorded = known.map((line) => {
    const result = project.command(name, line);
    if (!result?.stdout) throw new Error(`The release writes nothing for ${line.args.join(" ")}: ${result?.stderr}`);
    return { ...line, status: result.status, stdout: result.stdout };
  });
  return { flags, commandLines: recorded };
}

/**
 * @param {Project} project
 * @param {CommandLine[]} commandLines
 */
export function takeSnapshot(project, commandLines) {
  const manifests = Object.values(project.manifests);
  const entries = manifests.flatMap(entriesOf);
  const internal = manifests.flatMap(internalEntriesOf);
  const modules = entries.filter(
    (entry) => entry.startsWith("@") && !internal.includes(entry) && !HAS_NO_EXPORTS.test(entry),
  );
  const locales = project.probe("availableLocales", "@digitsmith/locale-data");
  const specifiers = Object.fromEntries(entries.map((entry) => [entry, specifiersOf(entry, locales)]));
  const loaded = project.probe(
    "exportedNames",
    modules.map((entry) => specifiers[entry][0]),
  );
  const commands = manifests.filter(({ bin }) => bin).map(({ name }) => name);
  return {
    locales,
    specifiers,
    exports: Object.fromEntries(modules.map((entry, index) => [entry, loaded[index].import ?? []])),
    commands,
    ...recordCommand(project, commands.find((name) => name !== UMBRELLA) ?? UMBRELLA, commandLines),
    declarations: declarationsOf(
      project,
      modules.filter((entry) => !entry.includes("*")),
    ),
  };
}
