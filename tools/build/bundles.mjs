// Rollup's options for each package.
import { resolve } from "node:path";
import { dts } from "rollup-plugin-dts";

const ENTRIES = { "locale-data": ["index", "internal", "node", "load"], cli: ["digitsmith"] };

const common = {
  external: [/^node:/, /^@digitsmith\//, "big.js", /^\.\.\/data\//],
  makeAbsoluteExternalsRelative: false,
  onwarn(warning) {
    throw new Error(warning.message);
  },
};

const builtInData = {
  name: "built-in-data",
  resolveId(id) {
    if (id === "./english") return { id: "@digitsmith/locale-data/en", external: true };
    return id.endsWith("/built-in") ? resolve(".build/built-in.js") : null;
  },
  resolveImportMeta: (property, { format }) =>
    property === "url" && format === "cjs" ? 'require("node:url").pathToFileURL(__filename).href' : null,
};

export const GENERATOR = {
  ...common,
  external: [/^node:/],
  plugins: [
    {
      name: "workspace",
      resolveId: (id) => (id === "@digitsmith/base" ? resolve(".build/compiled/base/src/index.js") : null),
    },
  ],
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
  const scripts = [
    // A bundler leaves out whole modules that a page does not use.
    {
      ...output("es", "js"),
      preserveModules: true,
      preserveModulesRoot: `.build/compiled/${name}/src`,
      entryFileNames: ({ name }) => `${name.replace(/^.*built-in$/, "built-in")}.js`,
    },
    output("cjs", "cjs"),
  ];
  return [
    { ...common, input: input("js"), plugins: [builtInData], output: scripts },
    { ...common, input: input("d.ts"), plugins: [dts()], output: [output("es", "d.ts"), output("es", "d.cts")] },
  ];
}
