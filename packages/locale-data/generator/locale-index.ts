// The tables that lead from a locale tag to its data.
import type { Table } from "@digitsmith/base";
import type * as BuiltIn from "../src/built-in";
import { aliasTables } from "./aliases";
import { LANGUAGES, LIKELY_SUBTAGS, LOCALES, PARENTS, ROOT, mapTable, readSupplemental } from "./cldr";

function localeList(): string {
  let initial = "";
  const entries = LANGUAGES.map((language) => {
    const subtags = LOCALES.filter((locale) => locale.startsWith(`${language}-`)).map((locale) =>
      locale.slice(language.length + 1),
    );
    const [regions, others] = [true, false].map((isRegion) =>
      subtags.filter((subtag) => /^[A-Z]{2}$/.test(subtag) === isRegion),
    );
    const separator = language[0] === initial ? " " : `|${(initial = language[0]!)}`;
    return separator + language.slice(1) + regions!.join("") + others!.map((subtag) => `,${subtag}`).join("");
  });
  return entries.join("").slice(1);
}

function likelyScripts(): Table<string> {
  const scriptOf = (tag: string): string | undefined => LIKELY_SUBTAGS[tag]?.split("-")[1];
  const scripts = mapTable(LIKELY_SUBTAGS, (_, tag) => {
    const [language, region] = tag.split("-");
    const isTelling = region ? region.length < 4 && scriptOf(tag) !== scriptOf(language!) : true;
    return isTelling && LOCALES.includes(`${language}-${scriptOf(tag)}`) ? scriptOf(tag) : undefined;
  });
  const tagsOf = (script: string): string =>
    Object.keys(scripts)
      .filter((tag) => scripts[tag] === script)
      .join(" ");
  return Object.fromEntries(Object.values(scripts).map((script) => [script, tagsOf(script)]));
}

export function digits(): Table<string> {
  return mapTable(readSupplemental<Table<Table<string>>>("numberingSystems", "numberingSystems"), ({ _digits }) => {
    const all = [...(_digits ?? "")];
    return all.every((digit, value) => digit.codePointAt(0) === all[0]!.codePointAt(0)! + value) ? all[0] : _digits;
  });
}

type LocaleTable = keyof ReturnType<typeof aliasTables> | "LOCALES" | "PARENTS" | "LIKELY_SCRIPTS" | "DIGITS";

export const localeTables = (): Pick<typeof BuiltIn, LocaleTable> => ({
  LOCALES: localeList(),
  ...aliasTables(),
  PARENTS: mapTable(PARENTS, (parent, locale) => (parent === ROOT || LOCALES.includes(locale) ? undefined : parent)),
  LIKELY_SCRIPTS: likelyScripts(),
  DIGITS: digits(),
});
