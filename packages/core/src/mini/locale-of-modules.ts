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
  const modules = [given].flat().flatMap((module) => sectionsIn(module, "A format"));
  const id = modules[0]?.locale ?? refuse("locale data", "a module or a list of modules", given);
  const stranger = modules.find(({ locale }) => locale !== id);
  if (stranger) fail("INVALID_ARGUMENT", `The modules must be of one locale, not of "${id}" and "${stranger.locale}".`);
  const wholes = new Map<Section, object>();
  function section(name: Section): object {
    const module = modules.find(({ section }) => section === name) ?? refuseMissing(id, name);
    if (!wholes.has(name)) wholes.set(name, wholeOf(module));
    return wholes.get(name)!;
  }
  const region = /-([A-Z]{2}|\d{3})\b/.exec(id)?.[1];
  return { id, region, keywords: "", section: section as SectionReader };
}
