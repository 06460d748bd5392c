// Finds what a checkout breaks of a release's snapshot. Each fault is one line that starts with the name at fault.
import ts from "typescript";
import { compile } from "./compiler.mjs";
import { umbrellaName } from "./project.mjs";
import { flagsIn } from "./snapshot.mjs";
import { argumentTypesOf, usesOf } from "./uses.mjs";

/** The help may change its words, and the version its number. */
const INFORMING_FLAGS = ["-h", "--help", "-v", "--version"];

/** Pairs each scoped entry's value with both of the entry's names. */
const underBothNames = (byEntry, { entries }) =>
  Object.entries(byEntry)
    .flatMap(([entry, value]) => [entry, umbrellaName(entry)].map((name) => [name, value]))
    .filter(([name]) => entries.includes(name));

export function entryFaults(project, snapshot) {
  const found = project.probe("loadEntries", { entries: snapshot.entries, locales: snapshot.locales.split(" ") });
  const faults = Object.values(found).flatMap(({ unresolved }) =>
    unresolved.slice(0, 3).map((specifier) => `${specifier}: the entry point is gone`),
  );
  for (const [entry, names] of underBothNames(snapshot.exports, snapshot)) {
    for (const way of ["import", "require"]) {
      const loaded = found[entry][way];
      // A CommonJS module is its own default export.
      const lost = names.filter((name) => !loaded?.includes(name) && (way === "import" || name !== "default"));
      if (!loaded) faults.push(`${entry}: ${way} fails`);
      else faults.push(...lost.map((name) => `${entry} ${name}: ${way} does not give it`));
    }
  }
  return faults;
}

/** A locale's module is still what `addLocaleData` takes. */
function dataUsesOf(entry, { locales }) {
  const code = `import data from "${entry.replace("*", locales.split(" ")[0])}";`;
  const home = entry.slice(0, entry.indexOf("/*"));
  return [{ label: "default", code: `${code} import { LocaleData } from "${home}"; data satisfies LocaleData;` }];
}

export function typeFaults(project, snapshot) {
  // One entry may export a type that another takes.
  const argumentTypes = argumentTypesOf(Object.values(snapshot.declarations).join(""));
  const programs = underBothNames(snapshot.declarations, snapshot).flatMap(([entry, text]) => {
    const uses = usesOf(entry, entry.startsWith("@") ? text : umbrellaName(text), argumentTypes);
    return ["mts", "cts"].map((extension) => ({ entry, extension, uses }));
  });
  for (const entry of snapshot.entries.filter((each) => each.includes("*")))
    programs.push({ entry, extension: "mts", uses: dataUsesOf(entry, snapshot) });

  const texts = programs.map(({ extension, uses }, index) => [
    `uses-${index}.${extension}`,
    uses.map(({ code }) => code).join("\n"),
  ]);
  const { program, files } = compile(project, Object.fromEntries(texts));
  const faults = new Map();
  files.forEach((file, index) => {
    const { entry, uses } = programs[index];
    for (const error of [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]) {
      const { label } = uses[file.getLineAndCharacterOfPosition(error.start).line];
      faults.set(`${entry} ${label}`, ts.flattenDiagnosticMessageText(error.messageText, " ").replace(/\s+/g, " "));
    }
  });
  return [...faults].map(([name, message]) => `${name}: ${message}`);
}

export function commandFaults(project, { commands, flags, commandLines }) {
  return commands.flatMap((name) => {
    const help = project.command(name, ["--help"]);
    if (!help) return [`${name}: the command is gone`];
    const listed = flagsIn(help.stdout);
    const faults = flags.filter((flag) => !listed.includes(flag)).map((flag) => `${name} ${flag}: the help lacks it`);
    const informing = INFORMING_FLAGS.filter((flag) => flags.includes(flag)).map((flag) => ({ args: [flag] }));
    for (const { args, output } of [...informing, ...commandLines]) {
      const { status, stdout, stderr } = project.command(name, args);
      if (status !== 0 || !stdout || stdout !== (output ?? stdout))
        faults.push(`${name} ${args.join(" ")}: exits with ${status} and writes ${JSON.stringify(stdout + stderr)}`);
    }
    return faults;
  });
}

export const faultsOf = (project, snapshot) =>
  [entryFaults, typeFaults, commandFaults].flatMap((find) => find(project, snapshot));
