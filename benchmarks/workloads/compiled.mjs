// One compiled module, with a format for each way through its runtime.
import { compile } from "@digitsmith/compiler";
import { fraction, intl } from "../contestants.mjs";
import { AMOUNTS, PRICES, SIZES } from "../inputs.mjs";

/** @type {[name: string, skeleton: string, options: Intl.NumberFormatOptions, inputs: (number | string)[]][]} */
const FORMATS = [
  ["two fraction digits", ".00", fraction(2), AMOUNTS],
  ["prices, rounded down", ".00 rounding-mode-floor", { ...fraction(2), roundingMode: "floor" }, PRICES.map(Number)],
  ["prices as strings", ".00", fraction(2), PRICES],
  ["compact", "K", { notation: "compact" }, SIZES],
  ["compact, rounded down", "K rounding-mode-down", { notation: "compact", roundingMode: "trunc" }, SIZES],
  ["compact, in Thai digits", "K numbering-system/thai", { notation: "compact", numberingSystem: "thai" }, SIZES],
  ["significant digits", "@##", { maximumSignificantDigits: 3 }, AMOUNTS],
  ["scientific", "scientific .###", { notation: "scientific" }, AMOUNTS],
  ["a unit's name", "unit/day unit-width-full-name .###", { style: "unit", unit: "day", unitDisplay: "long" }, AMOUNTS],
];

const skeletons = Object.fromEntries(FORMATS.map(([name, skeleton]) => [name, skeleton]));
const { code } = compile(skeletons, { locales: ["en"] });
const compiled = await import(`data:text/javascript,${encodeURIComponent(code)}`);

export const WORKLOADS = FORMATS.map(([name, , options, inputs]) => ({
  name: `Compiled: ${name}`,
  inputs,
  ours: compiled[name].locale("en").format,
  peer: intl("en", options).format,
  peerName: "Intl, reused",
}));
