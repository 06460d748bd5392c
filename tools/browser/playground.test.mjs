import assert from "node:assert/strict";
import { test } from "node:test";
// These have more tests, and share this process so that the playground is built once.
import "./playground-code.mjs";
import "./playground-panels.mjs";
import { open, picture, settled, shows, textsOf, visit } from "./playground-page.mjs";

const EXAMPLES = {
  Price: "€1,234.50",
  "Compact label": "1.5M",
  "File size": "1.5 MB",
  Duration: "1h 2m 5s",
  "Lap time": "1:44.861",
  Fraction: "5\u2060⅜ in",
  // The double nearest to 2.675 is below it.
  "Java pattern": "($2.67)",
  Spreadsheet: "(1,234.50)",
  printf: "+21.46 °C",
  Words: "one thousand two hundred thirty-four",
};

test("it opens with examples, which work from the keyboard and fit a phone", async () => {
  const page = await open({}, { viewport: { width: 340, height: 700 } });
  assert.deepEqual(await textsOf(page, "#examples a"), Object.keys(EXAMPLES));
  await shows(page, "#results td", EXAMPLES.Price);
  await page.locator("header p a").last().focus();
  for (const [name, text] of Object.entries(EXAMPLES)) {
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    await shows(page, "#results td", text);
    assert.deepEqual(await textsOf(page, "[aria-current=true]"), [name]);
    assert.deepEqual(await textsOf(page, ".error p"), []);
    assert.equal(await page.locator("html").evaluate((node) => node.scrollWidth), 340);
    await picture(page, name);
  }
  await page.goBack();
  await shows(page, "#results td", EXAMPLES.printf);
});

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
  await page.getByLabel("Copy the code").click();
  await shows(page, "[data-copies=program]", "Copied");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, await page.locator("#program").textContent());
  assert.ok(copied.includes('NumberFormatter.with()\n  .notation(Notation.compactShort())\n  .currency("EUR")'));
  await picture(page, "desktop");
});

test("a typo is marked, and the keyboard alone can mend it", async () => {
  const page = await open({ format: "", value: "1500", locales: "en" });
  await page.getByRole("link", { name: "Words", exact: true }).focus();
  for (const key of ["Tab", "Tab"]) await page.keyboard.press(key);
  await page.keyboard.type(".0 compact-shrot");
  await shows(page, "mark", "compact-shrot");
  await picture(page, "error");
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await shows(page, "#results td", "1.5K");
});

test("the lists build a skeleton, and follow one that is typed", async () => {
  const page = await open({ format: "", value: "1234567", locales: "en" });
  const format = page.getByLabel("Format", { exact: true });
  /** @param {string} label */
  const list = (label) => page.locator("#stems").getByRole("combobox", { name: label, exact: true });
  for (const [label, choice] of [
    ["Unit", "EUR"],
    ["Notation", "long: 15 thousand"],
    ["Notation", "compact: 15K"],
    ["Precision", "exactly 2"],
  ]) {
    await list(label).selectOption({ label: choice });
    await settled(page);
  }
  await shows(page, "#results td", "€1.23M");
  assert.equal(await format.inputValue(), "compact-short currency/EUR .00");
  await format.fill("+! unit/furlong");
  await settled(page);
  assert.deepEqual([await list("Sign").inputValue(), await list("Unit").inputValue()], ["sign-always", "unit/furlong"]);
  await format.fill("+! unit/");
  await settled(page);
  assert.ok(await list("Sign").isDisabled());
});

test("each link to the manual leads to a page", async () => {
  const page = await open();
  const links = await page
    .locator("a:not([href^='#'])")
    .evaluateAll((nodes) => nodes.map((node) => node.getAttribute("href")));
  assert.ok(links.length > 5);
  for (const link of links) assert.match(await page.evaluate(`fetch("${link}").then((page) => page.text())`), /^# /);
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
  assert.ok((await page.locator("#program").textContent())?.includes('fromPattern("#,##0.00;(#)")'));
});

test("markup in any field stays text", async () => {
  const markup = "<img src=x><b>bold</b>";
  const page = await open({ syntax: "icu", format: `'${markup}'0`, value: "1", locales: `en ${markup}`, text: markup });
  await shows(page, "#results td", `${markup}1`);
  await page.getByLabel("Value", { exact: true }).fill(markup);
  await shows(page, "#results th", markup);
  assert.equal(await page.locator("img, b").count(), 0);
  await visit(page, { syntax: "words", ruleSet: markup, locales: "en" });
  await shows(page, "[name=ruleSet] option", markup);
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

test("one mistake gives one message, in any number of locales", async () => {
  const page = await open();
  /** @type {[string, Record<string, string>][]} */
  const mistakes = [
    ["format", { format: "compact-shrot" }],
    ["format", { format: "usage/road" }],
    ["format", { syntax: "icu", format: "#.#.#" }],
    ["format", { syntax: "words", ruleSet: "spellout-ordinal-verbose" }],
    ["settings", { syntax: "java", format: "¤0", currency: "EU" }],
    ["format", { syntax: "spreadsheet", format: "yyyy-mm-dd" }],
    ["format", { syntax: "printf", format: "%s" }],
    ["settings", { notation: "fraction", denominator: "x" }],
    ["settings", { format: "unit/hour", convertFrom: "secnd" }],
    ["value", { value: "abc" }],
    ["value", { syntax: "words", value: "abc" }],
    ["value", { format: ". rounding-mode-unnecessary", value: "1.5" }],
    ["locales", { locales: "en xx de xx" }],
    ["locales", { locales: "" }],
    ["text", { text: "1,2,3x" }],
    ["options", { text: "5", min: "x" }],
    ["axis", { axisTo: "x" }],
  ];
  for (const [place, mistake] of mistakes) {
    await visit(page, { format: ".00", locales: "en de fr ru", ...mistake });
    const counts = [(await textsOf(page, ".error p")).length, (await textsOf(page, `#${place}-error p`)).length];
    assert.deepEqual(counts, [1, 1], JSON.stringify(mistake));
  }
  await visit(page, { format: ".00" });
  assert.equal(await page.locator(".error p, [aria-invalid=true]").count(), 0);
});

test("a switch of syntax converts the text, or else keeps each", async () => {
  const page = await open({ format: "currency/EUR", value: "1234.5", locales: "en" });
  const format = page.getByLabel("Format", { exact: true });
  /** @param {string} syntax */
  async function switchTo(syntax) {
    await page.getByLabel("Syntax").selectOption(syntax);
    await settled(page);
    return format.inputValue();
  }
  assert.equal(await switchTo("icu"), "¤#,##0.00");
  assert.equal(await page.getByLabel("Currency for ¤").inputValue(), "EUR");
  await shows(page, "#results td", "€1,234.50");
  await format.fill("0.0");
  assert.equal(await switchTo("skeleton"), ".0 group-off");
  await format.fill("K");
  assert.equal(await switchTo("icu"), "0.0");
  assert.match(await page.locator("#switch-note").innerText(), /could not be converted/);
  assert.equal(await switchTo("skeleton"), "K");
  await shows(page, "#results td", "1.2K");
});

test("a pattern takes a currency, or else the region's", async () => {
  const page = await open({ syntax: "icu", format: "¤#,##0.00", value: "5", locales: "en-GB" });
  await shows(page, "#results td", "£5.00");
  await page.getByLabel("Currency for ¤").fill("EUR");
  await shows(page, "#results td", "€5.00");
});

test("words have rule sets and capitals, and are read back", async () => {
  const page = await open({ value: "21", locales: "en", text: "eighty" });
  await page.getByLabel("Syntax").selectOption("words");
  await shows(page, "#results td", "twenty-one");
  await shows(page, "#parsed dd", "80");
  const ruleSets = {
    "digits-ordinal": "21st",
    "roman-upper": "XXI",
    duration: "0:21",
    "spellout-ordinal": "twenty-first",
  };
  for (const [name, text] of Object.entries(ruleSets)) {
    await page.getByLabel("Rule set").selectOption(name);
    await shows(page, "#results td", text);
  }
  await page.getByLabel("Capitals").selectOption("upper");
  await page.reload();
  await shows(page, "#results td", "TWENTY-FIRST");
});
