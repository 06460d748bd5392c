// Writes script/locales: one file for each locale, with all its sections. `require` and a <script> tag both load it.
import { LOCALES, parentOf } from "./cldr";
import { compressJson } from "./compress";
import type { Differences, LocaleSections } from "./differences";
import { OTHER_MODULES, languageWith, regionOfTag } from "./languages";
import { literalOf } from "./literal";
import { CREDIT, write } from "./output";
import { SECTION_CODE } from "./sections";

/** With it, a browser reads the script as UTF-8 whatever the page and the server say. */
const BYTE_ORDER_MARK = "\ufeff";

/** In single quotes, so that JSON's own need no escape. */
const quoted = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;

function rootArguments(): string {
  const code = Object.entries(SECTION_CODE).map(
    ([section, name]) => `"${section}": () => ({ ${name}: require("../../dist/section-code.cjs").${name} })`,
  );
  return `undefined, { ${code.join(", ")} }`;
}

function localeFileOf(locale: string, sections: LocaleSections): string {
  const parent = parentOf(locale);
  const texts = Object.entries(sections)
    .filter(([, own]) => Object.keys(own).length)
    // Every program needs the main section at its start, when expanding it would take a millisecond.
    .map(([name, own]) => `\n"${name}":${name === "numbers" ? literalOf(own) : quoted(compressJson(own))}`);
  const file = literalOf({ locale, parent, language: languageWith(locale) }, `sections:{${texts.join()}}`);
  const inherited = parent ? `()=>require("./${parent}.js")` : rootArguments();
  const asModule = `module.exports=require("../../dist/locale-file.cjs").openLocaleFile(f,${inherited})`;
  const asScript = "(globalThis.digitsmithLocales??={})[f.locale]=f";
  const isModule = 'typeof module=="object"&&typeof require=="function"';
  return `${BYTE_ORDER_MARK}${CREDIT}(f=>${isModule}?${asModule}:${asScript})(${file});\n`;
}

export function writeLocaleFiles(differences: Differences): void {
  for (const [locale, sections] of differences) write(`script/locales/${locale}.js`, localeFileOf(locale, sections));
  // These are for `require` alone. A page that loads one by a <script> tag is told the right file when it uses the locale.
  for (const [tag, locale] of OTHER_MODULES) {
    const data = `require("../../dist/locale-file.cjs").inRegion(require("./${locale}.js"), ${JSON.stringify(regionOfTag(tag))})`;
    write(
      `script/locales/${tag}.js`,
      `if (typeof module === "object") module.exports = ${data};
`,
    );
  }
  // The files end in .js because web servers do not serve .cjs as a script.
  write("script/locales/package.json", '{ "type": "commonjs" }\n');
  const lines = LOCALES.map((locale) => `"${locale}": () => require("./locales/${locale}.js"),\n`);
  write("script/locales.cjs", `module.exports = {\n${lines.join("")}};\n`);
}
