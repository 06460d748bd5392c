import assert from "node:assert/strict";
import { after, test } from "node:test";
import { BASE_PAGE, bundleForBrowser } from "../browser-bundle.mjs";
import { launchChromium } from "./chromium.mjs";

const browser = await launchChromium();
after(() => browser.close());

/**
 * What a bundle logs first, in a page that has no Intl and may not make code from strings.
 * @param {string} source
 */
async function firstLog(source) {
  const code = await bundleForBrowser(source);
  const page = await browser.newPage({ locale: "tr-TR" });
  const logged = new Promise((resolve, reject) => {
    page.on("console", (message) => resolve(message.text()));
    page.on("pageerror", reject);
  });
  await page.route("http://localhost/page.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: `delete globalThis.Intl;${code}` }),
  );
  await page.route("http://localhost/", (route) =>
    route.fulfill({
      contentType: "text/html",
      headers: { "Content-Security-Policy": "script-src 'self'" },
      body: '<link rel="icon" href="data:,"><script type="module" src="page.js"></script>',
    }),
  );
  await page.goto("http://localhost/");
  return logged;
}

test("the page is as restricted as the other tests assume", async () => {
  assert.equal(
    await firstLog('try { new Function(""); } catch (error) { console.log(`${error.name} ${typeof Intl}`); }'),
    "EvalError undefined",
  );
});

test("the smallest bundle formats", async () => {
  assert.equal(await firstLog(BASE_PAGE), "1,5\u00a0Mio.\u00a0€");
});

test("a currency's code is spaced from a digit of two code units, as in ICU", async () => {
  const source = `
    import { addLocaleData, NumberFormatter } from "@digitsmith/core";
    import ccp from "@digitsmith/locale-data/ccp";
    addLocaleData(ccp);
    console.log(NumberFormatter.forSkeleton("currency/CHF").locale("ccp").format(1.5));`;
  assert.equal(await firstLog(source), "𑄷.𑄻𑄶\u00a0CHF");
});
