import { requireOneOf } from "@digitsmith/base";
import { MINUS, NO_SIGN, PLUS, type Sign } from "../engine/affix-pattern";
import { featureOf } from "../engine/feature";
import type { Feature } from "../engine/plan";
import type { SignDisplay } from "../option-constants";

export const SIGN_DISPLAYS: readonly SignDisplay[] = [
  "auto",
  "always",
  "never",
  "except-zero",
  "negative",
  "accounting",
  "accounting-always",
  "accounting-except-zero",
  "accounting-negative",
];

function signsOf(display: SignDisplay): Sign[] {
  if (display === "never") return [NO_SIGN, NO_SIGN, NO_SIGN, NO_SIGN];
  if (display.endsWith("always")) return [PLUS, MINUS, PLUS, MINUS];
  if (display.endsWith("zero")) return [PLUS, MINUS, NO_SIGN, NO_SIGN];
  return [NO_SIGN, MINUS, NO_SIGN, display.endsWith("negative") ? NO_SIGN : MINUS];
}

/**
 * When to show the sign: `"always"` gives `+5`, `"accounting"` gives `($5.00)`. The default is `auto`.
 *
 * @throws `INVALID_ARGUMENT` for an unknown name.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, sign("always"))(5); // => "+5"
 * ```
 */
export const sign = (display: SignDisplay): Feature =>
  featureOf("sign", requireOneOf(display, "sign", SIGN_DISPLAYS), { affixes: () => ({ signs: signsOf(display) }) });
