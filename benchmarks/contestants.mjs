import { NumberFormatter } from "@digitsmith/core";

/** @param {number} count */
export const fraction = (count) => ({ minimumFractionDigits: count, maximumFractionDigits: count });

/**
 * @param {string} locale
 * @param {Intl.NumberFormatOptions} options
 */
export const intl = (locale, options) => new Intl.NumberFormat(locale, { roundingMode: "halfEven", ...options });

/**
 * A formatter of ours and the equal one of Intl, each made once.
 * @param {string} locale
 * @param {string} skeleton
 * @param {Intl.NumberFormatOptions} options
 * @returns {Record<"ours" | "peer", (x: number) => string>}
 */
export function reused(locale, skeleton, options) {
  const [formatter, peer] = [NumberFormatter.forSkeleton(skeleton).locale(locale), intl(locale, options)];
  return { ours: (x) => formatter.format(x), peer: (x) => peer.format(x) };
}
