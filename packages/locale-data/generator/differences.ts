// Each locale's sections, as what differs from its parent.
import type { Section } from "../src/sections";
import { LOCALES, parentOf } from "./cldr";
import { difference } from "./difference";
import { SECTIONS, SECTION_NAMES } from "./sections";

export type LocaleSections = Readonly<Record<Section, object>>;

/** By locale. */
export type Differences = ReadonlyMap<string, LocaleSections>;

const bySection = (of: (section: Section) => object): LocaleSections =>
  Object.fromEntries(SECTION_NAMES.map((section) => [section, of(section)])) as LocaleSections;

export function allDifferences(): Differences {
  const differences = new Map<string, LocaleSections>();
  // From the root down, so that only one line of whole locales is in memory at a time.
  function visit(locale: string, inherited?: LocaleSections): void {
    const whole = bySection((section) => SECTIONS[section](locale));
    differences.set(locale, inherited ? bySection((section) => difference(inherited[section], whole[section])) : whole);
    for (const child of LOCALES) if (parents.get(child) === locale) visit(child, whole);
  }
  const parents = new Map(LOCALES.map((locale) => [locale, parentOf(locale)]));
  visit(LOCALES.find((locale) => !parents.get(locale))!);
  return differences;
}
