// Writes one section's modules: each locale's difference from its parent.
import { mkdirSync, writeFileSync } from "node:fs";
import type { Section } from "../src/sections";
import type { StoredData } from "../src/stored-data";
import { LOCALES, PACKAGE, parentOf } from "./cldr";
import { difference } from "./difference";

export const DATA = `${PACKAGE}/data`;
export const CREDIT = "// Generated from Unicode CLDR, © Unicode, Inc. See LICENSE-CLDR.\n";

/** The Node entry reads this text too: from `"locale"` to the first `};` at a line's end, it must be JSON. */
function writeModule(data: StoredData, parent: StoredData | undefined): void {
  const path = `${DATA}/${data.section}/${data.locale}`;
  const linked = parent?.locale;
  const fields = JSON.stringify(data).slice(1, -1);
  let source = `export default {${fields}};\n`;
  if (linked) source = `import parent from "./${linked}.js";\nexport default {parent,${fields}};\n`;
  if (data.section === "units" && !parent) {
    source = `import { catalog } from "@digitsmith/units";\nconst data = {${fields}};\ndata.own.catalog = catalog;\nexport default data;\n`;
  }
  writeFileSync(`${path}.js`, CREDIT + source);
  // Only the small section is written twice; that keeps an installation small.
  if (data.section === "numbers") {
    writeFileSync(
      `${path}.cjs`,
      `${CREDIT}module.exports = {${linked ? `parent:require("./${linked}.cjs"),` : ""}${fields}};\n`,
    );
  }
}

export function writeSection(section: Section, wholeOf: (locale: string) => object): Map<string, StoredData> {
  mkdirSync(`${DATA}/${section}`, { recursive: true });
  const wholes = new Map(LOCALES.map((locale) => [locale, wholeOf(locale)]));
  const stored = new Map<string, StoredData>();
  /** For each locale that has data of its own: itself, and the locales that add nothing to it. */
  const sharers = new Map<string, string[]>();

  /** Returns the nearest module that has data of its own. */
  function store(locale: string): StoredData {
    let data = stored.get(locale);
    if (!data) {
      const parentLocale = parentOf(locale);
      const parent = parentLocale ? store(parentLocale) : undefined;
      const whole = wholes.get(locale)!;
      const own = parent ? difference(wholes.get(parent.locale)!, whole) : whole;
      data = { locale, section, inherits: parent?.locale, own };
      stored.set(locale, data);
      writeModule(data, parent);
      if (Object.keys(own).length) sharers.set(locale, [locale]);
      else sharers.get(parent!.locale)!.push(locale);
    }
    return sharers.has(locale) ? data : stored.get(data.inherits!)!;
  }

  LOCALES.forEach(store);
  const importers = [...sharers].map(
    ([owner, locales]) => `"${locales.join(" ")}": () => import("./${section}/${owner}.js"),\n`,
  );
  writeFileSync(`${DATA}/${section}.js`, `export default {\n${importers.join("")}};\n`);
  return stored;
}
