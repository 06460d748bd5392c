// A locale from the data modules that a page passes, with no registry.
import { fail, refuse } from "@digitsmith/base";
import { type Section, type SectionReader, moduleNameOf, sectionsIn, wholeOf } from "@digitsmith/locale-data/internal";
import type { Locale } from "../engine/plan";

function refuseMissing(id: string, name: Section): never {
  fail(
    "MISSING_LOCALE_DATA",
    `The ${name} data of "${id}" was not passed. Write: import data from "${moduleNameOf(id, name)}"; and add data to the list of modules.`,
  );
}

export function localeOfModules(given: unknown): Locale {
  const list: unknown[] = [given].flat();
  const tag = list.find((each) => typeof each === "string");
  const modules = list.flatMap((module) => (tag && module === tag ? [] : sectionsIn(module, "A format")));
  const id = modules[0]?.locale ?? refuse("locale data", "a module or a list of modules", given);
  const stranger = modules.find(({ locale }) => locale !== id);
  if (stranger) fail("INVALID_ARGUMENT", `The modules must be of one locale, not of "${id}" and "${stranger.locale}".`);
  const wholes = new Map<Section, object>();
  function section(name: Section): object {
    const module = modules.find(({ section }) => section === name) ?? refuseMissing(id, name);
    if (!wholes.has(name)) wholes.set(name, wholeOf(module));
    return wholes.get(name)!;
  }
  // "en-US" has the data of "en", so only a tag can tell its region, or a keyword such as -u-nu-thai.
  const [name, keywords] = (tag ?? id).split(/-u(?=-)/);
  if (name!.split("-")[0] !== id.split("-")[0]) refuse("tag", `one of the language of "${id}"`, tag);
  const named = /-([A-Z]{2}|\d{3})\b/.exec(name!)?.[1];
  const region = (tag && named) ?? modules.find((module) => module.region)?.region ?? named;
  return { id, region, keywords: keywords ?? "", section: section as SectionReader };
}
