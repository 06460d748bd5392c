// The locale data that a bundle needs. Node would find it by itself, and takes these lines too.
import { NumberFormatter } from "@digitsmith/core";
import { isPattern, patternOptionsOf, readDraft } from "../builder";
import type { State } from "../state";

/** A variable's name, and the module that it is imported from. */
export type DataImport = readonly [name: string, module: string];

function extraSectionsOf(state: State): Record<string, boolean> {
  if (state.syntax === "words") return { rules: true };
  if (isPattern(state.syntax)) {
    const needsRegionalCurrency = state.format.includes("¤") && !patternOptionsOf(state).currency;
    return { "currency-names": needsRegionalCurrency || state.format.includes("¤¤¤") };
  }
  const skeleton = readDraft(state).toSkeleton();
  const isPercentAsUnit = /percent|permille/.test(skeleton) && /compact|full-name/.test(skeleton);
  return {
    units: skeleton.includes("unit/") || isPercentAsUnit,
    "currency-names": skeleton.includes("currency/") && skeleton.includes("full-name"),
  };
}

export function dataImportsOf(state: State, tag: string): DataImport[] {
  const locale = NumberFormatter.withLocale(tag).resolvedLocale();
  const module = `digitsmith/locale-data/${locale}`;
  const extras = Object.entries(extraSectionsOf(state))
    .filter(([, isNeeded]) => isNeeded)
    .map(([section]): DataImport => [section.replace("-names", "Names"), `${module}/${section}`]);
  return locale === "en" ? extras : [["numbers", module], ...extras];
}
