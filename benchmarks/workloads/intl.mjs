// The drop-in NumberFormat and fromIntlOptions, against the built-in and FormatJS's polyfill.
import { fromIntlOptions } from "@digitsmith/core";
import { NumberFormat } from "@digitsmith/intl";
import { AMOUNTS, COUNTS, PRICES, SIZES } from "../inputs.mjs";

/** @import { Workload } from "../workload.js" */

/** The polyfill and its data work only on the global, so the built-in is put back afterwards. */
async function loadPolyfill() {
  const builtIn = Intl.NumberFormat;
  const toLocaleStrings = [Number, BigInt].map(({ prototype }) => ({ prototype, original: prototype.toLocaleString }));
  await import("@formatjs/intl-numberformat/polyfill-force.js");
  await import("@formatjs/intl-numberformat/locale-data/de.js");
  const polyfill = Intl.NumberFormat;
  Intl.NumberFormat = builtIn;
  for (const { prototype, original } of toLocaleStrings) prototype.toLocaleString = original;
  return polyfill;
}

const Polyfill = await loadPolyfill();
const POLYFILL = "@formatjs/intl-numberformat";
/** @type {Intl.NumberFormatOptions} */
const EUROS = { style: "currency", currency: "EUR" };

/**
 * @param {string} variant
 * @param {Intl.NumberFormatOptions} options
 * @param {number[] | string[]} inputs
 * @returns {Workload}
 */
function reused(variant, options, inputs) {
  const [ours, peer, polyfill] = [NumberFormat, Intl.NumberFormat, Polyfill].map((Class) => new Class("de", options));
  return {
    name: "Drop-in, reused",
    variant,
    target: 4,
    // The types of Intl know only strings that are literals.
    inputs: /** @type {number[]} */ (inputs),
    ours: (x) => ours.format(x),
    peer: (x) => peer.format(x),
    peerName: "Intl, reused",
    others: options === EUROS && inputs === AMOUNTS && { [POLYFILL]: (x) => polyfill.format(x) },
  };
}

/** @returns {Workload[]} */
function partsAndRanges() {
  const [ours, peer] = [new NumberFormat("de", EUROS), new Intl.NumberFormat("de", EUROS)];
  const common = { name: "Drop-in, reused", target: 4, inputs: AMOUNTS.map(Math.abs), peerName: "Intl, reused" };
  return [
    {
      ...common,
      variant: "parts",
      ours: (x) => ours.formatToParts(x)[0].value,
      peer: (x) => peer.formatToParts(x)[0].value,
    },
    { ...common, variant: "ranges", ours: (x) => ours.formatRange(x, 2 * x), peer: (x) => peer.formatRange(x, 2 * x) },
  ];
}

// Each call has an object of its own, as a caller's would.
/** @returns {Intl.NumberFormatOptions} */
const digits = () => ({ style: "currency", currency: "EUR", minimumFractionDigits: 1, maximumFractionDigits: 1 });
const fresh = {
  inputs: AMOUNTS.slice(0, 256),
  peerName: "Intl, new",
  peer: (/** @type {number} */ x) => new Intl.NumberFormat("de", digits()).format(x),
};

/** @type {Workload[]} */
export const WORKLOADS = [
  reused("default", {}, AMOUNTS),
  reused("integers", {}, COUNTS),
  reused("currency", EUROS, AMOUNTS),
  reused("compact", { notation: "compact" }, SIZES),
  reused("unit", { style: "unit", unit: "kilometer-per-hour", unitDisplay: "long" }, AMOUNTS),
  reused("strings", EUROS, PRICES),
  ...partsAndRanges(),
  {
    name: "Drop-in, new for each value",
    target: 10,
    ...fresh,
    ours: (x) => new NumberFormat("de", digits()).format(x),
    others: { [POLYFILL]: (x) => new Polyfill("de", digits()).format(x) },
  },
  {
    name: "fromIntlOptions and locale for each value",
    target: 20,
    ...fresh,
    ours: (x) => fromIntlOptions(digits()).locale("de").format(x),
  },
];
