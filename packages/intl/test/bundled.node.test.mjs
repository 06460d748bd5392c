import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { createContext, runInContext } from "node:vm";
import { NumberFormat } from "@digitsmith/intl";
import { availableLocales } from "@digitsmith/locale-data";
import { buildSync } from "esbuild";

/** A page for browsers, made from the built packages. @param {string} contents */
const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    // FormatJS's polyfill is installed there.
    nodePaths: [fileURLToPath(new URL("../../../benchmarks/node_modules", import.meta.url))],
    bundle: true,
    write: false,
    charset: "utf8",
    tsconfigRaw: {},
    logLevel: "error",
  }).outputFiles[0].text;

/**
 * Runs a page in a new realm, and returns a function that calls functions there, through JSON.
 *
 * @param {string} page
 * @returns {<A extends unknown[], R>(call: (...args: A) => R, ...args: A) => R}
 */
function openPage(page, prelude = "delete globalThis.Intl;") {
  const context = createContext();
  runInContext(prelude + page, context);
  return (call, ...args) => JSON.parse(runInContext(`JSON.stringify((${call})(...${JSON.stringify(args)}))`, context));
}

const INSTALL = 'import { install } from "@digitsmith/intl"; install();';
/** @param {string} locale */
const importOf = (locale) => `import "@digitsmith/intl/locale/${locale}";`;

/** @param {string} locale */
const textsOf = (locale) =>
  [
    new Intl.NumberFormat(locale, { style: "currency", currency: "USD", currencyDisplay: "name" }).format(2),
    new Intl.NumberFormat(locale, { style: "unit", unit: "byte-per-week", unitDisplay: "long" }).format(2),
    new Intl.NumberFormat(locale, { notation: "compact", compactDisplay: "long" }).format(2e6),
  ].map((text) => text.replace(/\u00a0/g, " "));

for (const [way, source] of Object.entries({
  "one import": INSTALL + importOf("de"),
  "one require": 'require("@digitsmith/intl/locale/de"); require("@digitsmith/intl").install();',
  "all of locale-data": `${INSTALL} import "@digitsmith/locale-data/all";`,
  addLocaleData: `${INSTALL} import { addLocaleData } from "@digitsmith/core";
    import de from "@digitsmith/locale-data/de";
    import names from "@digitsmith/locale-data/de/currency-names";
    import units from "@digitsmith/locale-data/de/units";
    addLocaleData(de, names, units);`,
})) {
  test(`${way} brings all that can be asked for`, () => {
    assert.deepEqual(openPage(bundle(source))(textsOf, "de-DE"), ["2,00 US-Dollar", "2 Byte pro Woche", "2 Millionen"]);
  });
}

const germanPage = bundle(INSTALL + importOf("de"));

test("a page with German has no other unit, no conversion and no skeleton reader", () => {
  const words = ["Kilometer", "Lichtjahr", "furlong", "person-height", "precision-integer"];
  assert.deepEqual(
    words.filter((word) => germanPage.includes(word)),
    ["Kilometer"],
  );
});

test("a page falls back as ECMA-402 does, from locales that were not imported", () => {
  const inPage = openPage(germanPage);
  const locales = inPage(() =>
    ["de-CH", "fr", ["fr", "de-DE"]].map((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale),
  );
  assert.deepEqual(locales, ["de", "en", "de-DE"]);
  assert.deepEqual(
    inPage(() => Intl.NumberFormat.supportedLocalesOf(["fr", "de-CH", "en-US"])),
    ["de-CH", "en-US"],
  );
  assert.equal(
    inPage(() => (2).toLocaleString("fr", { style: "unit", unit: "day" })),
    "2 days",
  );
});

test("data that comes later is used from then on", () => {
  const format = '(1e3).toLocaleString("de-CH")';
  const page = `${INSTALL} globalThis.texts = [${format}, (require("@digitsmith/intl/locale/de-CH"), ${format})];`;
  assert.deepEqual(
    openPage(bundle(page))(() => Reflect.get(globalThis, "texts")),
    ["1,000", "1'000"],
  );
});

test("a section that is missing is an error that names the import", () => {
  const source = `${INSTALL} import { addLocaleData } from "@digitsmith/core"; import fr from "@digitsmith/locale-data/fr"; addLocaleData(fr);`;
  const inPage = openPage(bundle(source));
  const namesImport = { message: /import "@digitsmith\/intl\/locale\/fr";/ };
  assert.throws(() => inPage(() => new Intl.NumberFormat("fr", { style: "unit", unit: "day" })), namesImport);
  assert.throws(() => inPage(textsOf, "fr"), namesImport);
});

for (const entry of ["polyfill", "polyfill-force"]) {
  test(`FormatJS's ${entry} leaves an installed drop-in in place, until that is undone`, () => {
    const page = `import { NumberFormat, install } from "@digitsmith/intl"; ${importOf("de")}
      const native = [Intl.NumberFormat, Number.prototype.toLocaleString];
      const uninstall = install();
      require("@formatjs/intl-numberformat/${entry}.js");
      require("@formatjs/intl-numberformat/locale-data/fr.js");
      globalThis.found = [Intl.NumberFormat === NumberFormat, (1234.5).toLocaleString("de"), 1000n.toLocaleString("de")];
      uninstall();
      found.push(native[0] === Intl.NumberFormat && native[1] === Number.prototype.toLocaleString);
      found.push("__FORMATJS_NUMBERFORMAT_DATA__" in globalThis);`;
    const found = openPage(bundle(page), "")(() => Reflect.get(globalThis, "found"));
    assert.deepEqual(found, [true, "1.234,5", "1.000", true, false]);
  });
}

test("a page with German passes the tests by which versions 8 and 9 of that polyfill stay away", () => {
  const found = openPage(germanPage)(() => [
    Reflect.get(Intl.NumberFormat, "polyfilled"),
    (1e4).toLocaleString("en", { style: "unit", unit: "bit", unitDisplay: "long", notation: "scientific" }),
  ]);
  assert.deepEqual(found, [true, "1E4 bits"]);
});

test("every locale's module names units as the whole section does", () => {
  const locales = availableLocales().filter((locale) => locale !== "und");
  const inPage = openPage(bundle(INSTALL + locales.map(importOf).join("")));
  /** @type {(locale: string, units: string[], Class?: typeof Intl.NumberFormat) => string[]} */
  const namesOf = (locale, units, Class = Intl.NumberFormat) =>
    /** @type {const} */ (["short", "narrow", "long"]).flatMap((unitDisplay) =>
      units.flatMap((unit) => [1, 2, 5].map(new Class(locale, { style: "unit", unit, unitDisplay }).format)),
    );
  const sanctioned = Intl.supportedValuesOf("unit");
  /** @param {number} index */
  const unitAt = (index) => sanctioned[index % sanctioned.length];
  locales.forEach((locale, index) => {
    const units = ["ar", "de", "fi", "ja"].includes(locale)
      ? sanctioned.flatMap((unit, at) => [unit, `${unitAt(7 * at)}-per-${unit}`, `${unit}-per-hour`])
      : [`${unitAt(index)}-per-${unitAt(7 * index + 3)}`];
    assert.deepEqual(inPage(namesOf, locale, units), namesOf(locale, units, NumberFormat), locale);
  });
});
