// Prints what a page pays for Digitsmith, and fails above the limit.
import { gzipSync } from "node:zlib";
import { BASE_PAGE, bundleForBrowser } from "./browser-bundle.mjs";

const LIMIT = 28_000;

const core = (name) => `export { ${name} } from "@digitsmith/core";`;
const section = (name) => `import section from "@digitsmith/locale-data/de/${name}"; addLocaleData(section);`;
const ADDITIONS = {
  ...Object.fromEntries(
    ["NumberParser", "NumberRangeFormatter", "fromIntlOptions", "defineFormats", "shortestFloat32"].map((name) => [
      name,
      core(name),
    ]),
  ),
  ...Object.fromEntries(
    ["fromPattern", "DecimalFormat"].map((name) => [name, `export { ${name} } from "@digitsmith/pattern-compat";`]),
  ),
  RuleBasedFormatter: 'export { RuleBasedFormatter } from "@digitsmith/rule-based";',
  fr: 'import fr from "@digitsmith/locale-data/fr"; addLocaleData(fr);',
  ...Object.fromEntries(["currency-names", "units", "rules"].map((name) => [`de/${name}`, section(name)])),
};

const sizeOf = (code) => gzipSync(code).length;
const base = await bundleForBrowser(BASE_PAGE);
console.log(`NumberFormatter with en and de: ${sizeOf(base)} bytes, minified and gzipped (limit ${LIMIT})`);
for (const [name, source] of Object.entries(ADDITIONS)) {
  console.log(`  + ${name}: ${sizeOf(await bundleForBrowser(BASE_PAGE + source)) - sizeOf(base)}`);
}

if (sizeOf(base) > LIMIT) throw new Error("The bundle is over its limit.");
// Each of these texts is in one optional part only.
for (const text of ["misplaced-group", "startRange", "halfExpand", "Cannot convert", "spellout"]) {
  if (base.includes(text)) throw new Error(`The bundle has the code of "${text}", which the page does not import.`);
}
