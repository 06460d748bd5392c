// Usage: node generator.mjs PACKAGE_FOLDER BUILT_IN_MODULE
// Writes locale/, with one module for each locale, and the tables that are built in.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { LOCALES, cldrPath, parentOf } from "../../locale-data/generator/cldr";
import { difference } from "../../locale-data/generator/difference";
import { OTHER_MODULES } from "../../locale-data/generator/languages";
import { literalOf, moduleOf } from "../../locale-data/generator/literal";
import { CREDIT } from "../../locale-data/generator/output";
import type * as BuiltIn from "../src/built-in";
import { defaultRegions, impliedScripts, variantAliases } from "./tags";
import { unitPatternsOf } from "./unit-patterns";

const [PACKAGE, BUILT_IN_MODULE] = process.argv.slice(2) as [string, string];
const FOLDER = `${PACKAGE}/locale`;

const patterns = new Map(LOCALES.map((locale) => [locale, unitPatternsOf(locale)]));

function localeModuleOf(locale: string): string {
  const parent = parentOf(locale);
  const whole = patterns.get(locale)!;
  const own = parent ? difference(patterns.get(parent)!, whole) : whole;
  return `${Object.keys(own).length ? CREDIT : ""}import numbers from "@digitsmith/locale-data/${locale}";
import names from "@digitsmith/locale-data/${locale}/currency-names";
import { register } from "@digitsmith/intl/register";
${parent ? `import parent from "./${parent}.js";\n` : ""}export default register(numbers, names, ${literalOf(own)}${parent ? ", parent" : ""});
`;
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const locale of LOCALES) writeFileSync(`${FOLDER}/${locale}.js`, localeModuleOf(locale));
for (const [tag, locale] of OTHER_MODULES) writeFileSync(`${FOLDER}/${tag}.js`, `import "./${locale}.js";\n`);
copyFileSync(cldrPath("cldr-core/LICENSE"), `${PACKAGE}/LICENSE-CLDR`);

const builtIn: typeof BuiltIn = {
  DEFAULT_REGIONS: defaultRegions(),
  IMPLIED_SCRIPTS: impliedScripts(),
  VARIANT_ALIASES: variantAliases(),
  ENGLISH_UNITS: patterns.get("en")!,
};
writeFileSync(BUILT_IN_MODULE, CREDIT + moduleOf(builtIn));
