// Usage: node generator.mjs PACKAGE_FOLDER BUILT_IN_MODULE
// Writes locale/, with one module for each locale, and the tables that are built in.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { LOCALES, cldrPath, parentOf } from "../../locale-data/generator/cldr";
import { difference } from "../../locale-data/generator/difference";
import { CREDIT } from "../../locale-data/generator/modules";
import type * as BuiltIn from "../src/built-in";
import { defaultRegions, impliedScripts, variantAliases } from "./tags";
import { unitPatternsOf } from "./unit-patterns";

const [PACKAGE, BUILT_IN_MODULE] = process.argv.slice(2) as [string, string];
const FOLDER = `${PACKAGE}/locale`;

const patterns = new Map(LOCALES.map((locale) => [locale, unitPatternsOf(locale)]));

/** JSON, without the quotes that a key does not need. */
const sourceOf = (value: unknown): string => JSON.stringify(value).replace(/(?<=[{,])"([a-z]\w*)":/gi, "$1:");

function moduleOf(locale: string): string {
  const parent = parentOf(locale);
  const whole = patterns.get(locale)!;
  const own = parent ? difference(patterns.get(parent)!, whole) : whole;
  return `${CREDIT}import numbers from "@digitsmith/locale-data/${locale}";
import names from "@digitsmith/locale-data/${locale}/currency-names";
import { register } from "@digitsmith/intl/register";
${parent ? `import parent from "./${parent}.js";\n` : ""}export default register(numbers, names, ${sourceOf(own)}${parent ? ", parent" : ""});
`;
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const locale of LOCALES) writeFileSync(`${FOLDER}/${locale}.js`, moduleOf(locale));
copyFileSync(cldrPath("cldr-core/LICENSE"), `${PACKAGE}/LICENSE-CLDR`);

const builtIn: typeof BuiltIn = {
  DEFAULT_REGIONS: defaultRegions(),
  IMPLIED_SCRIPTS: impliedScripts(),
  VARIANT_ALIASES: variantAliases(),
};
const lines = Object.entries(builtIn).map(([name, value]) => `export const ${name} = ${sourceOf(value)};\n`);
writeFileSync(BUILT_IN_MODULE, CREDIT + lines.join(""));
