// Rollup's options for each package. Its input is what tsc wrote.
import { existsSync, readFileSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { dts } from "rollup-plugin-dts";
import { ENTRIES, PACKAGES, isWritten } from "./workspace.mjs";

const compiled = (source, extension = "js") =>
  resolve(source.replace(/^packages/, ".build/compiled").replace(/ts$/, extension));

const common = {
  external: (id) => /^[\w@]/.test(id) || id.startsWith("../data/"),
  makeAbsoluteExternalsRelative: false,
  onwarn(warning) {
    throw new Error(warning.message);
  },
};

/** The module that a package's `./built-in` stands for. Without a generator of its own, it is that of locale-data. */
export const builtInModuleOf = ({ name, folder }) =>
  `.build/built-in/${existsSync(`${folder}/generator/main.ts`) ? name : "locale-data"}.js`;

const builtInData = (each) => ({
  name: "built-in-data",
  resolveId(id) {
    if (id === "./english") return { id: "@digitsmith/locale-data/en", external: true };
    return id.endsWith("/built-in") ? resolve(builtInModuleOf(each)) : null;
  },
  resolveImportMeta: (property, { format }) =>
    property === "url" && format === "cjs" ? 'require("node:url").pathToFileURL(__filename).href' : null,
});

/** Leads rollup's source maps through those of tsc, to the TypeScript. */
const tscSourceMaps = {
  name: "tsc-source-maps",
  load: (id) =>
    existsSync(`${id}.map`) ? { code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") } : null,
};

/** A generator has the other packages' source bundled in, with their built-in tables, which are written before it runs. */
export const generatorOf = ({ folder }) => ({
  ...common,
  external: (id) => /^[\w@]/.test(id) && !id.startsWith("@digitsmith/"),
  treeshake: { moduleSideEffects: false },
  plugins: [
    {
      name: "workspace",
      resolveId(id, importer) {
        const entry = ENTRIES.find(({ specifier }) => specifier === id);
        if (entry) return compiled(entry.source);
        if (!id.endsWith("/built-in")) return null;
        return resolve(
          builtInModuleOf(PACKAGES.find((each) => importer.startsWith(resolve(".build/compiled", each.name)))),
        );
      },
    },
  ],
  input: compiled(`${folder}/generator/main.ts`),
  // From here it can import the package's development dependencies.
  output: [{ file: `${folder}/node_modules/.cache/generator.mjs` }],
});

const inputOf = ({ name, folder, entries }, extension) =>
  Object.fromEntries(
    [
      ...entries,
      ...(name === "locale-data" ? ["internal", "node"] : []).map((module) => ({
        module,
        source: `${folder}/src/${module}.ts`,
      })),
    ]
      .filter(isWritten)
      .map(({ module, source }) => [module, compiled(source, extension)]),
  );

const outputOf = ({ folder }, format, extension) => ({
  dir: `${folder}/dist`,
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name].${extension}`,
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  // Lets a bundler's CommonJS interop unwrap big.js, whose ES module it may pick.
  interop: (id) => (id === "big.js" ? "auto" : "default"),
});

export function commandOf(each) {
  const modules = Object.values(each.manifest.bin).map((path) => basename(path, ".js"));
  return {
    ...common,
    input: modules.map((module) => compiled(`${each.folder}/src/${module}.ts`)),
    plugins: [tscSourceMaps],
    output: [
      {
        ...outputOf(each, "es", "js"),
        sourcemap: true,
        banner: ({ isEntry }) => (isEntry ? "#!/usr/bin/env node" : ""),
      },
    ],
  };
}

export const codeOf = (each) => ({
  ...common,
  input: inputOf(each, "js"),
  plugins: [builtInData(each), tscSourceMaps],
  output: [
    // A bundler leaves out whole modules that a page does not use.
    {
      ...outputOf(each, "es", "js"),
      sourcemap: true,
      preserveModules: true,
      preserveModulesRoot: `.build/compiled/${each.name}/src`,
      entryFileNames: ({ name, facadeModuleId }) =>
        relative(".", facadeModuleId) === builtInModuleOf(each) ? "built-in.js" : `${name}.js`,
    },
    { ...outputOf(each, "cjs", "cjs"), sourcemap: true },
  ],
});

export const typesOf = (each) => ({
  ...common,
  input: inputOf(each, "d.ts"),
  plugins: [dts()],
  output: [outputOf(each, "es", "d.ts"), outputOf(each, "es", "d.cts")],
});
