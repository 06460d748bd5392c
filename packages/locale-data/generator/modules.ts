// Writes the ES modules: for each locale and section, its difference from its parent. Each is a file at the path of
// its import, de.js or de/units.js, because Metro does not always read a package's exports, and Next.js's file
// tracer reads only those that end in *.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Section } from "../src/sections";
import { LOCALES, PACKAGE, parentOf } from "./cldr";
import { difference } from "./difference";
import { literalOf } from "./packed-module";
import { SECTIONS, SECTION_CODE } from "./sections";

export const CREDIT = "// © Unicode, Inc. See LICENSE-CLDR.\n";

/** By locale, what differs from its parent. */
export type Differences = ReadonlyMap<string, object>;

export function write(path: string, text: string): void {
  mkdirSync(dirname(`${PACKAGE}/${path}`), { recursive: true });
  writeFileSync(`${PACKAGE}/${path}`, text);
}

export function differencesOf(section: Section): Differences {
  const wholes = new Map(LOCALES.map((locale) => [locale, SECTIONS[section](locale)]));
  return new Map(
    [...wholes].map(([locale, whole]) => {
      const parent = parentOf(locale);
      return [locale, parent ? difference(wholes.get(parent)!, whole) : whole];
    }),
  );
}

export function writeModules(section: Section, differences: Differences): void {
  const pathOf = (locale: string): string => (section === "numbers" ? `${locale}.js` : `${locale}/${section}.js`);
  /** The nearest locale that has data of its own. */
  const ownerOf = (locale: string): string =>
    Object.keys(differences.get(locale)!).length || !parentOf(locale) ? locale : ownerOf(parentOf(locale)!);

  for (const [locale, own] of differences) {
    const parent = parentOf(locale);
    const code = parent ? undefined : SECTION_CODE[section];
    const lines = [
      parent && `import parent from "${section === "numbers" ? "." : ".."}/${pathOf(ownerOf(parent))}";`,
      code && `import { ${code} } from "@digitsmith/units";`,
      // With these names, the module that `require` gives is a LocaleData too.
      `export const locale = "${locale}", section = "${section}";`,
      `export default {locale,section,${parent ? "parent," : ""}own:${literalOf(own, code)}};`,
    ];
    write(pathOf(locale), `${CREDIT}${lines.filter(Boolean).join("\n")}\n`);
  }

  // For loadLocale: each locale that has data of its own, then those that add nothing to it.
  const importers = LOCALES.filter((locale) => ownerOf(locale) === locale).map((owner) => {
    const sharers = LOCALES.filter((locale) => locale !== owner && ownerOf(locale) === owner);
    return `"${[owner, ...sharers].join(" ")}": () => import("../${pathOf(owner)}"),\n`;
  });
  write(`data/${section}.js`, `export default {\n${importers.join("")}};\n`);
}
