// Locales come from the files of the folder locales/, beside the script. English and the root are built in.
import { type Table, fail } from "@digitsmith/base";
import {
  allLanguages,
  type LocaleData,
  type Locales,
  resolveInCldr,
  setLocaleReader,
} from "@digitsmith/locale-data/internal";
import { type LocaleFile, openLocaleFile } from "../../packages/locale-data/src/locale-file";
import type { StoredLocale } from "../../packages/locale-data/src/stored-data";
import { ENGLISH, PARENTS, SCRIPT_URL } from "./built-in";

const opened = new Map([ENGLISH, ENGLISH.parent as StoredLocale].map((data) => [data.locale, data]));

/** A file leaves its data here, so it may run before or after this script. */
const fileOf = (locale: string): LocaleFile | undefined =>
  (globalThis as { digitsmithLocales?: Table<LocaleFile> }).digitsmithLocales?.[locale];

function readLocale(locale: string): StoredLocale | undefined {
  if (!opened.has(locale)) {
    const [file, parent] = [fileOf(locale), readLocale(PARENTS[locale]!)];
    if (file && parent)
      opened.set(
        locale,
        openLocaleFile(file, () => parent),
      );
  }
  return opened.get(locale);
}

function missingUrlsOf(locale: string): string[] {
  if (opened.has(locale)) return [];
  const url = `${SCRIPT_URL.replace(/[?#].*/, "").replace(/[^/]*$/, "")}locales/${locale}.js`;
  return [...missingUrlsOf(PARENTS[locale]!), ...(fileOf(locale) ? [] : [url])];
}

setLocaleReader(readLocale, allLanguages(), (locale) =>
  missingUrlsOf(locale)
    .map((url) => `<script src="${url}"></script>`)
    .join(""),
);

/** Fetches the files of a locale, which have all of its sections. */
export async function loadLocale(locales: Locales): Promise<LocaleData> {
  const { id } = resolveInCldr(locales);
  const urls = missingUrlsOf(id);
  await Promise.allSettled(urls.map((url) => import(url)));
  return (
    readLocale(id) ??
    fail("MISSING_LOCALE_DATA", `The data of "${id}" could not be loaded from ${missingUrlsOf(id).join(" and ")}.`)
  );
}
