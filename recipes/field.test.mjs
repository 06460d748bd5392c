// Runs the React and Vue components of docs/input-fields.md, as they stand there, under real keys.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { compileScript, parse } from "vue/compiler-sfc";
import { bundleForBrowser } from "../tools/browser-bundle.mjs";
import { launchChromium } from "../tools/browser/chromium.mjs";
import { readPage } from "./manual.mjs";

/** @param {string} language */
const blockIn = (language) => readPage("input-fields.md").split(`\`\`\`${language}\n`)[1].split("```")[0];

const FORMATTERS = `
  import { NumberFormatter } from "digitsmith";
  const formatterOf = (currency) => NumberFormatter.withLocale("en").currency(currency);
`;

// Each application shows its state in an <output>, and gives the test `setValue`, `setCurrency` and `unmount`.
const APPLICATIONS = {
  React: `
    ${blockIn("jsx").replace("export default ", "")}
    import { StrictMode, useState } from "react";
    import { createRoot } from "react-dom/client";
    function App() {
      const [value, setValue] = useState("5");
      const [currency, setCurrency] = useState("USD");
      Object.assign(globalThis, { setValue, setCurrency });
      return <><NumberInput formatter={formatterOf(currency)} value={value} onValue={setValue} /><output>{String(value)}</output></>;
    }
    const root = createRoot(document.querySelector("main"));
    root.render(<StrictMode><App /></StrictMode>);
    globalThis.unmount = () => root.unmount();`,
  Vue: `
    ${compileScript(parse(blockIn("vue")).descriptor, { id: "field", inlineTemplate: true, genDefaultAs: "NumberInput" }).content}
    import { createApp, h, ref } from "vue";
    const [value, formatter] = [ref("5"), ref(formatterOf("USD"))];
    globalThis.setValue = (next) => (value.value = next);
    globalThis.setCurrency = (code) => (formatter.value = formatterOf(code));
    const app = createApp(() => [
      h(NumberInput, { formatter: formatter.value, modelValue: value.value, "onUpdate:modelValue": setValue }),
      h("output", String(value.value)),
    ]);
    app.mount("main");
    globalThis.unmount = () => app.unmount();`,
};

const browser = await launchChromium();
after(() => browser.close());

for (const [name, application] of Object.entries(APPLICATIONS)) {
  test(`${name}: the state and the field follow each other`, async () => {
    const resolveDir = fileURLToPath(new URL(".", import.meta.url));
    // Only the development builds warn, and only that of React runs each effect twice.
    const script = await bundleForBrowser("", {
      stdin: { contents: FORMATTERS + application, resolveDir, loader: "jsx" },
      format: "iife",
      jsx: "automatic",
      minify: false,
    });
    const page = await browser.newPage();
    /** @type {string[]} */
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => {
      if (/error|warning/.test(message.type()) && !message.text().includes("Feature flag"))
        complaints.push(message.text());
    });
    await page.setContent("<main></main><button>Next</button>");
    await page.addScriptTag({ content: script });
    /** @type {(text: string, state: string) => Promise<void>} */
    const shows = async (text, state) => {
      const shown = '[document.querySelector("input")?.value, document.querySelector("output")?.value]';
      await page
        .waitForFunction(`${shown}.join("|") === "${text}|${state}"`, null, { timeout: 10_000 })
        .catch(() => {});
      assert.deepEqual(await page.evaluate(shown), [text, state]);
    };

    await shows("$5.00", "5");
    await page.keyboard.press("Tab");
    await page.keyboard.type("1234.0");
    await shows("$1,234.0", "1234");
    await page.keyboard.press("Home");
    await page.keyboard.type("98");
    await page.keyboard.press("Tab");
    await shows("$981,234.00", "981234");
    await page.evaluate("setValue(7.5)");
    await shows("$7.50", "7.5");
    await page.evaluate('setCurrency("EUR")');
    await shows("€7.50", "7.5");
    await page.evaluate("setValue(null)");
    await shows("", "null");
    const input = await page.$("input");
    await page.evaluate("unmount()");
    assert.equal(await input?.getAttribute("inputmode"), null);
    assert.deepEqual(complaints, []);
  });
}
