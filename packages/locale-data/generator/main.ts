// Usage: node generator.mjs PACKAGE_FOLDER BUILT_IN_MODULE
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import type * as BuiltIn from "../src/built-in";
import { regionCodes, tagAliases } from "./aliases";
import { LOCALES, ROOT, cldrPath, parentOf } from "./cldr";
import { currencyTables } from "./currencies";
import { allDifferences } from "./differences";
import { BUILT_IN_LANGUAGES, LANGUAGE_TABLE } from "./languages";
import { moduleOf } from "./literal";
import { writeDeclarations, writeModules } from "./modules";
import { DIGITS } from "./numbering-systems";
import { CREDIT, OUTPUT } from "./output";
import { writeLocaleFiles } from "./script-locales";
import { SECTION_NAMES } from "./sections";

const differences = allDifferences();

mkdirSync(OUTPUT, { recursive: true });
// The build keeps the code in dist up to date by itself.
for (const name of readdirSync(OUTPUT)) if (name !== "dist") rmSync(`${OUTPUT}/${name}`, { recursive: true });
for (const section of SECTION_NAMES) writeModules(section, differences);
writeDeclarations();
writeLocaleFiles(differences);
copyFileSync(cldrPath("cldr-core/LICENSE"), `${OUTPUT}/LICENSE-CLDR`);

const builtIn: typeof BuiltIn = {
  BUILT_IN_LANGUAGES: BUILT_IN_LANGUAGES.map((code) => LANGUAGE_TABLE.get(code)!),
  ALL_LANGUAGES: [...LANGUAGE_TABLE.values()],
  LANGUAGE_COUNT: LANGUAGE_TABLE.size,
  PARENTS: Object.fromEntries(LOCALES.filter((id) => id !== ROOT).map((id) => [id, parentOf(id)!])),
  REGION_CODES: regionCodes(),
  TAG_ALIASES: tagAliases(),
  SYSTEM_NAMES: Object.keys(DIGITS).join(" "),
  SYSTEM_DIGITS: Object.values(DIGITS).join(" "),
  ...currencyTables(),
};
writeFileSync(process.argv[3]!, CREDIT + moduleOf(builtIn));
