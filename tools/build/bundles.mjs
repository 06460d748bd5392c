// Rollup's options for each package.
import { resolve } from "node:path";
import { dts } from "rollup-plugin-dts";
import { shortNames } from "./short-names.mjs";

const ENTRIES = { "locale-data": ["index", "internal", "node", "load", "unit-catalog"], cli: ["digitsmith"] };

// A bundler keeps big.js as long as it keeps a file that imports it, so the code that needs it has a file of its own.
const CHUNKS = {
  core: (id) =>
    id.endsWith("index.js") ? undefined : /[\\/]src[\\/](parse|decimal[\\/]division)/.test(id) ? "parse" : "format",
};

const common = {
  external: [/^node:/, /^@digitsmith\//, "big.js", /^\.\.\/data\//],
  makeAbsoluteExternalsRelative: false,
  onwarn(warning) {
    throw new Error(warning.message);
  },
};

const builtInData = {
  name: "built-in-data",
  resolveId: (id) => (id.endsWith("/built-in") ? resolve(".build/built-in.js") : null),
  resolveImportMeta: (property, { format }) =>
    property === "url" && format === "cjs" ? 'require("node:url").pathToFileURL(__filename).href' : null,
};

export const GENERATOR = {
  ...common,
  input: ".build/compiled/locale-data/generator/main.js",
  output: [{ file: ".build/generator.mjs" }],
};

export function bundlesOf(name) {
  const input = (extension) =>
    Object.fromEntries(
      (ENTRIES[name] ?? ["index"]).map((entry) => [entry, `.build/compiled/${name}/src/${entry}.${extension}`]),
    );
  const output = (format, extension) => ({
    dir: `packages/${name}/dist`,
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name].${extension}`,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    // Lets a bundler's CommonJS interop unwrap big.js, whose ES module it may pick.
    interop: (id) => (id === "big.js" ? "auto" : "default"),
  });
  if (name === "cli") {
    return [{ ...common, input: input("js"), output: [{ ...output("es", "js"), banner: "#!/usr/bin/env node" }] }];
  }
  const scripts = [output("es", "js"), output("cjs", "cjs")].map((options) => ({
    ...options,
    manualChunks: CHUNKS[name],
  }));
  return [
    { ...common, input: input("js"), plugins: [name === "core" ? shortNames : builtInData], output: scripts },
    { ...common, input: input("d.ts"), plugins: [dts()], output: [output("es", "d.ts"), output("es", "d.cts")] },
  ];
}
