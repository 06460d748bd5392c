// Finds what a checkout breaks of a release's snapshot. Each fault is one line that starts with the name at fault.
import ts from "typescript";
import { compile } from "./compiler.mjs";
import { umbrellaName } from "./project.mjs";
import { INFORMING_FLAGS, flagsIn } from "./snapshot.mjs";
import { argumentTypesOf, usesOf } from "./uses.mjs";

/** @import { Project } from "./project.mjs" */
/** @import { Snapshot } from "./snapshot.mjs" */
/** @typedef {(project: Project, snapshot: Snapshot) => string[]} FindFaults */

/**
 * Pairs each scoped entry's value with both of the entry's names.
 * @template Value
 * @param {Record<string, Value>} byEntry
 * @param {Snapshot} snapshot
 */
const underBothNames = (byEntry, { specifiers }) =>
  Object.entries(byEntry)
    .flatMap(([scoped, value]) => [scoped, umbrellaName(scoped)].map((entry) => ({ entry, value })))
    .filter(({ entry }) => entry in specifiers);

/** @type {FindFaults} */
export function entryFaults(project, snapshot) {
  const faults = project
    .probe("unresolved", Object.values(snapshot.specifiers))
    .flatMap((gone) => gone.slice(0, 3).map((specifier) => `${specifier}: the entry point is gone`));
  const modules = underBothNames(snapshot.exports, snapshot);
  const found = project.probe(
    "exportedNames",
    modules.map(({ entry }) => snapshot.specifiers[entry][0]),
  );
  modules.forEach(({ entry, value: names }, index) => {
    for (const [way, loaded] of Object.entries(found[index])) {
      // A CommonJS module is its own default export.
      const lost = names.filter((name) => !loaded?.includes(name) && (way === "import" || name !== "default"));
      if (!loaded) faults.push(`${entry}: ${way} fails`);
      else faults.push(...lost.map((name) => `${entry} ${name}: ${way} does not give it`));
    }
  });
  return faults;
}

/**
 * A locale's module is still what `addLocaleData` takes. The drop-in's modules add their data themselves.
 * @param {string} entry
 * @param {Snapshot} snapshot
 */
function dataUsesOf(entry, { specifiers }) {
  const [specifier] = specifiers[entry];
  const home = entry.slice(0, entry.indexOf("/*"));
  const code = home.endsWith("/locale-data")
    ? `import data from "${specifier}"; import { LocaleData } from "${home}"; data satisfies LocaleData;`
    : `import {} from "${specifier}";`;
  return [{ label: "default", code }];
}

/** @type {FindFaults} */
export function typeFaults(project, snapshot) {
  // One entry may export a type that another takes.
  const argumentTypes = argumentTypesOf(Object.values(snapshot.declarations).join(""));
  const programs = underBothNames(snapshot.declarations, snapshot).flatMap(({ entry, value: text }) => {
    const uses = usesOf(entry, entry.startsWith("@") ? text : umbrellaName(text), argumentTypes);
    return ["mts", "cts"].map((extension) => ({ entry, extension, uses }));
  });
  for (const { entry } of underBothNames(snapshot.exports, snapshot))
    if (entry.includes("*")) programs.push({ entry, extension: "mts", uses: dataUsesOf(entry, snapshot) });

  const texts = programs.map(({ extension, uses }, index) => [
    `uses-${index}.${extension}`,
    uses.map(({ code }) => code).join("\n"),
  ]);
  const { program, files } = compile(project, Object.fromEntries(texts));
  const faults = new Map();
  files.forEach((file, index) => {
    const { entry, uses } = programs[index];
    for (const error of [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]) {
      const { label } = uses[file.getLineAndCharacterOfPosition(error.start ?? 0).line];
      faults.set(`${entry} ${label}`, ts.flattenDiagnosticMessageText(error.messageText, " ").replace(/\s+/g, " "));
    }
  });
  return [...faults].map(([name, message]) => `${name}: ${message}`);
}

/** @type {FindFaults} */
export function commandFaults(project, { commands, flags, commandLines }) {
  return commands.flatMap((name) => {
    const help = project.command(name, { args: ["--help"] });
    if (!help) return [`${name}: the command is gone`];
    const listed = flagsIn(help.stdout);
    const faults = flags.filter((flag) => !listed.includes(flag)).map((flag) => `${name} ${flag}: the help lacks it`);
    const informing = INFORMING_FLAGS.filter((flag) => flags.includes(flag)).map((flag) => ({
      args: [flag],
      status: 0,
      stdout: undefined,
    }));
    for (const released of [...informing, ...commandLines]) {
      const { status, stdout, stderr } = project.command(name, released) ?? help;
      if (status === released.status && stdout && stdout === (released.stdout ?? stdout)) continue;
      faults.push(
        `${name} ${released.args.join(" ")}: exits with ${status} and writes ${JSON.stringify(stdout + stderr)}`,
      );
    }
    return faults;
  });
}

/** @type {FindFaults} */
export const faultsOf = (project, snapshot) =>
  [entryFaults, typeFaults, commandFaults].flatMap((find) => find(project, snapshot));
