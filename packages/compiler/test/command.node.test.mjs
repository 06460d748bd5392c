import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CHECKOUT, createApplication } from "./application.mjs";

const FORMATS = '{ "price": "currency/EUR", "my-road": "unit/meter usage/road", "__proto__": { "spreadsheet": "0%" } }';
const LINE = "formats.json --locales en-US,de --currencies JPY --out src/formats.js";

test("it writes a module that Node runs, and declarations that tsc takes", async (t) => {
  const app = createApplication(t, {
    "formats.json": FORMATS,
    "src/use.ts": `import { type Locale, locales, price, "my-road" as road, __proto__ as cell } from "./formats.js";
      const text: string = price.currency("JPY").locale(navigator.languages).format(5n) + road.locale(locales[1]).format("1");
      const locale: Locale = road.locale(new Intl.Locale("de")).resolvedLocale();
      cell.locale(locale).colorOf(text);
      // @ts-expect-error: a road has no currency.
      road.currency("JPY");
      // @ts-expect-error: a list is no value.
      price.locale("de").format([1]);`,
  });
  assert.equal(app.compile(LINE).status, 0);
  const formats = await app.import("src/formats.js");
  assert.equal(formats.price.currency("JPY").locale("en").format(1234.5), "¥1,234");
  assert.equal(formats["my-road"].locale("en").format(5000), "3.1 mi");
  assert.equal(formats.__proto__.locale("en").format(0.5), "50%");
  const flags = "--noEmit --strict --module nodenext --target es2022".split(" ");
  assert.equal(app.node(join(CHECKOUT, "node_modules/typescript/bin/tsc"), ...flags, "src/use.ts").stdout, "");
});

test("--check writes nothing, and fails while either file is stale", (t) => {
  const app = createApplication(t, { "formats.json": FORMATS });
  assert.equal(app.compile(`${LINE} --check`).status, 1);
  assert.equal(existsSync(join(app.folder, "src")), false);
  app.compile(LINE);
  app.write("src/formats.js", app.read("src/formats.js").replaceAll("\n", "\r\n"));
  assert.equal(app.compile(`${LINE} --check`).status, 0);
  app.write("src/formats.d.ts", "");
  assert.match(app.compile(`${LINE} --check`).stderr, /Not up to date: src\/formats\.d\.ts\./);
});

test("a fault gets one line, and leaves the files as they were", (t) => {
  const app = createApplication(t, {
    "formats.json": FORMATS,
    "typo.json": '{ "price": "currency/EUR", "views": "compact-shrot" }',
    "broken.json": '{ "price": ',
    "typo.js":
      'import { NumberFormatter } from "@digitsmith/core";\nexport const way = NumberFormatter.with().unit("metre");',
  });
  app.compile(LINE);
  const before = app.read("src/formats.js");
  mkdirSync(join(app.folder, "src/folder.d.ts"));
  /** @type {[string, RegExp][]} */
  const faults = [
    [LINE.replace("formats.json", "typo.json"), /"views".*Did you mean "compact-short"/],
    [LINE.replace("formats.json", "typo.js"), /typo\.js, line 2: .*Did you mean "meter"/],
    [LINE.replace("formats.json", "broken.json"), /broken\.json is not JSON/],
    [LINE.replace("formats.json", "absent.json"), /There is no file absent\.json/],
    [LINE.replace(",de", ",dee"), /"dee".*Did you mean "de"/],
    [LINE.replace(/js$/, "ts"), /ends in \.js/],
    [LINE.replace("src/formats", "src/folder"), /Cannot write/],
    ["typo.js --locales en --out typo.js", /would replace/],
    [LINE.replace("--locales", "--locale"), /--locale.*compile --help/],
  ];
  for (const [line, message] of faults) {
    const { status, stderr } = app.compile(line);
    assert.match(stderr, /^digitsmith: .*\n$/);
    assert.match(stderr, message);
    assert.notEqual(status, 0);
  }
  assert.equal(app.read("src/formats.js"), before);
  assert.deepEqual(readdirSync(join(app.folder, "src")), ["folder.d.ts", "formats.d.ts", "formats.js"]);
});

test("JSON in any of Windows's encodings, and modules of both kinds, give the same bytes", (t) => {
  const json = '{ "stock": { "precision": { "fixedFraction": 2 }, "substitutes": { "zero": "–" } }, "views": "K" }';
  const chain = 'NumberFormatter.with().precision(Precision.fixedFraction(2)).substitutes({ zero: "–" })';
  const names = "{ NumberFormatter, Precision, defineFormats }";
  const inputs = {
    "plain.json": json,
    "marked.json": `\ufeff${json}`,
    "wide.json": Buffer.from(`\ufeff${json}`, "utf16le"),
    "named.js": `import ${names} from "@digitsmith/core"; export const stock = ${chain}, views = "K";`,
    "default.mjs": `import ${names} from "@digitsmith/core"; export default defineFormats(${json});`,
    "common.cjs": `const ${names} = require("@digitsmith/core"); module.exports = { stock: ${chain}, views: "K" };`,
  };
  const app = createApplication(t, inputs);
  const outputs = Object.keys(inputs).map((name) => {
    assert.equal(app.compile(`${name} --locales en,de --out out/${name}.mjs`).stderr, "");
    return app.read(`out/${name}.mjs`) + app.read(`out/${name}.d.mts`);
  });
  assert.equal(new Set(outputs).size, 1);
});

test("it imports by the name that the application's package.json has", (t) => {
  const app = createApplication(t, {
    "formats.json": FORMATS,
    "package.json": '{ "dependencies": { "digitsmith": "*" } }',
  });
  app.compile(LINE);
  assert.match(app.read("src/formats.js"), /from "digitsmith\/mini"/);
  assert.doesNotMatch(app.read("src/formats.js"), /@digitsmith/);
});
