// Usage: npm run manifests [-- --check]
// Writes what follows from the packages' entries: their exports, the root's exports and dependencies, and tsc's paths.
import { writeFileSync } from "node:fs";
import { ENTRIES, LIBRARIES, PACKAGES, ROOT, inUmbrella, readJson, umbrellaFolderOf } from "./workspace.mjs";

/** A program must get one copy of the code, however it mixes `import` and `require`. */
const conditionsOf = (module) => ({
  types: { import: `./dist/${module}.d.ts`, require: `./dist/${module}.d.cts` },
  // Bundlers take the ES modules for both.
  module: `./dist/${module}.js`,
  // Wrangler sets this condition in place of "module".
  workerd: `./dist/${module}.js`,
  // Metro takes CommonJS for both, as does jest with React Native's preset.
  "react-native": `./dist/${module}.cjs`,
  // So do Node, Bun and Deno, for `import` through a wrapper.
  node: { import: `./dist/${module}.node.js`, default: `./dist/${module}.cjs` },
  import: `./dist/${module}.js`,
  default: `./dist/${module}.cjs`,
});

/** For the resolvers that do not read `exports`: Metro's before 0.82, and TypeScript's "node10". */
function redirectsOf(exports, typesVersions = {}) {
  const subpaths = Object.entries(exports).filter(([subpath, { node }]) => subpath !== "." && node?.import);
  if (!subpaths.length) return {};
  const types = Object.fromEntries(subpaths.map(([subpath, { types }]) => [subpath.slice(2), [types.require]]));
  return {
    "react-native": Object.fromEntries(subpaths.map(([subpath, { node }]) => [subpath, node.default])),
    typesVersions: { "*": { ...types, ...typesVersions["*"], ...types } },
  };
}

/** Subpaths that are no entry, such as those of generated data, stay as the package has them. */
function withExports({ manifest, entries }) {
  const generated = Object.fromEntries(entries.map(({ subpath, module }) => [subpath, conditionsOf(module)]));
  const exports = { ...generated, ...manifest.exports, ...generated };
  return { ...manifest, exports, ...redirectsOf(exports, manifest.typesVersions) };
}

const moved = (target, folder) =>
  typeof target === "string"
    ? `./${folder}/${target.slice(2)}`
    : Object.fromEntries(Object.entries(target).map(([condition, inner]) => [condition, moved(inner, folder)]));

function umbrellaManifest() {
  const subpaths = LIBRARIES.flatMap((library) =>
    Object.entries(withExports(library).exports)
      .filter(([subpath]) => subpath !== "./package.json")
      .map(([subpath, target]) => [
        inUmbrella(library.manifest.name + subpath.slice(1)).replace("digitsmith", "."),
        moved(target, umbrellaFolderOf(library)),
      ]),
  );
  const sideEffects = LIBRARIES.flatMap((library) =>
    (library.manifest.sideEffects || []).map((path) => moved(path, umbrellaFolderOf(library))),
  );
  const dependencies = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {})).filter(
    ([name]) => !name.startsWith("@digitsmith/"),
  );
  const exports = Object.fromEntries([...subpaths, ["./package.json", "./package.json"]].sort(byKey));
  return {
    ...readJson("package.json"),
    files: [...new Set(LIBRARIES.map((library) => umbrellaFolderOf(library).split("/")[0]))],
    sideEffects,
    exports,
    ...redirectsOf(exports, {
      "*": { "locale-data/dist/*": ["./locale-data/dist/*"], "locale-data/*": ["./locale-data/data/module.d.cts"] },
    }),
    dependencies: Object.fromEntries(dependencies.sort(byKey)),
  };
}

const byKey = ([a], [b]) => (a < b ? -1 : 1);

function compilerSettings() {
  const settings = readJson("tsconfig.base.json");
  const paths = Object.fromEntries(ENTRIES.map(({ specifier, source }) => [specifier, [`./${source}`]]));
  return { ...settings, compilerOptions: { ...settings.compilerOptions, paths } };
}

const files = [
  ...LIBRARIES.map((library) => [`${library.folder}/package.json`, withExports(library)]),
  ["package.json", umbrellaManifest()],
  ["tsconfig.base.json", compilerSettings()],
];
for (const [path, content] of files) {
  // As text, because the order of conditions matters.
  if (JSON.stringify(readJson(path)) === JSON.stringify(content)) continue;
  if (process.argv.includes("--check")) throw new Error(`${path} is out of date. Run: npm run manifests`);
  const text = JSON.stringify(content, null, 2);
  // Prettier keeps a short list on one line, except in a package.json.
  const laidOut = path.endsWith("package.json") ? text : text.replace(/\[\s+(".*")\s+\]/g, "[$1]");
  writeFileSync(ROOT + path, `${laidOut}\n`);
  console.log(`Wrote ${path}`);
}
