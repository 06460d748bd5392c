// Usage: node generator.mjs PACKAGE_FOLDER BUILT_IN_MODULE
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { PACKAGE, cldrPath } from "./cldr";
import { currencyTables } from "./currencies";
import { localeTables } from "./locale-index";
import { CREDIT, DATA, writeSection } from "./modules";
import { packedModule } from "./packed-module";
import { SECTIONS } from "./sections";
import { simpleUnits, unitAliases, unitPrefixes, unitUsages } from "./unit-system";
import type * as BuiltIn from "../src/built-in";
import type { Section } from "../src/sections";

rmSync(DATA, { recursive: true, force: true });
for (const [section, wholeOf] of Object.entries(SECTIONS)) writeSection(section as Section, wholeOf);

const declaration = (index: string): string =>
  `import type { LocaleData } from "../dist/${index}";\ndeclare const data: LocaleData;\n`;
writeFileSync(`${DATA}/module.d.ts`, `${declaration("index.js")}export default data;\n`);
writeFileSync(`${DATA}/module.d.cts`, `${declaration("index.cjs")}export = data;\n`);
copyFileSync(cldrPath("cldr-core/LICENSE"), `${PACKAGE}/LICENSE-CLDR`);

const builtIn: typeof BuiltIn & Record<string, unknown> = {
  ...localeTables(),
  ...currencyTables(),
  SIMPLE_UNITS: simpleUnits(),
  UNIT_ALIASES: unitAliases(),
  UNIT_PREFIXES: unitPrefixes(),
  UNIT_USAGES: unitUsages(),
};
writeFileSync(process.argv[3]!, CREDIT + packedModule(builtIn));
