// Serves the playground to a test file. Set SCREENSHOTS to a folder to keep pictures of the page.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach } from "node:test";
import { serveSite } from "../../playground/site.mjs";
import { launchChromium } from "./chromium.mjs";

// Test files can run at the same time, so each builds its own site.
const folder = mkdtempSync(join(tmpdir(), "playground-"));
const [site, browser] = await Promise.all([serveSite(0, folder), launchChromium()]);
const pageErrors = [];
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
after(async () => {
  await Promise.all([browser.close(), site.close()]);
  rmSync(folder, { recursive: true });
  assert.deepEqual(pageErrors, []);
});

export const settled = (page) => page.locator("body[aria-busy=false]").waitFor();

export async function open(state = {}, options = {}) {
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  page.on("pageerror", (error) => pageErrors.push(error.message));
  await page.goto(`${site.url}#${new URLSearchParams(state)}`);
  await settled(page);
  return page;
}

/** Follows a link to another state, without loading the page again. */
export async function visit(page, state) {
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        globalThis.addEventListener("hashchange", () => resolve(), { once: true });
        globalThis.location.hash = hash;
      }),
    String(new URLSearchParams(state)),
  );
  await settled(page);
}

/** Waits until the first match has exactly this text. */
export async function shows(page, selector, text) {
  const hasText = ([selector, text]) => globalThis.document.querySelector(selector)?.textContent === text;
  await page.waitForFunction(hasText, [selector, text], { timeout: 10_000 }).catch(async () => {
    assert.equal((await page.locator(selector).allTextContents())[0], text);
  });
}

export async function textsOf(page, selector) {
  await settled(page);
  return page.locator(`${selector}:visible`).allTextContents();
}

export const picture = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });
