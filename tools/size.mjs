// Usage: npm run size [-- --quick]
// Prints what a page pays for Digitsmith, and fails above a limit. It measures an installation of the packed tarballs,
// or with --quick the workspace.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { BASE_PAGE, measureForBrowser } from "./browser-bundle.mjs";
import { LIBRARIES, ROOT } from "./build/workspace.mjs";
import { COMPILED_PAGES } from "./compiled-sizes.mjs";
import { createProject, pack } from "./install/project.mjs";

const PARSER = "parser/dist/";
const UNIT_CODE = "units/dist/conversion";

/** @param {string[]} features */
const miniPage = (...features) => `
  import { compactShort, createFormat, currency, fast } from "@digitsmith/core/mini";
  import de from "@digitsmith/locale-data/de";
  console.log(createFormat(de, ${features.join()})(1500000));`;

/** Other libraries' pages, each of which formats in German. */
const PEERS = {
  "@formatjs/intl-numberformat": `
    import "@formatjs/intl-numberformat/polyfill-force.js";
    import "@formatjs/intl-numberformat/locale-data/de.js";
    console.log(new Intl.NumberFormat("de").format(1));`,
  "d3-format": `
    import { formatLocale } from "d3-format";
    import de from "d3-format/locale/de-DE";
    console.log(formatLocale(de).format("$~s")(1500000));`,
  numbro: `
    import numbro from "numbro";
    import de from "numbro/dist/languages/de-DE.min.js";
    numbro.registerLanguage(de, true);
    console.log(numbro(1500000).formatCurrency({ average: true }));`,
};

/**
 * `without` lists parts of the paths of modules that the page must not carry.
 *
 * @type {Record<string, { source: string, limit?: number, without?: string[] }>}
 */
const PAGES = {
  "mini: German, euros, compact": {
    limit: 11_500,
    without: ["registry", "locale-tag", "/en.js", "core/dist/skeleton/", "big.mjs", PARSER, UNIT_CODE],
    source: miniPage('currency("EUR")', "compactShort()"),
  },
  "The same with fast()": { source: miniPage('currency("EUR")', "compactShort()", "fast()") },
  "The builder: K currency/EUR in German": {
    limit: 32_500,
    without: [PARSER, UNIT_CODE, "core/dist/intl/"],
    source: BASE_PAGE,
  },
  "Intl.NumberFormat with German": {
    limit: 43_000,
    without: [PARSER],
    source: `
      import { NumberFormat, install } from "@digitsmith/intl";
      import "@digitsmith/intl/locale/de";
      install();
      console.log(new NumberFormat("de").format(1));`,
  },
  "Only RoundingMode": {
    limit: 600,
    source: 'import { RoundingMode } from "@digitsmith/core"; console.log(RoundingMode);',
  },
  "Every locale, for a server": { source: 'import "@digitsmith/locale-data/all";' },
  "The script for a script tag": { source: 'import "@digitsmith/locale-data/script/digitsmith.js";' },
  "Patterns, without DecimalFormat": {
    without: [PARSER],
    source: 'export { forStyle, fromPattern, patternToSkeleton } from "@digitsmith/pattern-compat";',
  },
};

/** @type {(name: string, ...names: string[]) => string[][]} */
const exportsOf = (name, ...names) => names.map((each) => [each, `export { ${each} } from "@digitsmith/${name}";`]);
/** @param {string[]} paths */
const dataOf = (...paths) =>
  paths.map((path) => [path, `import data from "@digitsmith/locale-data/${path}"; addLocaleData(data);`]);

/** To the builder's page. */
const ADDITIONS = [
  ...exportsOf("core", "NumberParser", "NumberRangeFormatter", "fromIntlOptions", "defineFormats", "forValues"),
  ...exportsOf("pattern-compat", "fromPattern", "DecimalFormat"),
  ...exportsOf("rule-based", "createSpellout", "RuleBasedFormatter"),
  ...dataOf("fr", "de/currency-names", "de/units", "de/unit-cases", "de/rules"),
];

/** @param {string} folder - Where the packages are installed. */
async function measure(folder) {
  /** @param {string} source */
  async function pageOf(source) {
    const { code, modules } = await measureForBrowser(source, folder);
    return { bytes: gzipSync(code).length, modules };
  }
  /** @type {string[]} */
  const faults = [];
  /** @type {(name: string, bytes: number, limit?: number) => void} */
  function report(name, bytes, limit) {
    console.log(`${name}: ${bytes}${limit ? ` (limit ${limit})` : ""}`);
    if (limit && bytes > limit) faults.push(`"${name}" is over its limit.`);
  }
  console.log("Bytes, built by Vite and gzipped");
  for (const [name, { limit, build }] of Object.entries(COMPILED_PAGES))
    report(name, gzipSync(await build(folder)).length, limit);
  console.log("\nBytes, minified by esbuild and gzipped");
  for (const [name, { limit, without = [], source }] of Object.entries(PAGES)) {
    const { bytes, modules } = await pageOf(source);
    report(name, bytes, limit);
    const unwanted = modules.filter((path) => without.some((part) => path.includes(part)));
    if (unwanted.length) faults.push(`"${name}" carries ${unwanted.join(", ")}.`);
  }
  const carried = [];
  const base = await pageOf(BASE_PAGE);
  for (const [name, source] of ADDITIONS) {
    const { bytes, modules } = await pageOf(BASE_PAGE + source);
    console.log(`The builder + ${name}: ${bytes - base.bytes}`);
    carried.push(...modules);
  }
  for (const [name, source] of Object.entries(PEERS)) {
    console.log(
      `For comparison, ${name}: ${gzipSync((await measureForBrowser(source, `${ROOT}benchmarks`)).code).length}`,
    );
  }
  for (const part of new Set(Object.values(PAGES).flatMap(({ without = [] }) => without))) {
    if (!carried.some((path) => path.includes(part))) faults.push(`No page has "${part}": has it been renamed?`);
  }
  if (faults.length) throw new Error(faults.join("\n"));
}

if (process.argv.includes("--quick")) await measure(`${ROOT}tools`);
else {
  const scratch = mkdtempSync(join(tmpdir(), "digitsmith-size-"));
  try {
    const tarballs = pack(scratch, ...LIBRARIES.map(({ folder }) => folder));
    await measure(createProject(join(scratch, "project"), ...tarballs).folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
