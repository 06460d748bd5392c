import { exponentOf } from "../../engine/exponent";
import { modifierOf } from "../../engine/modifier";
import type { Feature } from "../../engine/plan";
import { type CompactWord, compactOf } from "./compact";

/** From quecto to quetta, a thousand times apart. The space is for no prefix. */
const PREFIXES = "qryzafpnµm kMGTPEZYRQ";
const LEAST_POWER = -30;

/**
 * SI's prefixes, with no unit: `1.5k`, `500m`, `1.2µ`. They are the same in every locale.
 *
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, compactSi())(0.0015); // => "1.5m"
 * ```
 */
export const compactSi = (): Feature<"compact"> =>
  compactOf("si", ({ exponent }) =>
    Array.from(PREFIXES, (prefix, index): CompactWord => {
      const power = LEAST_POWER + 3 * index;
      const word = power ? exponentOf(power, modifierOf(`{0}${prefix}`, "compact")) : exponent.known[0];
      return [index ? power : -Infinity, word];
    }),
  );
