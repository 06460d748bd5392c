// Set SCREENSHOTS to a folder to keep pictures of the page.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { serveSite } from "../../playground/site.mjs";
import { launchChromium } from "./chromium.mjs";

const [site, browser] = await Promise.all([serveSite(0), launchChromium()]);
const pageErrors = [];
after(async () => {
  await Promise.all([browser.close(), site.close()]);
  assert.deepEqual(pageErrors, []);
});

async function open(state = {}, options = {}) {
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  page.on("pageerror", (error) => pageErrors.push(error.message));
  await page.goto(`${site.url}#${new URLSearchParams(state)}`);
  await page.locator("#results td, #format-error p").first().waitFor();
  return page;
}

/** Waits until the first match has exactly this text. */
const shows = (page, selector, text) =>
  page.waitForFunction(
    ([selector, text]) => globalThis.document.querySelector(selector)?.textContent === text,
    [selector, text],
    { timeout: 5000 },
  );

const picture = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });

test("it shows each locale's result in parts, with the code", async () => {
  const page = await open({
    format: "K currency/EUR",
    value: "1500000",
    locales: "de en ja hi fr he",
    text: "2,5 Mio",
  });
  await shows(page, "#results td", "1,5\u00a0Mio.\u00a0€");
  await shows(page, "#results [data-part=compact]", "Mio.");
  await shows(page, "#parsed dd", "2500000");
  await shows(page, "#skeleton", "compact-short currency/EUR");
  await page.getByLabel("Copy the chain").click();
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    'NumberFormatter.with()\n  .notation(Notation.compactShort())\n  .currency("EUR")',
  );
  await picture(page, "desktop");
});

test("a typo is marked, and the keyboard alone can mend it", async () => {
  const page = await open({ format: "", value: "1500", locales: "en" });
  for (const key of ["Tab", "Tab"]) await page.keyboard.press(key);
  await page.keyboard.type(".0 compact-shrot");
  await shows(page, "mark", "compact-shrot");
  await picture(page, "error");
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await shows(page, "#results td", "1.5K");
});

test("a misspelled unit is mended inside its stem", async () => {
  const page = await open({ format: "unit/kilometre", value: "5", locales: "en" });
  await page.getByRole("button", { name: "Use kilometer" }).click();
  await shows(page, "#results td", "5 km");
});

test("the URL restores the state, and text is parsed back", async () => {
  const page = await open({ locales: "de" });
  await page.getByLabel("Syntax").selectOption("icu");
  await page.getByLabel("Format", { exact: true }).fill("#,##0.00;(#)");
  await page.getByLabel("Text to read back").fill("(1.234,50)");
  await page.reload();
  await shows(page, "#parsed dd", "-1234.5");
  await shows(page, "#chain", 'fromPattern("#,##0.00;(#)")');
});

test("markup in any field stays text", async () => {
  const markup = "<img src=x><b>bold</b>";
  const page = await open({ syntax: "icu", format: `'${markup}'0`, value: "1", locales: `en ${markup}`, text: markup });
  await shows(page, "#results td", `${markup}1`);
  await page.getByLabel("Value").fill(markup);
  await shows(page, "#results th", markup);
  assert.equal(await page.locator("img, b").count(), 0);
});

test("right-to-left results fit a phone", async () => {
  const state = {
    format: "unit/kilometer-per-hour unit-width-full-name",
    value: "-123456789012345678901234567890.5",
    locales: "ar-EG he",
  };
  const page = await open(state, { viewport: { width: 340, height: 700 }, colorScheme: "dark" });
  assert.equal(await page.locator("#results bdi:dir(ltr)").count(), 0);
  assert.equal(await page.locator("html").evaluate((node) => node.scrollWidth), 340);
  await picture(page, "phone");
});
