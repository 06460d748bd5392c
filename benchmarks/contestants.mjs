import { NumberFormatter } from "@digitsmith/core";

export const fraction = (count) => ({ minimumFractionDigits: count, maximumFractionDigits: count });

export const intl = (locale, options) => new Intl.NumberFormat(locale, { roundingMode: "halfEven", ...options });

/** A formatter of ours and the equal one of Intl, each made once. */
export function reused(locale, skeleton, options) {
  const [formatter, peer] = [NumberFormatter.forSkeleton(skeleton).locale(locale), intl(locale, options)];
  return { ours: (x) => formatter.format(x), peer: (x) => peer.format(x) };
}
