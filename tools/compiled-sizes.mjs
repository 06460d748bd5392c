// The pages of compiled formats for `npm run size`, ours and Globalize's, each built by Vite.
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { compile } from "@digitsmith/compiler";
import { build, normalizePath } from "vite";
import { ROOT } from "./build/workspace.mjs";

const LOCALES = ["en", "de", "pl"];

/** @type {Record<string, { skeleton: string, globalize: [method: string, ...args: unknown[]] }>} */
const FORMATS = {
  price: { skeleton: "currency/EUR", globalize: ["currencyFormatter", "EUR"] },
  share: { skeleton: "%x100 .#", globalize: ["numberFormatter", { style: "percent", maximumFractionDigits: 1 }] },
  views: {
    skeleton: "compact-short",
    globalize: ["numberFormatter", { compact: "short", maximumSignificantDigits: 2, minimumSignificantDigits: 1 }],
  },
  amount: { skeleton: ".00", globalize: ["numberFormatter", { minimumFractionDigits: 2, maximumFractionDigits: 2 }] },
  distance: {
    skeleton: "unit/kilometer unit-width-full-name",
    globalize: ["unitFormatter", "kilometer", { form: "long" }],
  },
};
const NAMES = Object.keys(FORMATS);

/**
 * The minified script of a page that imports "./formats.js", with the packages that `folder` has.
 *
 * @param {string} folder
 * @param {string} page
 * @param {string} formats
 */
async function buildPage(folder, page, formats) {
  const [pagePath, formatsPath] = ["page.js", "formats.js"].map((name) => normalizePath(join(folder, name)));
  const built = await build({
    root: folder,
    configFile: false,
    logLevel: "error",
    plugins: [
      {
        name: "page",
        resolveId: (id) => (id === "./formats.js" ? formatsPath : id === pagePath ? id : null),
        load: (id) => ({ [pagePath]: page, [formatsPath]: formats })[id],
      },
    ],
    build: { write: false, rolldownOptions: { input: pagePath, tsconfig: false } },
  });
  if (!("output" in built)) throw new Error("Vite gave no script.");
  return built.output[0].code;
}

/**
 * A page that a bundler has emptied would be small too, so each must show a German label.
 *
 * @param {string} code
 */
function checked(code) {
  let shown = "";
  const log = (/** @type {string[]} */ ...texts) => (shown = texts.join());
  runInNewContext(code, { navigator: { languages: ["de"] }, console: { log } });
  if (!/1,5\sMio/.test(shown)) throw new Error(`A page shows "${shown}".`);
  return code;
}

/** @type {(names: string[]) => (folder: string) => Promise<string>} */
const pageWith = (names) => async (folder) => {
  const skeletons = Object.fromEntries(NAMES.map((name) => [name, FORMATS[name].skeleton]));
  const calls = names.map((name) => `${name}.locale(navigator.languages).format(1500000)`);
  const page = `import { ${names} } from "./formats.js"; console.log(${calls});`;
  return checked(await buildPage(folder, page, compile(skeletons, { locales: LOCALES }).code));
};

/** @param {string} folder */
function fieldPage(folder) {
  const page = `
    import { bindNumberField } from "@digitsmith/field";
    import { price } from "./formats.js";
    bindNumberField(document.querySelector("input"), price.locale("en"), { onValue: console.log });`;
  return buildPage(folder, page, compile({ price: "currency/USD" }, { locales: ["en"] }).code);
}

/** Its compiler takes formatters that were made from CLDR's JSON, and its page repeats their options. */
async function globalizePage() {
  const require = createRequire(import.meta.url);
  const requireCldr = createRequire(`${ROOT}packages/locale-data/package.json`);
  const Globalize = require("globalize");
  Globalize.load(
    ...["likelySubtags", "numberingSystems", "currencyData", "plurals"].map((name) =>
      requireCldr(`cldr-core/supplemental/${name}.json`),
    ),
    ...LOCALES.flatMap((locale) => [
      requireCldr(`cldr-numbers-full/main/${locale}/numbers.json`),
      requireCldr(`cldr-numbers-full/main/${locale}/currencies.json`),
      requireCldr(`cldr-units-full/main/${locale}/units.json`),
    ]),
  );
  const options = NAMES.map((name) => FORMATS[name].globalize);
  const formatters = LOCALES.flatMap((locale) =>
    options.map(([method, ...args]) => Globalize(locale)[method](...args)),
  );
  /** @param {{ code: string, dependencies: string[] }} compiled */
  const template = ({ code, dependencies }) => `
    import Globalize from "globalize/dist/globalize-runtime.js";
    ${dependencies.map((path) => `import "globalize/dist/${path}.js";`).join("\n")}
    ${code}
    export { Globalize };`;
  const calls = options.map(([method, ...args]) => `visitor.${method}(${JSON.stringify(args).slice(1, -1)})(1500000)`);
  const page = `
    import { Globalize } from "./formats.js";
    const visitor = Globalize(navigator.languages[0]);
    console.log(${calls});`;
  return checked(
    await buildPage(`${ROOT}tools`, page, require("globalize-compiler/lib/compile.js")(formatters, { template })),
  );
}

/** @type {Record<string, { limit?: number, build: (folder: string) => Promise<string> }>} */
export const COMPILED_PAGES = {
  "Compiled: a compact label in en, de and pl": { limit: 1800, build: pageWith(["views"]) },
  "Compiled: five formats in en, de and pl": { limit: 3000, build: pageWith(NAMES) },
  "For comparison, the same five from Globalize's compiler": { build: globalizePage },
  "A number field with a compiled price": { limit: 7400, build: fieldPage },
};
