// The ways in which an installed project uses the packages. `nameOf` gives a package's name in that installation.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import { toolPath } from "./project.mjs";

const MAX_MEGABYTES = 15;
const MILLIONS = 'NumberFormatter.forSkeleton("compact-long").locale("de").format(1500000)';

export function checkNode(project, nameOf) {
  const names = {
    core: "{ NumberFormatter, addLocaleData }",
    "pattern-compat": "{ fromPattern }",
    "rule-based": "{ RuleBasedFormatter }",
    "locale-data/fr": "fr",
  };
  const lines = (line) => Object.entries(names).map(([name, binding]) => line(binding, nameOf(name)));
  const body = `addLocaleData(fr);
    const texts = [${MILLIONS}, fromPattern("0.0").locale("fr").format(2), RuleBasedFormatter.spellout("de").format(12)];
    console.log([...texts, NumberFormatter.withLocale("de").unit("day").unitWidth("full-name").format(2)].join("|"));`;
  const asModule = [...lines((binding, name) => `import ${binding} from "${name}";`), body].join("\n");
  for (const file of ["main.mjs", "main.mts", "typed.cts", "bundled.ts"]) project.write(file, asModule);
  project.write("plain.cjs", [...lines((binding, name) => `const ${binding} = require("${name}");`), body].join("\n"));

  const tsc = (...args) => project.run(toolPath("tsc"), "--strict", "--target", "es2022", ...args);
  tsc("--module", "node16", "--outDir", "compiled", "main.mts", "typed.cts");
  tsc("--module", "esnext", "--moduleResolution", "bundler", "--noEmit", "bundled.ts");
  for (const file of ["main.mjs", "plain.cjs", "compiled/main.mjs", "compiled/typed.cjs"]) {
    assert.equal(project.run("node", file), "1,5 Millionen|2,0|zwölf|2 Tage", file);
  }
  assert.equal(
    project.run("npx", "--no", "--", "digitsmith", "--locale", "de", "compact-long", "1500000"),
    "1,5 Millionen",
  );
  assert.match(project.run("npx", "--no", "--", "digitsmith", "--version"), /^\d+\.\d+\.\d+$/);
}

export function checkContents(project) {
  const files = readdirSync(join(project.folder, "node_modules"), { recursive: true });
  assert.ok(
    files.some((path) => path.endsWith("LICENSE-CLDR")),
    "CLDR's licence ships with the data",
  );
  assert.ok(!files.some((path) => path.startsWith("cldr-")), "CLDR's packages are not installed");
  const { count, content, onDisk } = project.weigh();
  console.log(`  ${content.toFixed(1)} MB in ${count} files, ${onDisk.toFixed(1)} MB on disk`);
  assert.ok(content <= MAX_MEGABYTES);
}

const BUNDLERS = {
  esbuild: (entry, outdir) =>
    esbuild.build({ entryPoints: [entry], outdir, bundle: true, splitting: true, format: "esm" }),
  async rollup(input, dir) {
    // Rollup finds no package at all without this plugin. It takes no options.
    await (await rollup({ input, plugins: [nodeResolve()] })).write({ dir });
  },
  vite: (input, outDir, root) =>
    vite.build({
      root,
      logLevel: "error",
      build: { outDir, modulePreload: false, rollupOptions: { input, output: { entryFileNames: "page.js" } } },
    }),
};

export async function checkBundlers(project, nameOf) {
  project.write(
    "page.js",
    `import { NumberFormatter, addLocaleData } from "${nameOf("core")}";
    import de from "${nameOf("locale-data/de")}";
    import { loadLocale } from "${nameOf("locale-data/load")}";
    addLocaleData(de);
    const codeOf = (call) => { try { return call(); } catch (error) { return error.code + error.message.match(/ from (".*")/)[1]; } };
    const missing = [codeOf(() => NumberFormatter.withLocale("de-CH")), codeOf(() => NumberFormatter.withLocale("de").unit("day").format(2))];
    loadLocale("pl-PL", ["units"]).then(() => {
      console.log([${MILLIONS}, ...missing, NumberFormatter.forSkeleton("unit/day unit-width-full-name").locale("pl").format(5)].join("|"));
    });`,
  );
  const missing = (path) => `MISSING_LOCALE_DATA"${nameOf(`locale-data/${path}`)}"`;
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    const folder = join(project.folder, name);
    await bundle(join(project.folder, "page.js"), folder, project.folder);
    project.write(`${name}/package.json`, '{ "type": "module" }');
    const output = project.run(
      "node",
      "--disallow-code-generation-from-strings",
      "--import",
      "data:text/javascript,delete globalThis.Intl",
      `${name}/page.js`,
    );
    assert.equal(output, `1,5 Millionen|${missing("de-CH")}|${missing("de/units")}|5 dni`, name);
    assert.ok(
      !readFileSync(join(folder, "page.js"), "utf8").includes("kilometr"),
      `${name} keeps Polish out of the page`,
    );
    console.log(`  bundles with ${name}`);
  }
}
