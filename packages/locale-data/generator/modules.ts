// Writes the ES modules: for each locale and section, its difference from its parent. Each is a file at the path of
// its import, de.js or de/units.js, because Metro does not always read a package's exports, and Next.js's file
// tracer reads only those that end in *.
import type { Section } from "../src/sections";
import { LOCALES, parentOf } from "./cldr";
import type { Differences } from "./differences";
import { OTHER_MODULES, isFirstOfLanguage, languageWith, regionOfTag } from "./languages";
import { literalOf } from "./literal";
import { CREDIT, write } from "./output";
import { SECTION_CODE } from "./sections";

export function writeModules(section: Section, differences: Differences): void {
  const isMain = section === "numbers";
  const pathOf = (locale: string): string => (isMain ? `${locale}.js` : `${locale}/${section}.js`);
  const specifierOf = (locale: string): string => `"${isMain ? "." : ".."}/${pathOf(locale)}"`;
  const hasOwnData = (locale: string): boolean =>
    Object.keys(differences.get(locale)![section]).length > 0 || (isMain && isFirstOfLanguage(locale));
  /** The nearest locale that has data of its own. */
  const ownerOf = (locale: string): string => (hasOwnData(locale) ? locale : ownerOf(parentOf(locale)!));

  for (const locale of LOCALES) {
    const parent = parentOf(locale);
    const code = parent ? undefined : SECTION_CODE[section];
    const language = isMain && languageWith(locale);
    const fields = ["locale,section", parent && "parent", language && `language:${literalOf(language)}`];
    const lines = [
      parent && `import parent from ${specifierOf(ownerOf(parent))};`,
      code && `import { ${code} } from "@digitsmith/units";`,
      // With these names, the module that `require` gives is a LocaleData too.
      `export const locale = "${locale}", section = "${section}";`,
      `export default {${fields.filter(Boolean).join()},own:${literalOf(differences.get(locale)![section], code)}};`,
    ];
    write(pathOf(locale), `${hasOwnData(locale) ? CREDIT : ""}${lines.filter(Boolean).join("\n")}\n`);
  }

  for (const [tag, locale] of OTHER_MODULES) {
    const [from, region] = [specifierOf(locale), regionOfTag(tag)];
    const main =
      isMain && region
        ? `import data from ${from};\nexport default {...data,region:"${region}"};`
        : `export {default} from ${from};`;
    write(pathOf(tag), `${main}\nexport * from ${from};\n`);
  }

  // For loadLocale: each locale that has data of its own, then those that add nothing to it.
  const sharers = new Map(LOCALES.filter(hasOwnData).map((owner) => [owner, [owner]]));
  for (const locale of LOCALES) if (!hasOwnData(locale)) sharers.get(ownerOf(locale))!.push(locale);
  const importers = [...sharers].map(([owner, all]) => `"${all.join(" ")}": () => import("../${pathOf(owner)}"),\n`);
  write(`data/${section}.js`, `export default {\n${importers.join("")}};\n`);
}

/** Each module has declarations of its own, so that importing one that does not exist is a type error. */
export function writeDeclarations(): void {
  const declaration = (index: string): string =>
    `import type { LocaleData } from "../dist/${index}";\ndeclare const data: LocaleData;\n`;
  write("types/module.d.ts", `${declaration("index.js")}export default data;\n`);
  write("types/module.d.cts", `${declaration("index.cjs")}export = data;\n`);
  for (const tag of [...LOCALES, ...OTHER_MODULES.map(([tag]) => tag)]) {
    write(`types/${tag}.d.ts`, 'export { default } from "./module.js";\n');
    write(`types/${tag}.d.cts`, 'import data = require("./module.cjs");\nexport = data;\n');
  }
}
