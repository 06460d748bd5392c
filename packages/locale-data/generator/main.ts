// Usage: node generator.mjs PACKAGE_FOLDER BUILT_IN_MODULE
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { LOCALES, PACKAGE, cldrPath } from "./cldr";
import { currencyTables } from "./currencies";
import { writeLocaleFiles } from "./script-locales";
import { localeTables } from "./locale-index";
import { CREDIT, differencesOf, write, writeModules } from "./modules";
import { packedModule } from "./packed-module";
import { SECTIONS } from "./sections";
import type * as BuiltIn from "../src/built-in";
import type { Section } from "../src/sections";

const sections = new Map((Object.keys(SECTIONS) as Section[]).map((section) => [section, differencesOf(section)]));

for (const folder of ["data", "script/locales", ...LOCALES])
  rmSync(`${PACKAGE}/${folder}`, { recursive: true, force: true });
for (const [section, differences] of sections) writeModules(section, differences);
writeLocaleFiles(sections);

const declaration = (index: string): string =>
  `import type { LocaleData } from "../dist/${index}";\ndeclare const data: LocaleData;\n`;
write("data/module.d.ts", `${declaration("index.js")}export default data;\n`);
write("data/module.d.cts", `${declaration("index.cjs")}export = data;\n`);
copyFileSync(cldrPath("cldr-core/LICENSE"), `${PACKAGE}/LICENSE-CLDR`);

const builtIn: typeof BuiltIn = {
  ...localeTables(),
  ...currencyTables(),
};
writeFileSync(process.argv[3]!, CREDIT + packedModule(builtIn));
