// Runs the recipe of docs/input-fields.md, as it stands there, with real keys.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { bundleForBrowser } from "../browser-bundle.mjs";
import { launchChromium } from "./chromium.mjs";

const page = readFileSync(new URL("../../docs/input-fields.md", import.meta.url), "utf8");
const recipe = page.split(/^```.*\n/m).find((block) => block.includes("function bindNumberField"));
const source = `
  ${recipe.replaceAll('"digitsmith"', '"@digitsmith/core"')}
  import { NumberFormatter, addLocaleData } from "@digitsmith/core";
  import arabic from "@digitsmith/locale-data/ar-EG";
  import german from "@digitsmith/locale-data/de";
  import hebrew from "@digitsmith/locale-data/he";
  addLocaleData(arabic, german, hebrew);
  globalThis.bind = (locale, skeleton) =>
    bindNumberField(document.querySelector("input"), NumberFormatter.forSkeleton(skeleton).locale(locale), (value) => {
      globalThis.value = value;
    });
`;
const [script, browser] = await Promise.all([bundleForBrowser(source, { format: "iife" }), launchChromium()]);
const pageErrors = [];
after(async () => {
  await browser.close();
  assert.deepEqual(pageErrors, []);
});

async function openField(locale, skeleton, direction = "ltr") {
  const tab = await browser.newPage();
  tab.on("pageerror", (error) => pageErrors.push(error.message));
  await tab.setContent(`<input type="text" dir="${direction}"><textarea></textarea>`);
  await tab.addScriptTag({ content: String(script) });
  await tab.evaluate(([locale, skeleton]) => globalThis.bind(locale, skeleton), [locale, skeleton]);
  await tab.focus("input");

  async function press(...keys) {
    for (const key of keys) await tab.keyboard.press(key);
  }

  return {
    tab,
    press,
    type: (text) => tab.keyboard.type(text),
    async paste(text) {
      await tab.fill("textarea", text);
      await press("ControlOrMeta+A", "ControlOrMeta+C");
      await tab.focus("input");
      await press("ControlOrMeta+V");
    },
    /** "|" is the caret. Direction marks are left out, and a plain space stands for any. */
    async shows(marked, value) {
      const state = await tab.$eval("input", (input) => [
        `${input.value.slice(0, input.selectionStart)}|${input.value.slice(input.selectionStart)}`,
        globalThis.value,
      ]);
      assert.deepEqual([state[0].replace(/\p{Cf}/gu, "").replace(/\s/g, " "), state[1]], [marked, value]);
    },
  };
}

test("typing groups the digits, and a stray key changes nothing", async () => {
  const field = await openField("en", "currency/USD");
  await field.type("1234567.50");
  await field.shows("$1,234,567.50|", "1234567.5");
  await field.press("ArrowLeft", "x", ".");
  await field.shows("$1,234,567.5|0", "1234567.5");
  await field.press("Home", "9");
  await field.shows("$9|1,234,567.50", "91234567.5");
  await field.press("Home", "-");
  await field.shows("-|$91,234,567.50", "-91234567.5");
  await field.press("Backspace");
  await field.shows("$|91,234,567.50", "91234567.5");
});

test("backspace passes over a group mark, and can empty the field", async () => {
  const field = await openField("de", "currency/EUR");
  await field.type("12345");
  await field.press("ArrowLeft", "ArrowLeft", "ArrowLeft", "Backspace");
  await field.shows("12|.345 €", "12345");
  await field.press("Backspace");
  await field.shows("1|.345 €", "1345");
  await field.press("End", ...Array(5).fill("Backspace"));
  await field.shows("|", null);
});

test("a key replaces a selection, unless it is refused", async () => {
  const field = await openField("en", "");
  await field.type("1234567");
  await field.press("ArrowLeft", ...Array(4).fill("Shift+ArrowLeft"), "x");
  await field.shows("1,23|4,567", "1234567");
  await field.press("0");
  await field.shows("12,30|7", "12307");
});

test("pasted text is parsed, and ignored if it has two meanings", async () => {
  const field = await openField("en", "currency/USD");
  await field.paste(" (USD 1.234,50)\n");
  await field.shows("-$1,234.50|", "-1234.5");
  for (const text of ["15,40", "100\n200", "€5"]) {
    await field.paste(text);
    await field.shows("-$1,234.50|", "-1234.5");
  }
});

test("an input method's text is tidied when it is committed", async () => {
  const field = await openField("en", "");
  const session = await field.tab.context().newCDPSession(field.tab);
  await session.send("Input.imeSetComposition", { text: "１２３４", selectionStart: 4, selectionEnd: 4 });
  await session.send("Input.insertText", { text: "１２３４" });
  await field.shows("1,234|", "1234");
});

test("right-to-left fields take Latin keys and their own", async () => {
  const arabic = await openField("ar-EG", "currency/EGP", "rtl");
  await arabic.type("-12٣٤.5");
  await arabic.shows("-١٬٢٣٤٫٥| ج.م.", "-1234.5");
  await arabic.press("Backspace", "Backspace", "Backspace");
  await arabic.shows("-١٢٣| ج.م.", "-123");

  const hebrew = await openField("he", "currency/ILS", "rtl");
  await hebrew.type("12345");
  await hebrew.shows("12,345| ₪", "12345");
  await hebrew.press(...Array(5).fill("Backspace"));
  await hebrew.shows("|", null);
});
