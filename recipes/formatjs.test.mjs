import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { install } from "digitsmith/intl";
import { addSkeletons, withSkeletons } from "digitsmith/intl/formatjs";
import { IntlMessageFormat } from "intl-messageformat";
import { createIntl, createIntlCache } from "react-intl";
import { readPage, rowsWith } from "./manual.mjs";

const MessageFormat = withSkeletons(IntlMessageFormat);

/** @param {unknown} error */
function rethrow(error) {
  throw error;
}

/** @type {Record<string, (message: unknown, locale: string, values: object) => string>} */
const WAYS = {
  withSkeletons: (message, locale, values) => new MessageFormat(message, locale).format(values),
  addSkeletons: (message, locale, values) =>
    addSkeletons(createIntl({ locale, messages: { message }, onError: rethrow })).formatMessage(
      { id: "message" },
      values,
    ),
};

const pages = readdirSync(new URL("../docs", import.meta.url)).filter((name) => name.endsWith(".md"));
const examples = pages
  .flatMap((name) => rowsWith("Skeleton", readPage(name)))
  .filter(({ Skeleton, Text }) => Skeleton && Skeleton !== "none" && Text);

for (const [name, format] of Object.entries(WAYS)) {
  test(`${name} gives the manual's text for each of its ${examples.length} skeletons`, () => {
    assert.ok(examples.length >= 51);
    for (const { Skeleton, Locale = "en-US", Value, Text } of examples) {
      const text = format(`{n, number, ::${Skeleton}}`, Locale, { n: Number(Value) });
      assert.equal(text.replace(/[\u00a0\u2009\u202f]/g, " "), Text, Skeleton);
    }
  });

  test(`${name} changes what the page says, and the page's remedy undoes it`, () => {
    for (const row of rowsWith("FormatJS gives", readPage("recipes.md"))) {
      const values = { n: Number(row.Value) };
      assert.equal(new IntlMessageFormat(row.Message, "en").format(values), row["FormatJS gives"]);
      assert.equal(format(row.Message, "en", values), row.Now);
      assert.equal(format(`{n, number, ${row["To keep the old text"]}}`, "en", values), row["FormatJS gives"]);
    }
  });

  test(`${name} reaches skeletons inside plurals, selects and tags`, () => {
    const message = "{kind, select, a {{n, plural, other {<b>{n, number, ::permille}</b>}}} other {-}}";
    assert.equal(
      format(message, "en", { kind: "a", n: 5, b: (/** @type {string[]} */ chunks) => `[${chunks}]` }),
      "[5‰]",
    );
  });

  test(`${name} takes a compiled message, scales once, and leaves it as it was`, () => {
    const ast = new IntlMessageFormat("{n, number, ::scale/100 permille} {d, date, ::yMMM}", "en").getAst();
    const before = structuredClone(ast);
    assert.equal(format(ast, "en", { n: 0.07, d: new Date(2024, 4, 15) }), "7‰ May 2024");
    assert.deepEqual(ast, before);
  });

  test(`${name} loses no digit`, () => {
    const values = { n: "12345678901234567.891" };
    assert.equal(format("{n, number, ::scale/10 .00}", "en", values), "123,456,789,012,345,678.91");
  });

  test(`${name} writes what FormatJS writes for a value that is no number`, () => {
    const message = "{n, number, ::.00}";
    for (const n of [null, undefined, "", " ", "abc", "0x10", true, [7], new Date(5), { valueOf: () => 2.5 }, {}])
      assert.equal(format(message, "de", { n }), new IntlMessageFormat(message, "de").format({ n }));
  });

  test(`${name} leaves dates, times and named styles to FormatJS`, () => {
    const message = "{d, date, ::yMMMMd} {d, time, ::jmm} {d, date, short} {n, number, percent} {n, number}";
    const values = { d: new Date(2024, 4, 15, 13, 5), n: 0.12345 };
    for (const locale of ["en", "de"])
      assert.equal(format(message, locale, values), new IntlMessageFormat(message, locale).format(values));
  });
}

test("a locale without data falls back, at last to the default locale of install", () => {
  /** @param {string | string[]} locales */
  const textOf = (locales) => new MessageFormat("{n, number, ::.00}", locales).format({ n: 1.5 });
  assert.deepEqual(["xx", ["xx", "de"], "de-u-nu-none"].map(textOf), ["1.50", "1,50", "1,50"]);
  const uninstall = install({ defaultLocale: "fr" });
  assert.equal(textOf("xx"), "1,50");
  uninstall();
});

test("a misspelt stem is refused when the message is made", () => {
  assert.throws(() => new MessageFormat("{n, number, ::compact-shrot}", "en"), { code: "SKELETON_SYNTAX" });
});

test("an object that shares its cache with an adapted one keeps FormatJS's meaning", () => {
  const [config, cache] = [{ locale: "en", messages: { share: "{n, number, ::percent}" } }, createIntlCache()];
  const texts = [addSkeletons(createIntl(config, cache)), createIntl(config, cache)].map((intl) =>
    intl.formatMessage({ id: "share" }, { n: 2 }),
  );
  assert.deepEqual(texts, ["2%", "200%"]);
});

test("other arguments are refused", () => {
  assert.throws(() => withSkeletons(/** @type {never} */ ({})), { code: "INVALID_ARGUMENT" });
  assert.throws(() => addSkeletons(IntlMessageFormat), { code: "INVALID_ARGUMENT" });
});
