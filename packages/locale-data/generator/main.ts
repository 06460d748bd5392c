// Usage: node generator.mjs PACKAGE_FOLDER BUILT_IN_MODULE
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { PACKAGE, cldrPath } from "./cldr";
import { currencyCodes, currencyDigits, currencyNamesOf } from "./currencies";
import { aliases, digits, likelyScripts, localeList } from "./locale-index";
import { CREDIT, DATA, writeSection } from "./modules";
import { numbersOf } from "./numbers";
import { packedModule } from "./packed-module";
import { ruleSectionOf } from "./rules";
import { unitsOf } from "./unit-names";
import { simpleUnits, unitAliases, unitPrefixes, unitUsages } from "./unit-system";
import type * as BuiltIn from "../src/built-in";

rmSync(DATA, { recursive: true, force: true });
writeSection("numbers", numbersOf);
writeSection("currency-names", currencyNamesOf);
writeSection("units", unitsOf);
writeSection("rules", ruleSectionOf);

const declaration = (index: string): string =>
  `import type { LocaleData } from "../dist/${index}";\ndeclare const data: LocaleData;\n`;
writeFileSync(`${DATA}/module.d.ts`, `${declaration("index.js")}export default data;\n`);
writeFileSync(`${DATA}/module.d.cts`, `${declaration("index.cjs")}export = data;\n`);
copyFileSync(cldrPath("cldr-core/LICENSE"), `${PACKAGE}/LICENSE-CLDR`);

const builtIn: typeof BuiltIn & Record<string, unknown> = {
  LOCALES: localeList(),
  ALIASES: aliases(),
  LIKELY_SCRIPTS: likelyScripts(),
  DIGITS: digits(),
  CURRENCY_DIGITS: currencyDigits(),
  CURRENCY_CODES: currencyCodes(),
  SIMPLE_UNITS: simpleUnits(),
  UNIT_ALIASES: unitAliases(),
  UNIT_PREFIXES: unitPrefixes(),
  UNIT_USAGES: unitUsages(),
};
writeFileSync(process.argv[3]!, CREDIT + packedModule(builtIn));
