// The ways in which an installed project uses the packages. `nameOf` gives a package's name in that installation.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import { toolPath } from "./project.mjs";

/** @import { Project } from "./project.mjs" */
/** @typedef {(name: string) => string} NameOf */

const MAX_MEGABYTES = 15;
const MILLIONS = 'NumberFormatter.forSkeleton("compact-long").locale("de").format(1500000)';

const FORMATS = { price: "currency/EUR", distance: "unit/meter usage/road" };
const STRICT = ["--strict", "--target", "es2022"];

/** @type {(project: Project, nameOf: NameOf) => void} */
export function checkNode(project, nameOf) {
  const names = {
    core: "{ NumberFormatter, addLocaleData, matchLocale }",
    "pattern-compat": "{ fromPattern }",
    "rule-based": "{ RuleBasedFormatter }",
    field: "{ bindNumberField }",
    compiler: "{ compile }",
    "compiler/plugin": "{ compileFormats }",
    "locale-data/fr": "fr",
    "locale-data/pt-BR/units": "ptUnits",
  };
  /** @param {(binding: string, name: string) => string} line */
  const lines = (line) => Object.entries(names).map(([name, binding]) => line(binding, nameOf(name)));
  const body = `addLocaleData(fr, ptUnits);
    const texts = [${MILLIONS}, fromPattern("0.0").locale("fr").format(2), RuleBasedFormatter.spellout("de").format(12)];
    texts.push(NumberFormatter.withLocale("de").unit("day").unitWidth("full-name").format(2));
    texts.push(matchLocale("de-AT", ["en", "de"]), ...new Set([bindNumberField, compile, compileFormats].map((each) => typeof each)));
    console.log(texts.join("|"));`;
  const asModule = [...lines((binding, name) => `import ${binding} from "${name}";`), body].join("\n");
  for (const file of ["main.mjs", "main.mts", "typed.cts", "bundled.ts"]) project.write(file, asModule);
  project.write("plain.cjs", [...lines((binding, name) => `const ${binding} = require("${name}");`), body].join("\n"));

  /** @param {string[]} args */
  const tsc = (...args) => project.run(toolPath("tsc"), ...STRICT, ...args);
  tsc("--module", "node16", "--outDir", "compiled", "main.mts", "typed.cts");
  tsc("--module", "esnext", "--moduleResolution", "bundler", "--noEmit", "bundled.ts");
  for (const file of ["main.mjs", "plain.cjs", "compiled/main.mjs", "compiled/typed.cjs"]) {
    assert.equal(project.run("node", file), "1,5 Millionen|2,0|zwölf|2 Tage|de|function", file);
  }

  /** @param {string[]} args */
  const command = (...args) => project.run("npx", "--no", "--", "digitsmith", ...args);
  assert.equal(command("--locale", "de", "compact-long", "1500000"), "1,5 Millionen");
  assert.match(command("--version"), /^\d+\.\d+\.\d+/);

  // The distance needs a conversion, so the compiled module imports the library by this installation's name.
  project.write("formats.json", JSON.stringify(FORMATS));
  command("compile", "formats.json", "--locales", "en,de", "--out", "formats.mjs");
  project.write(
    "use-formats.mts",
    `import { distance, price } from "./formats.mjs";
    console.log([price, distance].map((each) => each.locale(["de-AT"]).format(2500)).join("|"));`,
  );
  tsc("--module", "node16", "use-formats.mts");
  assert.equal(project.run("node", "use-formats.mjs"), "2.500,00\u00a0€|2,5 km");
}

/**
 * A module that exists has types, and one that does not is an error, in each way that TypeScript resolves.
 *
 * @type {(project: Project, nameOf: NameOf) => void}
 */
export function checkTypes(project, nameOf) {
  const present = ["pt-BR", "en-US", "zh-TW", "zh-HK/currency-names", "de-CH/rules"];
  const absent = ["de-US", "xx", "xx/units", "de/unit"];
  const imports = [...present, ...absent].map(
    (path, index) => `import d${index} from "${nameOf(`locale-data/${path}`)}";`,
  );
  const source = `${imports.join("\n")}\nexport const ids: string[] = [${present.map((_, index) => `d${index}.locale`)}];`;
  const ways = [
    ["modules.mts", "--module", "node16"],
    ["modules.cts", "--module", "node16"],
    ["modules.ts", "--module", "esnext", "--moduleResolution", "bundler"],
    ["modules.ts", "--module", "commonjs", "--moduleResolution", "node10", "--ignoreDeprecations", "6.0"],
  ];
  for (const way of ways) {
    project.write(way[0], source);
    const { stdout } = spawnSync(toolPath("tsc"), [...STRICT, "--noEmit", ...way], { cwd: project.folder });
    const errors = `${stdout}`.match(/error TS.*/g) ?? [];
    const modules = errors.map((error) => /TS2307.*?locale-data\/(.*?)'/.exec(error)?.[1] ?? error);
    assert.deepEqual(modules, absent, way.join(" "));
  }
}

/** @param {Project} project */
export function checkContents(project) {
  const files = readdirSync(join(project.folder, "node_modules"), { recursive: true, encoding: "utf8" });
  assert.ok(
    files.some((path) => path.endsWith("LICENSE-CLDR")),
    "CLDR's licence ships with the data",
  );
  assert.ok(!files.some((path) => path.startsWith("cldr-")), "CLDR's packages are not installed");
  const { count, content, onDisk } = project.weigh();
  console.log(`  ${content.toFixed(1)} MB in ${count} files, ${onDisk.toFixed(1)} MB on disk`);
  assert.ok(content <= MAX_MEGABYTES, `An installation has at most ${MAX_MEGABYTES} MB.`);
}

/** @type {Record<string, (entry: string, outFolder: string, root: string) => Promise<unknown>>} */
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

/** @type {(project: Project, nameOf: NameOf) => Promise<void>} */
export async function checkBundlers(project, nameOf) {
  project.write(
    "page.js",
    `import { NumberFormatter, addLocaleData } from "${nameOf("core")}";
    import de from "${nameOf("locale-data/de")}";
    import { loadLocale } from "${nameOf("locale-data/load")}";
    addLocaleData(de);
    const codeOf = (call) => { try { return call(); } catch (error) { return error.code + error.message.match(/ from (".*?")/)[1]; } };
    const missing = [codeOf(() => NumberFormatter.withLocale("de-CH")), codeOf(() => NumberFormatter.withLocale("de").unit("day").format(2))];
    missing.push(codeOf(() => NumberFormatter.withLocale("pt-BR")), NumberFormatter.withLocale(["nl-NL", "de-AT"]).resolvedLocale());
    loadLocale("pl-PL", ["units"]).then(() => {
      console.log([${MILLIONS}, ...missing, NumberFormatter.forSkeleton("unit/day unit-width-full-name").locale("pl").format(5)].join("|"));
    });`,
  );
  /** @param {string} path */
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
    assert.equal(output, `1,5 Millionen|${missing("de-CH")}|${missing("de/units")}|${missing("pt-BR")}|de|5 dni`, name);
    assert.ok(
      !readFileSync(join(folder, "page.js"), "utf8").includes("kilometr"),
      `${name} keeps Polish out of the page`,
    );
    console.log(`  bundles with ${name}`);
  }
}
