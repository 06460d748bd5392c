// Runs the page's code and the command, from the package `digitsmith` as an install gives it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { open, shows, textsOf, visit } from "./playground-page.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * A package can import itself by name, so code that is run in the root finds `digitsmith`.
 * @type {(args: string[], input?: string) => string}
 */
const node = (args, input) => execFileSync(process.execPath, args, { cwd: ROOT, input, encoding: "utf8" });
node(["tools/build/umbrella.mjs"]);

const RECORDER = "globalThis.printed = []; console.log = (value) => printed.push(value);\n";

/**
 * The code must print what its comments say.
 * @param {import("playwright-core").Page} page
 */
async function run(page) {
  const program = (await page.locator("#program").textContent()) ?? "";
  const promised = [...program.matchAll(/(?:\); |\n)\/\/ => (.*)/g)].map(([, text]) =>
    new Function(`return ${text}`)(),
  );
  const reporter = "\nprocess.stdout.write(JSON.stringify(printed));";
  const printed = JSON.parse(node(["--input-type=module"], RECORDER + program + reporter));
  assert.deepEqual(printed, promised, program);
  return printed;
}

test("the code of each example prints what the page shows", async () => {
  const page = await open();
  const links = await page
    .locator("#examples a")
    .evaluateAll((nodes) => nodes.map((node) => node.getAttribute("href")?.slice(1)));
  assert.equal(links.length, 10);
  for (const [index, link] of links.entries()) {
    const column = index % 4;
    const chosenLocale = new URLSearchParams(link).get("locales")?.split(" ")[column];
    await visit(page, `${link}&chosenLocale=${chosenLocale}`);
    assert.equal((await run(page))[0], (await textsOf(page, ".own td"))[column]);
  }
});

test("the code has each syntax and setting", async () => {
  const page = await open();
  /** @type {[Record<string, string>, string][]} */
  const cases = [
    [{ format: "", notation: "compactSi", value: "0.5" }, "500m"],
    [{ format: ".00000000", fractionGroup: "3", value: "3.14159265", locales: "fr" }, "3,141\u202f592\u202f65"],
    [{ format: "", negativeInfinity: "silent", value: "-Infinity" }, "silent"],
    [{ format: "unit/hour-and-minute", convertFrom: "minute", clock: "zeroFill" }, "00:05"],
    [{ format: "unit/hour-and-minute unit-width-narrow", unitSeparator: "nothing", value: "1.5" }, "1h30m"],
    [{ format: "unit/kilometer", locales: "de-AT-u-nu-deva" }, "५ km"],
    [{ format: "E0 @@ 00 scale/2", value: "0.5" }, "01.0E0"],
    [{ syntax: "icu", format: "0.00 ¤¤¤", currency: "USD" }, "5.00 US dollars"],
    [{ syntax: "words", ruleSet: "roman-upper", locales: "de" }, "V"],
    [{ syntax: "words", ruleSet: "duration" }, "0:05"],
    [{ syntax: "words", ruleSet: "digits-ordinal" }, "5th"],
    [{ syntax: "words", ruleSet: "spellout-ordinal", capitalization: "title", locales: "en-GB" }, "Fifth"],
  ];
  for (const [state, text] of cases) {
    await visit(page, { value: "5", locales: "en", ...state });
    assert.equal((await run(page))[0], text);
  }
});

test("the steps for a page give the module that is shown, and it has the size that is shown", async (t) => {
  const page = await open({ format: "currency/EUR", locales: "en de" });
  const [steps, module, size] = await Promise.all(
    ["#steps", "#module", "#module-size"].map(async (id) => (await page.locator(id).textContent()) ?? ""),
  );
  const folder = mkdtempSync(join(ROOT, ".build/steps-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "formats.json"), steps.split("\n")[1]);
  const args = /npx digitsmith (.*)/.exec(steps)?.[1].split(" ") ?? [];
  execFileSync(process.execPath, [join(ROOT, "dist/digitsmith.js"), ...args], { cwd: folder, stdio: "pipe" });
  assert.equal(readFileSync(join(folder, "formats.js"), "utf8"), module);
  // Chromium and Node have two versions of zlib.
  assert.ok(Math.abs(Number(size.replace(/\D/g, "")) / gzipSync(module).length - 1) < 0.03, size);
});

test("the code keeps long values, odd text and the parser's options", async () => {
  const page = await open({ format: ",_", value: "12345678901234567890.5", locales: "en" });
  assert.equal((await run(page))[0], "12345678901234567890.5");
  const odd = '"`\\\u2028*/';
  await visit(page, { syntax: "icu", format: `0'${odd}'`, value: "5", locales: "en", text: "7 DR", negative: "DR" });
  assert.deepEqual((await run(page)).slice(0, 2), [`5${odd}`, "-7"]);
  await visit(page, { format: "", value: "abc", locales: "en", text: "abc", min: "x", axisTo: "4" });
  assert.deepEqual(await run(page), [["0", "1", "2", "3", "4"]]);
});

test("the page, its code and the command take a text as the same value in the java dialect", async () => {
  // The JDK's results: for a double where the text has that double's digits, and for a BigDecimal where it has more.
  const expected = {
    2.675: "2.67",
    "2.6750": "2.67",
    "2675e-3": "2.67",
    "+2.675": "2.67",
    "2.67500000000000000001": "2.68",
    "9007199254740993": "9007199254740993.00",
    "-0": "-0.00",
  };
  const command = ["dist/digitsmith.js", "--dialect", "java", "--pattern", "0.00"];
  const printed = node(command, Object.keys(expected).join("\n"));
  assert.deepEqual(printed.trimEnd().split("\n"), Object.values(expected));
  const page = await open();
  for (const [value, text] of Object.entries(expected)) {
    await visit(page, { syntax: "java", format: "0.00", value, locales: "en" });
    await shows(page, "#results td", text);
    assert.equal((await run(page))[0], text);
  }
});
