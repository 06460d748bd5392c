// Rollup's options for each package. Its input is what tsc wrote.
import { existsSync, readFileSync } from "node:fs";
import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import { transform } from "esbuild";
import { dts } from "rollup-plugin-dts";
import { ENTRIES, isWritten } from "./workspace.mjs";

/** @import { OutputOptions, Plugin, RollupOptions } from "rollup" */
/** @import { Package } from "./workspace.mjs" */
/** @typedef {RollupOptions & { output: OutputOptions }} Bundle */
/** @typedef {{ inputs?: string[], imports?: Record<string, string> }} Variants */

/** @param {string} source */
const compiled = (source, extension = "js") =>
  resolve(source.replace(/^packages/, ".build/compiled").replace(/ts$/, extension));

/** @satisfies {RollupOptions} */
const common = {
  external: (id) => /^[\w@]/.test(id) || id.startsWith("../data/"),
  makeAbsoluteExternalsRelative: false,
  onwarn(warning) {
    throw new Error(warning.message);
  },
};

/**
 * The module that a package's `./built-in` stands for.
 *
 * @param {{ name: string }} each
 */
export const builtInModuleOf = ({ name }) => `.build/built-in/${name}.js`;

/**
 * The modules of locale-data that differ by build: `inputs` are bundled though no entry imports them, and `imports`
 * are replaced by another of its files, or else left for the runtime to resolve.
 */
const LOCALE_DATA = {
  es: {
    inputs: ["on-demand", "on-demand-all", "on-demand-node"],
    imports: { "./on-demand": "@digitsmith/locale-data/on-demand", "./english": "../en.js" },
  },
  cjs: {
    inputs: ["locale-file", "section-code"],
    imports: {
      "./on-demand": compiled("packages/locale-data/src/on-demand-require.ts"),
      "./english": resolve("packages/locale-data/generated/en.js"),
    },
  },
};

const CORE = {
  cjs: { imports: { "./create-parser": compiled("packages/core/src/parser/create-parser-lazily.ts") } },
};

/** @type {Record<string, { es?: Variants, cjs?: Variants }>} */
const VARIANTS = { "locale-data": LOCALE_DATA, core: CORE };

/** @type {(each: Package, imports: Variants["imports"]) => Plugin} */
const generatedModules = (each, imports) => ({
  name: "generated-modules",
  resolveId(id) {
    const target = { ...imports, "./locale-files": "../script/locales.cjs" }[id];
    if (target) return { id: target, external: !isAbsolute(target) };
    return id.endsWith("/built-in") ? resolve(builtInModuleOf(each)) : null;
  },
  // A table of data has no source to map to.
  load: (id) =>
    id === resolve(builtInModuleOf(each)) ? { code: readFileSync(id, "utf8"), map: { mappings: "" } } : null,
});

/**
 * Gives Node's `import` the CommonJS build. See the conditions in manifests.mjs.
 *
 * @type {(each: Package) => Plugin}
 */
const wrappers = ({ entries }) => ({
  name: "wrappers",
  generateBundle(_, chunks) {
    for (const { module } of entries.filter(isWritten)) {
      const { exports } = /** @type {import("rollup").OutputChunk} */ (chunks[`${module}.cjs`]);
      /** @type {(extension: string, source: string) => string} */
      const emit = (extension, source) => this.emitFile({ type: "asset", fileName: `${module}.${extension}`, source });
      emit("node.js", `import { api } from "./${module}.node.cjs";\nexport const { ${exports.join(", ")} } = api;\n`);
      // Node scans an imported CommonJS file for its exports, which for core takes longer than to load it.
      emit("node.cjs", `exports.api = require("./${module}.cjs");\n`);
    }
  },
});

/** @type {(each: Package) => Plugin} */
const typeWrappers = ({ entries }) => ({
  name: "type-wrappers",
  generateBundle() {
    for (const { module } of entries.filter(isWritten)) {
      this.emitFile({
        type: "asset",
        fileName: `${module}.d.ts`,
        source: `export * from "./${module}.cjs";\n`,
      });
    }
  },
});

/**
 * Leads rollup's source maps through those of tsc, to the TypeScript.
 *
 * @type {Plugin}
 */
const tscSourceMaps = {
  name: "tsc-source-maps",
  load: (id) =>
    existsSync(`${id}.map`) ? { code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") } : null,
};

/**
 * Prints the code again, with the same names and without most comments, of which the source maps have a copy.
 *
 * @type {(options: import("esbuild").TransformOptions) => Plugin}
 */
const reprint = (options) => ({
  name: "reprint",
  renderChunk: (code) => transform(code, { ...options, sourcemap: true, sourcesContent: false, tsconfigRaw: {} }),
});

/**
 * Maps each line as a whole. That is enough for a stack trace, in a fifth of the bytes.
 *
 * @type {Plugin}
 */
const lineMaps = {
  name: "line-maps",
  renderChunk(code) {
    const mappings = code.split("\n").map((line, index) => [[0, 0, index, Math.max(0, line.search(/\S/))]]);
    // Rollup takes decoded mappings too, though its types do not say so.
    return { code, map: /** @type {{ mappings: "" }} */ (/** @type {unknown} */ ({ mappings })) };
  },
};

/**
 * Each file that Node loads adds to a program's start, so all that the main entry shares with the others is one chunk.
 *
 * @type {import("rollup").GetManualChunk}
 */
function sharedChunk(id, { getModuleInfo }) {
  const importers = new Set([id]);
  for (const module of importers)
    for (const importer of getModuleInfo(module)?.importers ?? []) importers.add(importer);
  const entries = [...importers].filter((module) => getModuleInfo(module)?.isEntry);
  const isShared = entries.length > 1 && entries.some((entry) => entry.endsWith(`${sep}src${sep}index.js`));
  return isShared && !entries.includes(id) ? "shared" : undefined;
}

/**
 * A generator has the other packages' source bundled in, with their built-in tables, which are written before it runs.
 *
 * @type {(each: Package) => Bundle & { output: { file: string } }}
 */
export const generatorOf = ({ folder }) => ({
  ...common,
  external: (id) => /^[\w@]/.test(id) && !id.startsWith("@digitsmith/"),
  treeshake: { moduleSideEffects: false },
  plugins: [
    {
      name: "workspace",
      resolveId(id, importer = "") {
        const entry = ENTRIES.find(({ specifier }) => specifier === id);
        if (entry) return compiled(entry.source);
        if (!id.endsWith("/built-in")) return null;
        const [name] = relative(".build/compiled", importer).split(sep);
        return resolve(builtInModuleOf({ name }));
      },
    },
  ],
  input: compiled(`${folder}/generator/main.ts`),
  // From here it can import the package's development dependencies.
  output: { file: `${folder}/node_modules/.cache/generator.mjs` },
});

/** @type {(each: Package, extension: string, more?: string[]) => Record<string, string>} */
const inputOf = ({ folder, entries }, extension, more = []) =>
  Object.fromEntries(
    [...entries.filter(isWritten).map(({ module }) => module), ...more].map((module) => [
      module,
      compiled(`${folder}/src/${module}.ts`, extension),
    ]),
  );

/** @type {(each: Package, format: "es" | "cjs", extension: string) => OutputOptions} */
const outputOf = ({ published }, format, extension) => ({
  dir: `${published}/dist`,
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name].${extension}`,
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  // Lets a bundler's CommonJS interop unwrap big.js, whose ES module it may pick.
  interop: (id) => (id === "big.js" ? "auto" : "default"),
});

/** @type {(each: Package) => Bundle} */
export function commandOf(each) {
  const modules = Object.values(each.manifest.bin ?? {}).map((path) => basename(path, ".js"));
  return {
    ...common,
    input: modules.map((module) => compiled(`${each.folder}/src/${module}.ts`)),
    plugins: [tscSourceMaps],
    output: {
      ...outputOf(each, "es", "js"),
      // Nothing bundles the command, so its maps serve only stack traces.
      sourcemap: true,
      sourcemapExcludeSources: true,
      plugins: [lineMaps],
      banner: ({ isEntry }) => (isEntry ? "#!/usr/bin/env node" : ""),
    },
  };
}

/** @type {(each: Package) => Bundle[]} */
export function codeOf(each) {
  /** @type {(format: "es" | "cjs", output: OutputOptions) => Bundle} */
  const build = (format, output) => {
    const { inputs, imports } = VARIANTS[each.name]?.[format] ?? {};
    return {
      ...common,
      input: inputOf(each, "js", inputs),
      treeshake: { moduleSideEffects: ["@digitsmith/locale-data/all"] },
      plugins: [generatedModules(each, imports), tscSourceMaps],
      output: { ...output, sourcemap: true },
    };
  };
  return [
    // A bundler leaves out whole modules that a page does not use.
    build("es", {
      ...outputOf(each, "es", "js"),
      plugins: [reprint({ charset: "utf8" })],
      preserveModules: true,
      preserveModulesRoot: `.build/compiled/${each.name}/src`,
      entryFileNames: ({ name, facadeModuleId }) =>
        relative(".", facadeModuleId ?? "") === builtInModuleOf(each) ? "built-in.js" : `${name}.js`,
    }),
    // These maps serve stack traces, which need no second copy of the source.
    build("cjs", {
      ...outputOf(each, "cjs", "cjs"),
      sourcemapExcludeSources: true,
      // Beside the entries, a chunk finds the packages that they have resolved in Node's cache.
      chunkFileNames: "[name].cjs",
      manualChunks: sharedChunk,
      // Node reads plain ASCII sooner. Taking the white space out and putting it back drops the last comments.
      plugins: [reprint({ minifyWhitespace: true }), reprint({ charset: "ascii" }), lineMaps, wrappers(each)],
    }),
  ];
}

/**
 * There is one copy of the types too, or a class from `require` would not be assignable to that from `import`.
 *
 * @type {(each: Package) => Bundle}
 */
export const typesOf = (each) => ({
  ...common,
  input: inputOf(each, "d.ts"),
  plugins: [dts()],
  onwarn(warning) {
    // An entry may have no types, and entries may share private ones. typedoc checks that the public ones are exported.
    if (warning.code !== "EMPTY_BUNDLE" && !warning.message.includes("private shared type")) common.onwarn(warning);
  },
  output: { ...outputOf(each, "es", "d.cts"), footer: "export {};", plugins: [typeWrappers(each)] },
});
