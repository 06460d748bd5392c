import { requireOneOf } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import type { Feature } from "../engine/plan";
import type { DecimalSeparatorDisplay } from "../option-constants";

export const DECIMAL_DISPLAYS: readonly DecimalSeparatorDisplay[] = ["auto", "always"];

/**
 * When to show the decimal separator: `"always"` gives `5.`. The default is `auto`.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, decimal("always"))(5); // => "5."
 * ```
 */
export const decimal = (display: DecimalSeparatorDisplay): Feature =>
  featureOf("decimal", requireOneOf(display, "decimal", DECIMAL_DISPLAYS), {
    digits: () => ({ alwaysHasDecimal: display === "always" }),
  });
