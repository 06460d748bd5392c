// Writes script/locales: one file for each locale, with all its sections. `require` and a <script> tag both load it.
import { LOCALES, parentOf } from "./cldr";
import { compressJson } from "./compress";
import type { Differences } from "./differences";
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

export function writeLocaleFiles(differences: Differences): void {
  for (const locale of LOCALES) {
    const parent = parentOf(locale);
    const texts = Object.entries(differences.get(locale)!).map(
      ([name, own]) => `"${name}":${quoted(compressJson(own))}`,
    );
    const language = languageWith(locale);
    write(
      `script/locales/${locale}.js`,
      `${BYTE_ORDER_MARK}${CREDIT}(function (file) {
if (typeof module !== "object" || typeof require !== "function") (globalThis.digitsmithLocales ??= {})[file.locale] = file;
else module.exports = require("../../dist/locale-file.cjs").openLocaleFile(file, ${parent ? `require("./${parent}.js")` : rootArguments()});
})({locale:"${locale}",${language ? `language:${literalOf(language)},` : ""}sections:{\n${texts.join(",\n")}}});\n`,
    );
  }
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
