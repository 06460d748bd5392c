// Usage: node tools/extract-cldr-supplement.mjs PATH_TO_CLDR/common
//
// CLDR's JSON packages leave out a few things that its XML has and that ICU uses. This copies them into a small file
// that the generator reads, so that a build needs only the JSON packages. Run it when moving to a new CLDR release.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";

const common = process.argv[2];
if (!common) throw new Error("Give the path of the folder `common` in a CLDR release.");

/** @param {string} path */
const read = (path) => readFileSync(`${common}/${path}`, "utf8").replace(/<!--.*?-->/gs, "");

/** @type {(text: string) => Record<string, string>} */
const attributesOf = (text) =>
  Object.fromEntries([...text.matchAll(/(\w+)=["']([^"']*)/g)].map((match) => match.slice(1)));

/**
 * The attributes and the `content` of the elements with this name, which must not nest.
 *
 * @type {(xml: string, name: string) => Record<string, string>[]}
 */
const elements = (xml, name) =>
  [...xml.matchAll(new RegExp(`<${name}( [^>]*?)?(?:/>|>(.*?)</${name}>)`, "gs"))].map(
    ([, attributes = "", content = ""]) => ({
      ...attributesOf(attributes),
      content,
    }),
  );

/**
 * The value that is neither inherited, nor an alternative, nor too rough a draft for ICU.
 *
 * @type {(xml: string | undefined, name: string) => string | undefined}
 */
const valueOf = (xml = "", name) =>
  elements(xml, name).find(
    ({ alt, draft, content }) => !alt && content !== "↑↑↑" && (!draft || draft === "contributed"),
  )?.content;

const SYMBOLS =
  "decimal group minusSign plusSign percentSign perMille approximatelySign exponential infinity nan".split(" ");
const PATTERNS = {
  decimal: ["decimal"],
  percent: ["percent"],
  currency: ["currency"],
  accounting: ["currency", "accounting"],
};

/** @param {string} xml */
function systemsOf(xml) {
  /** @type {Record<string, Record<string, Record<string, string>>>} */
  const systems = {};
  /** @type {(system: string, group: string, name: string, value: string | undefined) => void} */
  const add = (system, group, name, value) => {
    if (value && system && system !== "latn") ((systems[system] ??= {})[group] ??= {})[name] = value;
  };
  for (const { numberSystem, content } of elements(xml, "symbols")) {
    for (const name of SYMBOLS) add(numberSystem, "symbols", name, valueOf(content, name));
  }
  for (const [style, [topic, wanted = "standard"]] of Object.entries(PATTERNS)) {
    for (const { numberSystem, content } of elements(xml, `${topic}Formats`)) {
      const length = elements(content, `${topic}FormatLength`).find(({ type }) => !type);
      const format = elements(length?.content ?? "", `${topic}Format`).find(({ type = "standard" }) => type === wanted);
      add(numberSystem, "patterns", style, valueOf(format?.content, "pattern"));
    }
  }
  return systems;
}

const locales = readdirSync(`${common}/main`)
  .sort()
  .map((file) => [
    file.replace(".xml", "").replaceAll("_", "-").replace("root", "und"),
    systemsOf(read(`main/${file}`)),
  ])
  .filter(([, systems]) => Object.keys(systems).length);

const units = read("supplemental/units.xml");
const precisions = elements(units, "unitPreferences").flatMap(({ category, usage, content }) =>
  elements(content, "unitPreference").flatMap(({ geq = 1, skeleton, content: unit }) =>
    skeleton ? [/** @type {const} */ ([`${category} ${usage} ${unit} ${Number(geq)}`, skeleton])] : [],
  ),
);

/** @param {unknown[][]} entries */
const table = (entries) =>
  `{\n${entries.map(([key, value]) => `    "${key}": ${JSON.stringify(value)}`).join(",\n")}\n  }`;
writeFileSync(
  new URL("../packages/locale-data/generator/cldr-supplement.json", import.meta.url),
  `{
  "source": "Unicode CLDR, © Unicode, Inc., under the Unicode License v3. Written by tools/extract-cldr-supplement.mjs.",
  "quantityOrder": ${JSON.stringify(elements(units, "unitQuantity").map(({ quantity }) => quantity))},
  "preferencePrecisions": ${table([...new Map(precisions)])},
  "numberingSystems": ${table(locales)}
}
`,
);
