import { requireOneOf } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import type { Feature } from "../engine/plan";
import type { UnitWidth } from "../option-constants";

export const UNIT_WIDTHS: readonly UnitWidth[] = [
  "narrow",
  "short",
  "full-name",
  "iso-code",
  "formal",
  "variant",
  "hidden",
];

/**
 * How the currency or unit is written: `"full-name"` gives `3.00 US dollars`. The default is `short`.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, currency("USD"), unitWidth("iso-code"))(3); // => "USD\u00a03.00"
 * ```
 */
export const unitWidth = (width: UnitWidth): Feature =>
  featureOf("unitWidth", requireOneOf(width, "unitWidth", UNIT_WIDTHS));
