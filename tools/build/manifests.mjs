// Usage: npm run manifests [-- --check]
// Writes what follows from the packages' entries: their exports, the root's exports and dependencies, and tsc's paths.
import { writeFileSync } from "node:fs";
import { ENTRIES, LIBRARIES, PACKAGES, ROOT, inUmbrella, readJson, umbrellaFolderOf } from "./workspace.mjs";

const conditionsOf = (module) => ({
  import: { types: `./dist/${module}.d.ts`, default: `./dist/${module}.js` },
  require: { types: `./dist/${module}.d.cts`, default: `./dist/${module}.cjs` },
});

/** Subpaths that are no entry, such as those of generated data, stay as the package has them. */
function withExports({ manifest, entries }) {
  const generated = Object.fromEntries(entries.map(({ subpath, module }) => [subpath, conditionsOf(module)]));
  return { ...manifest, exports: { ...generated, ...manifest.exports, ...generated } };
}

const moved = (target, folder) =>
  typeof target === "string"
    ? `./${folder}/${target.slice(2)}`
    : Object.fromEntries(Object.entries(target).map(([condition, inner]) => [condition, moved(inner, folder)]));

function umbrellaManifest() {
  const exports = LIBRARIES.flatMap((library) =>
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
  return {
    ...readJson("package.json"),
    sideEffects,
    exports: Object.fromEntries([...exports, ["./package.json", "./package.json"]].sort(byKey)),
    dependencies: Object.fromEntries(dependencies.sort(byKey)),
  };
}

const byKey = ([a], [b]) => (a < b ? -1 : 1);

function compilerSettings() {
  const settings = readJson("tsconfig.base.json");
  const paths = Object.fromEntries(ENTRIES.map(({ specifier, source }) => [specifier, [`./${source}`]]));
  paths["@digitsmith/locale-data/internal"] = ["./packages/locale-data/src/internal.ts"];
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
