// Serves the playground to its tests. Set SCREENSHOTS to a folder to keep pictures of the page.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach } from "node:test";
import { serveSite } from "../../playground/site.mjs";
import { launchChromium } from "./chromium.mjs";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {Record<string, string | undefined> | string} State */

const folder = mkdtempSync(join(tmpdir(), "playground-"));
const [site, browser] = await Promise.all([serveSite(0, folder), launchChromium()]);
/** @type {string[]} */
const pageErrors = [];
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
after(async () => {
  await Promise.all([browser.close(), site.close()]);
  rmSync(folder, { recursive: true });
  assert.deepEqual(pageErrors, []);
});

/** @param {State} state */
const hashOf = (state) => String(new URLSearchParams(/** @type {string} */ (state)));

/** @param {Page} page */
export const settled = (page) => page.locator("body[aria-busy=false]").waitFor();

/**
 * @param {State} state
 * @param {import("playwright-core").BrowserContextOptions} options
 */
export async function open(state = {}, options = {}) {
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  page.on("pageerror", (error) => pageErrors.push(error.message));
  await page.goto(`${site.url}#${hashOf(state)}`);
  await settled(page);
  return page;
}

/**
 * Follows a link to another state, without loading the page again.
 * @param {Page} page
 * @param {State} state
 */
export async function visit(page, state) {
  await page.evaluate(`new Promise((resolve) => {
    addEventListener("hashchange", () => resolve(), { once: true });
    location.hash = ${JSON.stringify(hashOf(state))};
  })`);
  await settled(page);
}

/**
 * Waits until the first match has exactly this text.
 * @param {Page} page
 * @param {string} selector
 * @param {string} text
 */
export async function shows(page, selector, text) {
  /** @param {string[]} wanted */
  const hasText = ([selector, text]) => globalThis.document.querySelector(selector)?.textContent === text;
  await page.waitForFunction(hasText, [selector, text], { timeout: 10_000 }).catch(async () => {
    assert.equal((await page.locator(selector).allTextContents())[0], text);
  });
}

/**
 * @param {Page} page
 * @param {string} selector
 */
export async function textsOf(page, selector) {
  await settled(page);
  return page.locator(`${selector}:visible`).allTextContents();
}

/** @type {(page: Page, name: string) => unknown} */
export const picture = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });
