// One tab for a whole test file, in which each test gets a new form with a number field.
import assert from "node:assert/strict";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { measureForBrowser } from "../browser-bundle.mjs";
import { launchChromium } from "./chromium.mjs";

export const LOCALES = "en en-IN de de-CH fr es pl pt-CV sv ru ja zh ko he ar-EG fa bn my ccp ff-Adlm".split(" ");

const SOURCE = `
  import { NumberFormatter, NumberParser, addLocaleData } from "@digitsmith/core";
  import { bindNumberField } from "@digitsmith/field";
  ${LOCALES.map((tag, index) => `import l${index} from "@digitsmith/locale-data/${tag}"; addLocaleData(l${index});`).join("")}
  globalThis.formatterOf = (locale, skeleton) => NumberFormatter.forSkeleton(skeleton).locale(locale);
  globalThis.bindNumberField = bindNumberField;
  globalThis.setUp = ({ locale = "en", skeleton = "currency/USD", attributes = "", hasParser, ...options }) => {
    document.body.innerHTML = '<form><input name="amount" ' + attributes + '><button>Pay</button></form><textarea></textarea>';
    const [form, input, heard, sent, changes] = [document.forms[0], document.forms[0].amount, [], [], []];
    const formatter = formatterOf(locale, skeleton);
    if (hasParser) options.parser = NumberParser.of(formatter, { compact: true });
    const field = bindNumberField(input, formatter, { onValue: (value) => heard.push(value), ...options });
    form.onsubmit = (event) => (event.preventDefault(), sent.push(...new FormData(form).getAll("amount")));
    form.onchange = () => changes.push(field.value);
    Object.assign(globalThis, { form, input, field, heard, sent, changes });
    input.focus();
  };
`;

const playground = fileURLToPath(new URL("../../playground", import.meta.url));
const [{ code }, browser] = await Promise.all([measureForBrowser(SOURCE, playground), launchChromium()]);
export const tab = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
const session = await tab.context().newCDPSession(tab);
/** @type {string[]} */
export const pageErrors = [];
tab.on("pageerror", (error) => pageErrors.push(error.message));
after(async () => {
  await browser.close();
  assert.deepEqual(pageErrors, []);
});
// Only a secure origin has the clipboard. No request leaves the browser.
await tab.route("http://localhost/", (route) => route.fulfill({ contentType: "text/html", body: "<body>" }));
await tab.goto("http://localhost/");
await tab.addScriptTag({ content: `{${code}}` });

/**
 * Runs code in the page, where `form`, `input`, `field`, `heard`, `sent` and `changes` are globals.
 * @param {string} script
 * @returns {Promise<any>}
 */
export const run = (script) => tab.evaluate(script);

/**
 * @param {object} setting the locale, the skeleton, the input's attributes, and the field's options
 * @param {string} [marked] the first text, where "^" is the caret and two of them are the ends of a selection
 */
export async function setUp(setting, marked) {
  const [text, [start, second]] = [marked?.replaceAll("^", ""), marked?.split("^") ?? []];
  const attributes = text && `value="${text}"`;
  await run(`setUp(${JSON.stringify({ attributes, ...setting })})`);
  if (!marked) return;
  const end = start.length + (marked.split("^").length > 2 ? second.length : 0);
  await run(`input.setSelectionRange(${start.length}, ${end})`);
}

/** @type {Record<string, (text: string) => Promise<unknown>>} */
const ACTIONS = {
  type: (text) => tab.keyboard.type(text),
  async press(keys) {
    for (const key of keys.split(" ")) await tab.keyboard.press(key);
  },
  async paste(text) {
    await run(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
    await tab.keyboard.press("ControlOrMeta+V");
  },
  async drop(text) {
    const { x, y } = await run("input.getBoundingClientRect().toJSON()");
    const data = { items: [{ mimeType: "text/plain", data: text }], dragOperationsMask: 1 };
    for (const type of /** @type {const} */ (["dragEnter", "dragOver", "drop"]))
      await session.send("Input.dispatchDragEvent", { type, x: x + 5, y: y + 5, data });
  },
  async compose(text) {
    for (let count = 1; count <= text.length; count++)
      await session.send("Input.imeSetComposition", {
        text: text.slice(0, count),
        selectionStart: count,
        selectionEnd: count,
      });
    await session.send("Input.insertText", { text });
  },
  // Autofill sets the text and then sends "input", with no "beforeinput".
  autofill: (text) => run(`input.value = ${JSON.stringify(text)}; input.dispatchEvent(new Event("input"))`),
  // So does a keyboard that a page draws, for each key.
  insert: (key) => run(`document.execCommand("insertText", false, "${key}")`),
  leave: () => tab.keyboard.press("Tab"),
  enter: () => tab.focus("input"),
};

/** @param {string} actions such as "type 12.5; press Home Delete; leave" */
export async function act(actions) {
  for (const action of actions.split("; ")) {
    const [name, ...words] = action.split(" ");
    await ACTIONS[name](words.join(" "));
  }
}

/**
 * The text and the value. The caret is marked if the input has the focus. Direction marks are left out, and a plain
 * space stands for any.
 * @returns {Promise<[string, string | null]>}
 */
export async function state() {
  const [text, start, end, hasFocus, value] = await run(
    "[input.value, input.selectionStart, input.selectionEnd, document.activeElement === input, field.value]",
  );
  const selected = start < end ? `${text.slice(start, end)}^` : "";
  const marked = hasFocus ? `${text.slice(0, start)}^${selected}${text.slice(end)}` : text;
  return [marked.replace(/\p{Cf}/gu, "").replace(/\s/g, " "), value];
}
