// The tables that tell which tags name a locale that has data.
import { readFileSync } from "node:fs";
import { type Table, mapTable } from "@digitsmith/base";
import { LIKELY_SUBTAGS, LOCALES, cldrPath, readSupplemental } from "../../locale-data/generator/cldr";

const { defaultContent } = JSON.parse(readFileSync(cldrPath("cldr-core/defaultContent.json"), "utf8")) as {
  defaultContent: string[];
};
const TAGS = new Set([...LOCALES, ...defaultContent]);

/** ECMA-402 wants "az-AZ" wherever there is "az-Latn-AZ". Each has its likely script, if CLDR has that locale. */
const IMPLIED = new Map(
  [...TAGS].flatMap((tag) => {
    const [language, script, region] = tag.split("-");
    const regional = `${language}-${region}`;
    if (!region || script!.length !== 4 || TAGS.has(regional)) return [];
    const likely = (LIKELY_SUBTAGS[regional] ?? LIKELY_SUBTAGS[language!])!.split("-")[1];
    return [[regional, TAGS.has(`${language}-${likely}-${region}`) ? likely : undefined] as const];
  }),
);

const impliedWith = (script: string | undefined): string[] =>
  [...IMPLIED.keys()].filter((tag) => IMPLIED.get(tag) === script);

export const defaultRegions = (): string =>
  [...defaultContent, ...impliedWith(undefined)].map((tag) => tag.replace(/-(?=\w+$)/, "")).join(" ");

export const impliedScripts = (): Table<string> =>
  Object.fromEntries(
    [...IMPLIED.values()].flatMap((script) => (script ? [[script, impliedWith(script).join(" ")]] : [])),
  );

/** Those with more variants come first, as UTS #35 has it. */
export function variantAliases(): Table<string> {
  const read = (kind: string): Table<Table<string>> => readSupplemental("aliases", "metadata", "alias", kind);
  const ofLanguages = mapTable(read("languageAlias"), ({ _replacement }, alias) =>
    /^[a-z]{2,3}(-[a-z]{5,8})+$/.test(alias) ? _replacement : undefined,
  );
  const ofVariants = Object.entries(read("variantAlias")).map(
    ([alias, { _replacement }]) => [`und-${alias}`, `und-${_replacement}`] as const,
  );
  const entries = [...Object.entries(ofLanguages), ...ofVariants];
  return Object.fromEntries(entries.sort(([a], [b]) => b.split("-").length - a.split("-").length));
}
