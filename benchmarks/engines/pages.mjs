// One German page with five formats, written for each contestant. Its script leaves the five in `globalThis.formats`.
import { compile } from "@digitsmith/compiler";
import { bundleForBrowser } from "../../tools/browser-bundle.mjs";
import { AMOUNTS, COUNTS, SHARES, SIZES } from "../inputs.mjs";

/** @type {{ name: string, skeleton: string, options: Intl.NumberFormatOptions, values: number[] }[]} */
const FORMATS = [
  { name: "count", skeleton: "precision-integer", options: { maximumFractionDigits: 0 }, values: COUNTS },
  { name: "amount", skeleton: ".00", options: { minimumFractionDigits: 2, maximumFractionDigits: 2 }, values: AMOUNTS },
  { name: "price", skeleton: "currency/EUR", options: { style: "currency", currency: "EUR" }, values: AMOUNTS },
  { name: "share", skeleton: "%x100 .0", options: { style: "percent", minimumFractionDigits: 1 }, values: SHARES },
  { name: "views", skeleton: "compact-short", options: { notation: "compact" }, values: SIZES },
];

/** The values of a table that has a column for each format. */
export const COLUMNS = FORMATS.map(({ values }, column) => values.slice(600 * column, 600 * (column + 1)));

const intlPage = () => `
  globalThis.formats = ${JSON.stringify(FORMATS.map(({ options }) => ({ ...options, roundingMode: "halfEven" })))}
    .map((options) => new Intl.NumberFormat("de", options).format);`;

const builderPage = () => `
  import { NumberFormatter, addLocaleData } from "@digitsmith/core";
  import de from "@digitsmith/locale-data/de";
  addLocaleData(de);
  globalThis.formats = ${JSON.stringify(FORMATS.map(({ skeleton }) => skeleton))}
    .map((skeleton) => NumberFormatter.forSkeleton(skeleton).locale("de").format);`;

function compiledPage() {
  const { code } = compile(Object.fromEntries(FORMATS.map(({ name, skeleton }) => [name, skeleton])), {
    locales: ["de"],
  });
  const names = FORMATS.map(({ name }) => name);
  return `
    import { ${names} } from "data:text/javascript,${encodeURIComponent(code)}";
    globalThis.formats = [${names}].map((format) => format.locale("de").format);`;
}

/** @type {Record<string, () => string>} */
export const PAGES = { intl: intlPage, builder: builderPage, compiled: compiledPage };

/** @param {string} contestant */
export const scriptOf = (contestant) => bundleForBrowser(PAGES[contestant](), { format: "iife" });
