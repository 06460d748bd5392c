import { isRecord, refuse, requireCount } from "@digitsmith/base";
import { exponentOf } from "../../engine/exponent";
import { modifierOf } from "../../engine/modifier";
import type { Feature } from "../../engine/plan";
import { requireLiteral } from "../literal";
import { compactOf } from "./compact";

/**
 * Your own patterns, by the power of ten that each divides by: `{ 3: "{0}k", 6: "{0} mn" }` gives `1.5 mn`.
 *
 * @throws `INVALID_ARGUMENT` unless each key is a whole number from 1, and each pattern has one `{0}`.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, compactCustom({ 3: "{0}k", 6: "{0} mn" }))(1500000); // => "1.5 mn"
 * ```
 */
export function compactCustom(patterns: Readonly<Record<number, string>>): Feature<"compact"> {
  const entries = isRecord(patterns) ? Object.entries(patterns) : [];
  if (!entries.length) refuse("compact patterns", 'an object such as { 3: "{0}K" }', patterns);
  const words = entries.map(([key, pattern]) => {
    const power = requireCount(/^[1-9]\d*$/.test(key) ? +key : key, "power of ten of a compact pattern", 1);
    const text = requireLiteral(pattern, "compact pattern");
    return text.split("{0}").length === 2
      ? ([power, text] as const)
      : refuse("compact pattern", 'a text with one "{0}"', text);
  });
  return compactOf(words, () => words.map(([power, text]) => [power, exponentOf(power, modifierOf(text, "compact"))]));
}
