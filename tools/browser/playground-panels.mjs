// The parser, the axis and the input field.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open, picture, settled, shows, textsOf, visit } from "./playground-page.mjs";

test("each mode and option of the parser changes what is read", async () => {
  const page = await open({ locales: "en" });
  await page.getByText("Parser options", { exact: true }).press("Enter");
  const reading = async () => (await textsOf(page, "#parsed dd"))[0];
  /** @type {[string, string | true, string, string | undefined, string | undefined][]} */
  const cases = [
    ["Mode", "loose", "about 12 apples", undefined, "12"],
    ["Mode", "strict", "5", "5", undefined],
    ["Decimal mark", "either", "15,40", undefined, "15.4"],
    ["A fraction is", "true", "5", "5", undefined],
    ["Words like 1.5M", "true", "$1.5M", undefined, "1500000"],
    ["Exponents", "false", "1e5", "100000", undefined],
    ["Minimum", "6", "5", "5", undefined],
    ["Maximum", "4", "5", "5", undefined],
    ["Negative marks", "▲, DR", "5 DR", undefined, "-5"],
    ["Positive marks", "CR", "5 CR", undefined, "5"],
    ["Aliases", "bucks", "5 bucks", undefined, "5"],
    ["Whole numbers only", true, "1.5", "1.5", undefined],
    ["Round as the format does", true, "1.239", "1.239", "1.24"],
    ["Letter case counts", true, "usd 5", "5", undefined],
    ["Keep trailing zeros", true, "1.50", "1.5", "1.50"],
  ];
  for (const [label, choice, text, before, after] of cases) {
    await visit(page, { format: "currency/USD", locales: "en", text });
    assert.equal(await reading(), before, label);
    const control = page.locator("label", { hasText: new RegExp(`^\\s*${label}`) }).locator("input, select");
    if (choice === true) await control.check();
    else if (await control.evaluate((node) => node.tagName === "SELECT")) await control.selectOption(choice);
    else await control.fill(choice);
    assert.equal(await reading(), after, label);
  }
  await page.reload();
  await shows(page, "#parsed dd", "1.50");
  assert.ok(await page.getByLabel("Keep trailing zeros").isVisible());
  await picture(page, "options");
});

test("a text that only some locales read is no mistake", async () => {
  const page = await open({ format: "", locales: "en de ja", text: "15,40" });
  assert.deepEqual(await textsOf(page, "#parsed dd"), ["not read", "15.4", "not read"]);
  assert.deepEqual(await textsOf(page, ".error p"), []);
  assert.match(await page.locator("#parsed-note").innerText(), /^In en: .* Also refused in ja\.$/);
});

test("the axis has labels that tell its ticks apart", async () => {
  const page = await open({ format: "K", locales: "en de", axisFrom: "1000000" });
  await page.getByLabel("To", { exact: true }).fill("1200000");
  assert.deepEqual(await textsOf(page, "#ticks th"), ["1.20M", "1.15M", "1.10M", "1.05M", "1.00M"]);
  assert.deepEqual(await textsOf(page, "#ticks bdi:not(th *)"), ["1.2M", "1.2M", "1.1M", "1M", "1M"]);
  await page.getByLabel("Shown for").selectOption("de");
  await shows(page, "#ticks th", "1,20\u00a0Mio.");
});

test("the field is tidied as it is typed in, and follows the format", async () => {
  const page = await open({ format: "currency/USD", locales: "en de" });
  const field = page.getByLabel("Type or paste a number");
  const marked = () =>
    page.evaluate("field.value.slice(0, field.selectionStart) + `|` + field.value.slice(field.selectionStart)");
  await field.pressSequentially("1234.5");
  for (const key of ["Home", "9", "x"]) await page.keyboard.press(key);
  assert.equal(await marked(), "$9|1,234.5");
  await shows(page, "#field-value", '"91234.5"');

  for (const format of ["@", "scale/12", ".00"]) {
    await page.getByLabel("Format", { exact: true }).fill(format);
    await shows(page, "#skeleton", format);
    assert.equal(await field.isDisabled(), format === "scale/12");
  }
  await page.getByLabel("Shown for").selectOption("de");
  await shows(page, "#ticks th", "2.000.000,00");
  assert.equal(await field.inputValue(), "91.234,50");
});

test("the field parses pasted text, and can be a till", async () => {
  const page = await open({ format: "currency/USD", locales: "en" });
  const field = page.getByLabel("Type or paste a number");
  await page.evaluate('navigator.clipboard.writeText("(USD 1,234.50)")');
  await field.press("ControlOrMeta+V");
  assert.equal(await field.inputValue(), "-$1,234.50");
  await page.getByLabel("as on a till").check();
  await settled(page);
  await field.clear();
  await field.pressSequentially("2595");
  await shows(page, "#field-value", '"25.95"');
});
