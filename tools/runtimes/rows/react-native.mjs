// Metro bundles with React Native's Babel preset, and Hermes runs the bundle.
import { COMPILED_MODULE, programOf } from "../program.mjs";
import { TOOLS, toolFile } from "../workshop.mjs";

/** @import { Row } from "../workshop.mjs" */

const PLATFORM = process.platform === "darwin" ? "osx-bin" : "linux64-bin";

/**
 * What React Native's own configuration sets.
 *
 * @param {boolean} readsExports
 */
const configOf = (readsExports) => `module.exports = {
  watchFolders: [${JSON.stringify(TOOLS)}],
  maxWorkers: 1,
  reporter: { update() {} },
  cacheStores: ({ FileStore }) => [new FileStore({ root: __dirname + "/../../metro-cache" })],
  resolver: {
    useWatchman: false,
    blockList: /\\/\\.pnpm\\/(?!metro-runtime|@babel\\+runtime)[^/]+\\/.*|\\/metro-cache\\/.*|\\/\\.next\\/.*/,
    resolverMainFields: ["react-native", "browser", "main"],
    unstable_conditionNames: ["react-native"],
    unstable_enablePackageExports: ${readsExports},
  },
};`;

/** @type {(name: string, source: string, readsExports: boolean) => Row} */
const row = (name, source, readsExports) => ({
  name,
  files: {
    "main.js": `${source}print(report());`,
    "metro.config.js": configOf(readsExports),
    ".babelrc": "{}",
    "babel.config.js": 'module.exports = { presets: ["module:@react-native/babel-preset"] };',
    "package.json": "{}",
  },
  async run(folder) {
    const flags = ["--out", "bundle.js", "--platform", "android", "--dev", "false", "--minify", "false"];
    await folder.run(process.execPath, toolFile("metro/src/cli.js"), "build", "main.js", ...flags);
    // Today's Hermes is published only as a compiler.
    await folder.run(
      toolFile(`hermes-compiler/hermesc/${PLATFORM}/hermesc`),
      "-w",
      "-emit-binary",
      "-out",
      "bundle.hbc",
      "bundle.js",
    );
    return folder.run(toolFile(`hermes-engine-cli/${PLATFORM}/hermes`), "-w", "bundle.js");
  },
});

const POLYFILL = `import { install } from "@digitsmith/intl";
import "@digitsmith/intl/locale/de-AT";
install({ defaultLocale: "de-AT" });
const days = new Intl.NumberFormat(undefined, { style: "unit", unit: "day", unitDisplay: "long" });
const dollars = () => (2).toLocaleString("de", { style: "currency", currency: "USD", currencyDisplay: "name" });
const report = () => [days.format(2.5), dollars()].join(", ");`;

const COMPILED = `import { days, price, road } from "${COMPILED_MODULE}";
const report = () => [price, days, road].map((each) => each.locale(["nl-NL", "de-AT"]).format(2500)).join("|");`;

/** With only German added, as an app would have it. */
const DEVICE_LOCALES = `import { NumberFormatter, addLocaleData } from "@digitsmith/core";
import de from "@digitsmith/locale-data/de-DE";
addLocaleData(de);
const report = () => [["de-AT", "en"], ["nl-NL", "en"]].map((list) => NumberFormatter.withLocale(list).format(1234.5)).join("|");`;

/** @type {Row[]} */
export const ROWS = [
  {
    ...row("Metro without package exports, the polyfill alone", POLYFILL, false),
    expected: /^2,5 Tage, 2,00 US-Dollar$/,
    git: true,
  },
  {
    ...row("Metro and Hermes, a compiled module alone", COMPILED, true),
    expected: /^2\.500,00\s€\|2\.500 Tage\|2,5 km$/,
    git: true,
  },
  { ...row("Metro and Hermes, a device's list of locales", DEVICE_LOCALES, true), expected: /^1\.234,5\|1,234\.5$/ },
  row("Metro and Hermes, import and require together", programOf("both", "modules"), true),
  { ...row("Metro without package exports, and Hermes", programOf("import", "modules"), false), git: true },
];
