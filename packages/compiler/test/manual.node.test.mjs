// Follows the manual's pages as they are written. A tarball stands in for the git URL, which would build all again.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, before, test } from "node:test";
import { stripVTControlCharacters } from "node:util";
import { launchChromium } from "../../../tools/browser/chromium.mjs";
import { CHECKOUT, pack, run } from "../../../tools/install/project.mjs";

const scratch = mkdtempSync(join(tmpdir(), "digitsmith-manual-"));
const folder = join(scratch, "app");
after(() => rmSync(scratch, { recursive: true, force: true }));

/** @param {string} name */
const pageOf = (name) => readFileSync(join(CHECKOUT, "docs", name), "utf8").replace(/^<!--.*\n\n/gm, "");
/** @param {string} text */
const blocksIn = (text) =>
  [...text.matchAll(/^(.*)\n\n```(\w+)\n([^]*?)^```/gm)].map(([, lead, language, code]) => ({ lead, language, code }));
/** @param {string} script */
const shell = (script) => execSync(`set -e\n${script}`, { cwd: folder, encoding: "utf8", stdio: "pipe" });
/** @param {string} text */
const withPlainSpaces = (text) => text.replace(/\s/g, " ");

/** @type {(name: string, text: string) => void} */
function write(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

const section = /^## A page with Vite\n([^]*?)^## /m.exec(pageOf("getting-started.md"))?.[1] ?? "";

before(() => {
  run(CHECKOUT, process.execPath, "tools/build/umbrella.mjs");
  const [tarball] = pack(scratch, ".");
  // The newest Vite may need a newer Node than ours.
  const { vite } = JSON.parse(readFileSync(join(CHECKOUT, "tools/package.json"), "utf8")).devDependencies;
  mkdirSync(folder);
  for (const { lead, language, code } of blocksIn(section)) {
    if (language === "sh") shell(code.replace(/git\+file:\S+/, tarball).replace(" vite ", ` vite@${vite} `));
    else write(/`(.+?)`/.exec(lead)?.[1] ?? assert.fail(`No file is named in: ${lead}`), code);
  }
});

/**
 * Starts a server, and holds its page against the manual's table of visitors.
 *
 * @param {string} command
 */
async function visit(command) {
  const visitors = [...section.matchAll(/^\| `(.+?)` +\| (.+?) +\|$/gm)];
  assert.ok(visitors.length >= 3);
  const browser = await launchChromium();
  const server = spawn(command, { cwd: folder, shell: true, detached: true, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const address = await new Promise((resolve, reject) => {
      server.on("exit", () => reject(new Error(`${command} ended.`)));
      server.stdout.on("data", (data) => {
        const [found] = /http:\S+/.exec(stripVTControlCharacters(String(data))) ?? [];
        if (found) resolve(found);
      });
    });
    for (const [, locale, expected] of visitors) {
      const page = await browser.newPage({ locale });
      await page.goto(address);
      assert.equal(withPlainSpaces(await page.getByText("·").innerText()), expected);
    }
  } finally {
    if (server.pid && server.exitCode === null) process.kill(-server.pid);
    await browser.close();
  }
}

const [serve, build] = [...section.matchAll(/`(npx .+?)`/g)].map(([, command]) => command);

test("getting started: the development server shows each visitor's page", () => visit(serve));

test("getting started: so does the build", () => {
  shell(build);
  return visit("npx vite preview");
});

test("the compiler's page: its command, its first module, and its files of formats", () => {
  const [command, use, json, chains] = blocksIn(pageOf("compiler.md").replace("```\n\n```", "```\n\nThen:\n\n```"));
  shell(command.code);
  const claims = use.code.replace(/^(.+); \/\/ => (.+)$/gm, "console.log(JSON.stringify([$1, $2]));");
  write("src/package.json", '{ "type": "module" }');
  write("src/use.js", claims);
  const pairs = shell("node src/use.js")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(withPlainSpaces(line)));
  for (const [actual, expected] of pairs) assert.deepEqual(actual, expected);

  assert.equal(
    JSON.parse(readFileSync(join(folder, JSON.parse(json.code).$schema), "utf8")).title,
    "Digitsmith formats",
  );
  write("stock.json", json.code);
  write("chains.mjs", `${chains.code}export const road = "unit/meter usage/road";`);
  write(
    "both.mjs",
    'import { stock } from "./a.mjs"; import { ratio, road } from "./b.mjs"; console.log(stock.locale("en").format(0), ratio.locale("en").format(2 / 3), road.locale("en").format(5000));',
  );
  shell(
    "npx digitsmith compile stock.json --locales en --out a.mjs\nnpx digitsmith compile chains.mjs --locales en-US --out b.mjs",
  );
  assert.equal(shell("node both.mjs"), "– 0.667 3.1 mi\n");
});
