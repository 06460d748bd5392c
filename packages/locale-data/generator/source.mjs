// Writes src/names.generated.ts: the names that an editor suggests. The type checker needs it, so it runs before tsc.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** @param {string} file */
const supplemental = (file) => require(`cldr-core/supplemental/${file}.json`).supplemental;

function localeTags() {
  const { availableLocales } = require("cldr-core/availableLocales.json");
  const { defaultContent } = require("cldr-core/defaultContent.json");
  return [...availableLocales.full, ...defaultContent, "zh-CN", "zh-HK", "zh-MO", "zh-SG", "zh-TW"];
}

/** Those that a region uses today. A withdrawn one still compiles, as any string does. */
function currencyCodes() {
  /** @type {Record<string, Record<string, { _to?: string }>[]>} */
  const histories = supplemental("currencyData").currencyData.region;
  const periods = Object.values(histories).flat().flatMap(Object.entries);
  return periods.filter(([, { _to }]) => !_to).map(([code]) => code);
}

function numberingSystems() {
  const systems = supplemental("numberingSystems").numberingSystems;
  return Object.keys(systems).filter((name) => systems[name]._digits);
}

/** The units that English has names for, and the mixed ones that some region prefers. */
function unitIds() {
  const names = require("cldr-units-full/main/en/units.json").main.en.units.long;
  const named = Object.keys(names).flatMap((key) =>
    names[key]["unitPattern-count-other"] ? key.replace(/\w+-/, "") : [],
  );
  const preferences = JSON.stringify(supplemental("unitPreferenceData").unitPreferenceData);
  const mixed = preferences.match(/[a-z-]+-and-[a-z-]+/g) ?? [];
  return [...named, ...mixed, "hour-and-minute", "hour-and-minute-and-second", "day-and-hour-and-minute-and-second"];
}

const usages = () => Object.values(supplemental("unitPreferenceData").unitPreferenceData).flatMap(Object.keys);

/** @type {[name: string, comment: string, values: string[]][]} */
const TYPES = [
  ["LocaleTag", 'A locale\'s tag, such as `"de"` or `"pt-BR"`.', localeTags()],
  ["CurrencyCode", 'A currency\'s code in ISO 4217, such as `"EUR"`.', currencyCodes()],
  ["NumberingSystemName", 'A decimal numbering system, such as `"latn"` or `"arab"`.', numberingSystems()],
  ["UnitId", 'A unit\'s identifier in CLDR, such as `"meter"` or `"kilometer-per-hour"`.', unitIds()],
  ["UnitUsage", 'What a measure is of, such as `"road"` or `"person-height"`.', usages()],
];

// In a union with plain `string`, the type checker would drop the names.
const declarations = TYPES.map(([name, comment, values]) => {
  const names = [...new Set(values)].sort().map((value) => JSON.stringify(value));
  return `/** ${comment} An editor suggests the usual ones, and any string compiles. */
export type ${name} = ${names.join(" | ")} | (string & {});\n`;
});
const source = `// Written by generator/source.mjs, from CLDR.\n\n${declarations.join("\n")}`;

const file = new URL("../src/names.generated.ts", import.meta.url);
if (!existsSync(file) || readFileSync(file, "utf8") !== source) writeFileSync(file, source);
