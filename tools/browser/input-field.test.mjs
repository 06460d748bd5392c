// The number field, under real keys.
import assert from "node:assert/strict";
import { test } from "node:test";
import { NumberFormatter, NumberParser } from "@digitsmith/core";
import { createRandom } from "../random.mjs";
import { LOCALES, act, pageErrors, run, setUp, state } from "./field-page.mjs";

const EUROS = { locale: "de", skeleton: "currency/EUR" };
const ACCOUNTING = { skeleton: "currency/USD sign-accounting" };
const TILL = { entry: "till" };
const UNDO = "press ControlOrMeta+Z";

/** @type {[setting: object, before: string, actions: string, after: string, value: string | null][]} */
const ROWS = [
  [{}, "$1^,234", "press Delete", "$1^34", "134"],
  [{}, "$1,^234", "press Backspace", "$^234", "234"],
  [{}, "$1,234^", "press Backspace", "$123^", "123"],
  [{}, "$12^.00", "type .34", "$12.34^", "12.34"],
  [{}, "$1.23^", "type 9", "$1.23^", "1.23"],
  [{}, "$12^", "paste 00", "$1,200^", "1200"],
  [{}, "", "paste 1,234.567; leave", "$1,234.57", "1234.57"],
  [{}, "", "type 007; leave", "$7.00", "7"],
  [{}, "", "type 5d", "$5^", "5"],
  [{}, "", "type 1,234.5; leave", "$1,234.50", "1234.5"],
  [{}, "", "type 85,5; leave", "$85.50", "85.5"],
  [EUROS, "", "type 12.5; leave", "12,50 €", "12.5"],
  [EUROS, "", "type 1.234; leave", "1.234,00 €", "1234"],
  [{ locale: "zh", skeleton: ".00" }, "", "compose 19。10; leave", "19.10", "19.1"],
  [ACCOUNTING, "($5^)", "press Backspace", "-^", null],
  [{ skeleton: "precision-integer" }, "", "type 1234.56; leave", "1,234", "1234"],
  [{}, "$1,234^", `type 5; ${UNDO}`, "$1,234^", "1234"],
  [{ maxIntegerDigits: 4 }, "", "type 123456", "$1,234^", "1234"],
  [TILL, "", "type 2595", "$25.95^", "25.95"],
  [{ step: "0.1", max: "0.3" }, "$0.10^", "press ArrowUp ArrowUp ArrowUp", "$0.30^", "0.3"],

  // Selections
  [{}, "$1,^234^,567", "type 9", "$19^,567", "19567"],
  [{}, "$1,^234^,567", "type x", "$1,^234^,567", "1234567"],
  [{}, "$1,^234^,567", "press ControlOrMeta+X", "$1^,567", "1567"],
  [{}, "$^5^", "type 5", "$5^", "5"],
  [{}, "^-$5^", "type 7", "$7^", "7"],
  [{}, "^-$5^", "press Delete", "^", null],
  // Signs and affixes
  [{}, "$5^", "type -", "-$5^", "-5"],
  [{}, "-$^5", "press Backspace", "$^5", "5"],
  [ACCOUNTING, "($15)^", "press Backspace", "($1^)", "-1"],
  [{}, "", "type -; leave", "", null],
  [{}, "", "type -0; leave", "$0.00", "0"],
  [EUROS, "", "type 12345; press End Backspace", "1.234^ €", "1234"],
  [EUROS, "", "type 12; press End; type 3", "123^ €", "123"],
  [{ skeleton: "%x100 .#" }, "", "type 12.55", "12.5^%", "0.125"],
  [{ skeleton: "K" }, "", "type 1234; leave", "1.2K", "1200"],
  [{ skeleton: "K" }, "", "type 1234; leave; enter; press End; type 0", "12,000^", "12000"],
  // Text that arrives whole
  [{}, "", "paste ($1,234.50)", "-$1,234.50^", "-1234.5"],
  [{}, "$5^", "paste 100\n200", "$5^", "5"],
  [{}, "$5^", "paste 1.5k", "$5^", "5"],
  [{ hasParser: true }, "$5^", "paste USD 1.5k", "$1,500.00^", "1500"],
  [{}, "$5^", "drop 1.234,5", "$1,234.5^", "1234.5"],
  [{}, "$5^", "autofill 1234.5", "$1,234.5^", "1234.5"],
  [{}, "$5^", "autofill Smith", "^$5^", "5"],
  [{}, "$1,234^", "insert 5", "$12,345^", "12345"],
  // Undo and redo
  [{}, "$1^,234", `press Delete; paste 00; ${UNDO}; ${UNDO}; ${UNDO}`, "$1^,234", "1234"],
  [{}, "$1^", `type 23; ${UNDO}; ${UNDO}; press ControlOrMeta+Shift+Z`, "$12^", "12"],
  // Input methods and scripts
  [{ locale: "ja", skeleton: "currency/JPY" }, "", "compose ー１２３４", "-￥1,234^", "-1234"],
  [{ locale: "zh", skeleton: ".00" }, "", "type 19; compose 。; type 1", "19.1^", "19.1"],
  [{ locale: "ko", skeleton: "" }, "1^2", "compose 만; type 5", "15^2", "152"],
  [{ locale: "zh", skeleton: "" }, "", "compose 1万", "^", null],
  [
    { locale: "ar-EG", skeleton: "currency/EGP", attributes: "dir=rtl" },
    "",
    "type -12٣٤.5",
    "-١٬٢٣٤٫٥^ ج.م.",
    "-1234.5",
  ],
  [
    { locale: "he", skeleton: "currency/ILS", attributes: "dir=rtl" },
    "",
    "type 1234; press Backspace",
    "123^ ₪",
    "123",
  ],
  // The till and the arrows
  [TILL, "", "type 2595; press Backspace", "$2.59^", "2.59"],
  [TILL, "", "type 5; press Backspace", "^", null],
  [{ step: 1 }, "", "press ArrowDown", "-$1.00^", "-1"],
  [{ step: 1, max: 5 }, "$9^", "press ArrowUp", "$9.00^", "9"],
  [{ step: 1, attributes: "readonly value=1" }, "", "press ArrowUp; paste 5; leave", "$1.00", "1"],
];

for (const [setting, before, actions, after, value] of ROWS) {
  test(`${JSON.stringify(setting)} ${before}: ${JSON.stringify(actions)}`, async () => {
    await setUp(setting, before);
    await act(actions);
    assert.deepEqual(await state(), [after, value]);
  });
}

test("onValue hears each of the user's changes once, and none of the page's", async () => {
  await setUp({ value: 7 });
  await act("press ControlOrMeta+A; type 1.0x5; leave");
  await run("field.setValue(3.456)");
  assert.deepEqual(
    [await run("heard"), await state()],
    [
      ["1", "1.05"],
      ["$3.46", "3.46"],
    ],
  );
});

test("the page can hand the value back while the user types", async () => {
  await setUp({});
  await act("type 1.0");
  await run("field.setValue(1)");
  assert.deepEqual(await state(), ["$1.0^", "1"]);
});

test("leaving sends one change event, if the value has changed", async () => {
  await setUp({});
  await act("type 1234; leave; enter; leave; enter; press ControlOrMeta+A; paste 5; leave");
  assert.deepEqual(await run("changes"), ["1234", "5"]);
});

test("another formatter keeps the value, or says how it was rounded", async () => {
  await setUp({ value: "1234.56" });
  await act("leave");
  await run('field.setFormatter(formatterOf("de", "currency/EUR"))');
  assert.deepEqual(await state(), ["1.234,56 €", "1234.56"]);
  await run('field.setFormatter(formatterOf("en", "currency/JPY"))');
  assert.deepEqual([await state(), await run("heard")], [["¥1,235", "1235"], ["1235"]]);
});

test("a form submits the plain value, and not one that is out of range", async () => {
  await setUp({ ...EUROS, min: 10, max: "2000" });
  await act("type 5; press Enter");
  assert.deepEqual(await state(), ["5,00^ €", "5"]);
  assert.deepEqual(await run("[sent, input.validationMessage, input.ariaInvalid]"), [[], "≥ 10,00\u00a0€", "true"]);
  await act("press ControlOrMeta+A; type 1234,5; press Enter");
  assert.deepEqual(await run("[sent, input.validity.valid, input.ariaInvalid]"), [["1234.5"], true, null]);
});

test("the first text is a plain value or the formatter's own, and a reset goes back to it", async () => {
  await setUp({ locale: "de", skeleton: "", attributes: "value=1.234" });
  assert.equal(await run("field.value"), "1234");
  await setUp({ ...EUROS, attributes: "value=1234.5" });
  await act("press ControlOrMeta+A; type 7; leave");
  await run("form.reset(); new Promise((resolve) => setTimeout(resolve))");
  assert.deepEqual(
    [await state(), await run("heard")],
    [
      ["1.234,50 €", "1234.5"],
      ["7", "1234.5"],
    ],
  );
});

test("the attributes fit the options, spare the page's own, and go with the field", async () => {
  const attributes = () => run("Object.fromEntries([...input.attributes].map(({ name, value }) => [name, value]))");
  await setUp({});
  assert.deepEqual(await attributes(), { name: "amount", inputmode: "decimal" });
  await setUp({ value: 5, step: 1, min: 0, attributes: "inputmode=tel" });
  const aria = { role: "spinbutton", "aria-valuemin": "0", "aria-valuenow": "5", "aria-valuetext": "$5.00" };
  assert.deepEqual(await attributes(), { name: "amount", inputmode: "tel", ...aria });
  await run("field.destroy()");
  await act("press End; type x");
  assert.deepEqual([await attributes(), await state()], [{ name: "amount", inputmode: "tel" }, ["$5.00x^", "5"]]);
});

test("what cannot be a field is refused", async () => {
  await setUp({});
  for (const call of [
    'bindNumberField(null, formatterOf("en", ""))',
    'bindNumberField(Object.assign(document.createElement("input"), { type: "number" }), formatterOf("en", ""))',
    "bindNumberField(input, String)",
    'bindNumberField(input, formatterOf("en", ""), { onvalue() {} })',
    'bindNumberField(input, formatterOf("en", ""), { min: 2, max: 1 })',
    'bindNumberField(input, formatterOf("en", ""), { step: 0 })',
    'bindNumberField(input, formatterOf("en", "@@"), { entry: "till" })',
    "field.setValue(NaN)",
  ])
    assert.equal(await run(`try { ${call} } catch (error) { error.code }`), "INVALID_ARGUMENT", call);
});

test("after random editing in any locale, the value is what the text shows", async () => {
  const random = createRandom(Number(process.env.SEED ?? 1));
  const skeletons = ["", ".00", ".", "currency/EUR", "currency/JPY ()", "currency/CVE", "%x100 .#", "+! .0 ,_", "@@@"];
  const actions = [
    ...[..."12345670.,- x"].map((key) => `type ${key}`),
    ..."Backspace Delete ArrowLeft ArrowRight Home End ArrowUp Shift+ArrowLeft ControlOrMeta+A ControlOrMeta+Z ControlOrMeta+Backspace"
      .split(" ")
      .map((key) => `press ${key}`),
    ...["type 4321", "paste 00", "paste 1,234.567", "paste (5)", "compose ５。７", "leave; enter"],
  ];
  for (const locale of LOCALES) {
    const skeleton = random.pick(skeletons);
    const formatter = NumberFormatter.forSkeleton(skeleton).locale(locale);
    const parser = NumberParser.of(formatter);
    const { digits } = formatter.resolvedOptions().symbols;
    await setUp({ locale, skeleton, step: 1 });
    /** @type {string[]} */
    const taken = [];
    for (let count = process.env.SWEEP ? 400 : 25; count >= 0; count--) {
      taken.push(count ? random.pick(actions) : "leave");
      await act(taken[taken.length - 1]);
      const [text, value, heard] = await run("[input.value, field.value, heard.at(-1) ?? null]");
      const message = `${locale} ${skeleton}: ${taken.join("; ")} gives ${text}`;
      const shown = digits.some((digit) => text.includes(digit)) ? parser.parseDecimal(text) : null;
      assert.deepEqual([value, heard, pageErrors], [shown, shown, []], message);
      if (!count) assert.equal(text, value === null ? "" : formatter.format(value), message);
    }
  }
});
