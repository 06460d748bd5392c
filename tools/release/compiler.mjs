import { dirname, join } from "node:path";
import ts from "typescript";

const OPTIONS = {
  strict: true,
  exactOptionalPropertyTypes: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  types: [],
};

const standardLibrary = new Map();

/**
 * Compiles texts, by file name, as if they were files of the project. `files` are their syntax trees, in order.
 * @param {{ folder: string }} project
 * @param {Record<string, string>} texts
 */
export function compile(project, texts) {
  const host = ts.createCompilerHost(OPTIONS, true);
  const own = new Map(Object.entries(texts).map(([name, text]) => [join(project.folder, name), text]));
  const { getSourceFile, readFile } = host;
  host.readFile = (path) => own.get(join(path)) ?? readFile(path);
  host.getSourceFile = (path, ...rest) => {
    if (!path.startsWith(dirname(ts.getDefaultLibFilePath(OPTIONS)))) return getSourceFile(path, ...rest);
    if (!standardLibrary.has(path)) standardLibrary.set(path, getSourceFile(path, ...rest));
    return standardLibrary.get(path);
  };
  const program = ts.createProgram([...own.keys()], OPTIONS, host);
  return { program, files: [...own.keys()].flatMap((path) => program.getSourceFile(path) ?? []) };
}

/** @type {(node: ts.Node, flag: ts.ModifierFlags) => boolean} */
export const hasModifier = (node, flag) =>
  (ts.getCombinedModifierFlags(/** @type {ts.Declaration} */ (node)) & flag) !== 0;

/** @param {ts.Node} node */
export function descendantsOf(node) {
  const found = [node];
  for (const each of found) ts.forEachChild(each, (child) => void found.push(child));
  return found;
}
