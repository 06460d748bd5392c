import { overlay } from "@digitsmith/locale-data/internal";
import type { UnitPatterns } from "./unit-patterns";

/** What a locale's unit patterns add to those of its parent. */
export interface AddedUnits {
  readonly parent: AddedUnits | undefined;
  readonly own: object;
}

/** By locale. */
export const addedUnits = /* @__PURE__ */ new Map<string, AddedUnits>();

export const patternsOf = ({ parent, own }: AddedUnits): UnitPatterns =>
  parent ? overlay(patternsOf(parent), own) : (own as UnitPatterns);
