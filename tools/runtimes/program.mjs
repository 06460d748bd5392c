// The source of the programs that the runtimes are given. Each defines `report()`, which gives the text to compare.
import { resultsOf, seededCases } from "./cases.mjs";
import { LOCALES } from "../hard-cases.mjs";

export const CASES = seededCases(3000);

const LIBRARIES = ["core", "field", "intl", "pattern-compat", "rule-based"];
const SECTIONS = ["", "/currency-names", "/units", "/unit-cases", "/rules"];

/** For a row in the git install, this is renamed like any import, and so names the module compiled there. */
export const COMPILED_MODULE = "formats-compiled-for/@digitsmith/core/formats.js";

/** @typedef {"import" | "require" | "both"} Syntax */
/** @typedef {"by itself" | "modules" | "all"} Data */

/** @type {Record<"import" | "require", (name: string, path: string) => string>} */
const LOAD = {
  import: (name, path) => `import * as ${name} from "@digitsmith/${path}";`,
  require: (name, path) => `const ${name} = require("@digitsmith/${path}");`,
};

/** With the libraries' exports in the variable `api`. */
export const REPORT = `const report = () => (${resultsOf})(api, JSON.parse(${JSON.stringify(JSON.stringify(CASES))}));`;

/**
 * With both syntaxes, formatters are imported, and what they must accept or throw is required, as is the data.
 *
 * @param {Syntax} syntax
 * @param {Data} data
 */
export function programOf(syntax, data) {
  const [first, second] = syntax === "both" ? [LOAD.import, LOAD.require] : [LOAD[syntax], LOAD[syntax]];
  const modules = LOCALES.flatMap((locale) => SECTIONS.map((section) => `locale-data/${locale}${section}`));
  const setUp = {
    "by itself": [],
    modules: modules.map((path, index) => `${second(`data${index}`, path)} core.addLocaleData(data${index});`),
    all: [syntax === "import" ? 'import "@digitsmith/locale-data/all";' : 'require("@digitsmith/locale-data/all");'],
  };
  return [
    ...LIBRARIES.map((path, index) => first(`library${index}`, path)),
    first("mini", "core/mini"),
    second("core", "core"),
    second("pl", "locale-data/pl-PL"),
    second("plUnits", "locale-data/pl-PL/units"),
    ...setUp[data],
    `const api = Object.assign({}, ${LIBRARIES.map((_, index) => `library${index}`).join(", ")});`,
    syntax === "require" ? "" : `import * as compiled from "${COMPILED_MODULE}"; api.compiled = compiled;`,
    "api.mini = mini; api.polish = [pl, plUnits];",
    "api.Precision = core.Precision; api.NumberFormatError = core.NumberFormatError;",
    REPORT,
    "",
  ].join("\n");
}

/** Gives an ES module `require`. */
export const CREATE_REQUIRE =
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);\n';

export const LOG = "console.log(report());";

/** Logs the error, where `LOG` would throw it. */
export const LOG_ERROR = "try { report(); } catch (error) { console.log(error.code, error.message); }";

export const LINE_TO_WRITE =
  /^MISSING_LOCALE_DATA .* Write: import data from "@digitsmith\/locale-data\/[\w/-]+"; addLocaleData\(data\);/;
