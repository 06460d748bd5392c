import type { Feature } from "../../engine/plan";
import { besideUnit, requireName } from "./requirements";

/** A grammatical case, by CLDR's name. */
export type GrammaticalCase =
  | "abessive"
  | "ablative"
  | "accusative"
  | "adessive"
  | "allative"
  | "causal"
  | "comitative"
  | "dative"
  | "delative"
  | "elative"
  | "ergative"
  | "essive"
  | "genitive"
  | "illative"
  | "inessive"
  | "instrumental"
  | "locative"
  | "locativecopulative"
  | "nominative"
  | "oblique"
  | "partitive"
  | "prepositional"
  | "sociative"
  | "sublative"
  | "superessive"
  | "terminative"
  | "translative"
  | "vocative";

/**
 * Inflects a unit's full name: German days in the `"dative"` give `3 Tagen`. It needs the locale's `unit-cases`
 * section. The default is the nominative.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import de from "digitsmith/locale-data/de";
 * import units from "digitsmith/locale-data/de/units";
 * import cases from "digitsmith/locale-data/de/unit-cases";
 * const format = createFormat([de, units, cases], unit("day"), unitWidth("full-name"), grammaticalCase("dative"));
 * format(3); // => "3 Tagen"
 * ```
 */
export const grammaticalCase = (name: GrammaticalCase): Feature =>
  besideUnit("grammaticalCase", requireName(name, "grammatical case"));
