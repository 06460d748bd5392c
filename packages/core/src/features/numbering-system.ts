import { requireOneOf } from "@digitsmith/base";
import { NUMBERING_SYSTEMS, type NumberingSystemName } from "@digitsmith/locale-data/internal";
import { featureOf } from "../engine/feature";
import type { Feature } from "../engine/plan";

/**
 * The digits, and the symbols that go with them: `"deva"` gives `१२३`. The default is the locale's.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, numberingSystem("deva"))(123); // => "१२३"
 * ```
 */
export const numberingSystem = (name: NumberingSystemName): Feature =>
  featureOf("numberingSystem", requireOneOf(name, "numbering system", NUMBERING_SYSTEMS));
