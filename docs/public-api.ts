// Reads the built declarations of the public entries, for the tests of doc comments.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { PACKAGES, ROOT, read } from "./pages";

/** The names of the public entries. */
const ENTRIES = PACKAGES.flatMap((folder) => {
  const { name, bin, digitsmith: { entries = {}, internal = [] } = {} } = JSON.parse(read(`${folder}/package.json`));
  return bin ? [] : Object.keys(entries).flatMap((path) => (internal.includes(path) ? [] : name + path.slice(1)));
});

const options = { module: ts.ModuleKind.NodeNext, lib: ["lib.es5.d.ts"], types: [] };

function fileOf(entry: string) {
  const { resolvedModule } = ts.resolveModuleName(entry, join(ROOT, "tools/index.ts"), options, ts.sys);
  if (!resolvedModule) throw new Error(`Add the package of ${entry} to tools/package.json.`);
  return resolvedModule.resolvedFileName;
}

const program = ts.createProgram(ENTRIES.map(fileOf), options);
const checker = program.getTypeChecker();

/** What each entry exports at run time. */
export const EXPORTS = ENTRIES.flatMap((entry) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
  return (module ? checker.getExportsOfModule(module) : []).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    return symbol.flags & ts.SymbolFlags.Value ? { entry, name: exported.name, symbol } : [];
  });
});

const isPublic = (node) => !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);
const isOurs = (node) => !program.isSourceFileDefaultLibrary(node.getSourceFile());
const signaturesOf = (symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures();

/** An inherited method goes by the class that declares it. */
const ownerOf = (member) => member.declarations[0].parent.name?.text;

/** A getter such as `getMultiplier()` is shown by its setter's example. */
const isGetter = (symbol) => /^(get|is|are)[A-Z]/.test(symbol.name) && !signaturesOf(symbol)[0].parameters.length;

/** The exported functions, and the methods of the exported classes and constants. */
export const CALLABLES = EXPORTS.flatMap(({ entry, name, symbol }) => {
  const types = [checker.getTypeOfSymbol(symbol)];
  if (symbol.flags & ts.SymbolFlags.Class) types.push(checker.getDeclaredTypeOfSymbol(symbol));
  const methods = types
    .flatMap((type) => type.getProperties())
    .filter((member) => member.declarations?.every((node) => isPublic(node) && isOurs(node)))
    .filter((member) => signaturesOf(member).length && !isGetter(member));
  return [
    ...(signaturesOf(symbol).length ? [{ name: `${entry} ${name}`, symbol }] : []),
    ...methods.map((member) => ({ name: `${entry} ${ownerOf(member) ?? name}.${member.name}`, symbol: member })),
  ].map((each) => ({ name: each.name, hasExample: hasExample(each.symbol) }));
});

/** An overload or an override may leave the example to its first declaration or to the base class. */
function hasExample(symbol) {
  return symbol.getJsDocTags(checker).some(({ name, text = [] }) => name === "example" && text.length > 0);
}

/** The `js` blocks of all doc comments in the packages' sources. A `ts` block needs a browser or another library. */
export const EXAMPLES = PACKAGES.flatMap((folder) =>
  readdirSync(join(ROOT, folder, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => {
      const text = readFileSync(join(ROOT, folder, "src", file), "utf8");
      return [...text.matchAll(/^ *\* ```js\n([^]*?)^ *\* ```/gm)].map(({ 1: lines, index }) => ({
        place: `${folder}/src/${file}:${text.slice(0, index).split("\n").length}`,
        code: lines.replace(/^ *\* ?/gm, ""),
      }));
    }),
);
