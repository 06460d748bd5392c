// Usage: npm run manifests [-- --check]
// Writes what follows from the packages' entries: their exports, the root's exports and dependencies, and tsc's paths.
import { writeFileSync } from "node:fs";
import {
  ENTRIES,
  LIBRARIES,
  PACKAGES,
  ROOT,
  asPublished,
  inUmbrella,
  readJson,
  umbrellaFolderOf,
} from "./workspace.mjs";

/** @import { Manifest, Package, Target } from "./workspace.mjs" */

/**
 * A program must get one copy of the code, however it mixes `import` and `require`.
 *
 * @param {string} path The built module, without its extension.
 */
const conditionsOf = (path) => ({
  types: { import: `${path}.d.ts`, require: `${path}.d.cts` },
  // Bundlers take the ES modules for both.
  module: `${path}.js`,
  // Wrangler sets this condition in place of "module".
  workerd: `${path}.js`,
  // Metro takes CommonJS for both, as does jest with React Native's preset.
  "react-native": `${path}.cjs`,
  // So do Node, Bun and Deno, for `import` through a wrapper.
  node: { import: `${path}.node.js`, default: `${path}.cjs` },
  import: `${path}.js`,
  default: `${path}.cjs`,
});

/**
 * For the resolvers that do not read `exports`: Metro's before 0.82, and TypeScript's "node10".
 *
 * @param {Record<string, Target>} exports
 * @param {Record<string, string[]>} [typePatterns] Those for generated modules.
 */
function redirectsOf(exports, typePatterns) {
  const entries = /** @type {[string, Partial<ReturnType<typeof conditionsOf>>][]} */ (Object.entries(exports));
  const subpaths = entries.filter(([subpath, { node }]) => subpath !== "." && node?.import);
  if (!subpaths.length) return {};
  const types = Object.fromEntries(subpaths.map(([subpath, { types }]) => [subpath.slice(2), [`${types?.require}`]]));
  return {
    "react-native": Object.fromEntries(subpaths.map(([subpath, { node }]) => [subpath, node?.default])),
    typesVersions: { "*": { ...types, ...typePatterns } },
  };
}

/** @param {Manifest} manifest */
const typePatternsOf = ({ typesVersions }) =>
  Object.entries(typesVersions?.["*"] ?? {}).filter(([pattern]) => pattern.includes("*"));

/**
 * Subpaths that are no entry, such as those of generated data, stay as the package has them.
 *
 * @param {Package} library
 */
function withExports({ manifest, entries, folder, published }) {
  const dist = `.${published.slice(folder.length)}/dist`;
  const generated = Object.fromEntries(
    entries.map(({ subpath, module }) => [subpath, conditionsOf(`${dist}/${module}`)]),
  );
  const exports = { ...generated, ...manifest.exports, ...generated };
  return { ...manifest, exports, ...redirectsOf(exports, Object.fromEntries(typePatternsOf(manifest))) };
}

/**
 * @param {Target} target
 * @param {string} folder
 * @returns {Target}
 */
const moved = (target, folder) =>
  typeof target === "string"
    ? `./${folder}/${target.slice(2)}`
    : Object.fromEntries(Object.entries(target).map(([condition, inner]) => [condition, moved(inner, folder)]));

/** @type {(a: [string, unknown], b: [string, unknown]) => number} */
const byKey = ([a], [b]) => (a < b ? -1 : 1);

function umbrellaManifest() {
  const parts = LIBRARIES.map((library) => ({
    ...asPublished(withExports(library)),
    folder: umbrellaFolderOf(library),
  }));
  /** @type {[string, Target][]} */
  const subpaths = [["./package.json", "./package.json"]];
  for (const { name, folder, exports = {} } of parts) {
    for (const [subpath, target] of Object.entries(exports)) {
      if (subpath === "./package.json") continue;
      subpaths.push([inUmbrella(name + subpath.slice(1)).replace("digitsmith", "."), moved(target, folder)]);
    }
  }
  const typePatterns = parts.flatMap((part) =>
    typePatternsOf(part).map(([pattern, paths]) => [
      `${part.folder}/${pattern}`,
      paths.map((path) => moved(path, part.folder)),
    ]),
  );
  const dependencies = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {})).filter(
    ([name]) => !name.startsWith("@digitsmith/"),
  );
  const exports = Object.fromEntries(subpaths.sort(byKey));
  return {
    ...readJson("package.json"),
    // The README links to the manual.
    files: [...new Set(parts.map(({ folder }) => folder.split("/")[0])), "docs/*.md", "docs/*.svg", "CONTRIBUTING.md"],
    sideEffects: parts.flatMap(({ sideEffects, folder }) => (sideEffects || []).map((path) => moved(path, folder))),
    exports,
    ...redirectsOf(exports, Object.fromEntries(typePatterns)),
    dependencies: Object.fromEntries(dependencies.sort(byKey)),
  };
}

function compilerSettings() {
  const settings = readJson("tsconfig.base.json");
  const paths = Object.fromEntries(ENTRIES.map(({ specifier, source }) => [specifier, [`./${source}`]]));
  return { ...settings, compilerOptions: { ...settings.compilerOptions, paths } };
}

const files = {
  ...Object.fromEntries(LIBRARIES.map((library) => [`${library.folder}/package.json`, withExports(library)])),
  "package.json": umbrellaManifest(),
  "tsconfig.base.json": compilerSettings(),
};
for (const [path, content] of Object.entries(files)) {
  // As text, because the order of conditions matters.
  if (JSON.stringify(readJson(path)) === JSON.stringify(content)) continue;
  if (process.argv.includes("--check")) throw new Error(`${path} is out of date. Run: npm run manifests`);
  const text = JSON.stringify(content, null, 2);
  // Prettier keeps a short list on one line, except in a package.json.
  const laidOut = path.endsWith("package.json") ? text : text.replace(/\[\s+(".*")\s+\]/g, "[$1]");
  writeFileSync(ROOT + path, `${laidOut}\n`);
  console.log(`Wrote ${path}`);
}
