import { compile } from "@digitsmith/compiler";
import { NumberFormatter, matchLocale } from "@digitsmith/core";
import { availableLocales } from "@digitsmith/locale-data";
import { DecimalFormat } from "@digitsmith/pattern-compat";
import { sampleOf } from "../../../tools/sweep";
import { evaluate, load } from "./load";

describe("a compiled format", () => {
  const formats = { price: "currency/EUR", views: "compact-short", cell: { spreadsheet: "0;[Red]-0" } };
  const { locales, price, views, cell } = load(formats, ["en", "de", "fr"], { currencies: ["USD", "jpy"] });

  test("has a bound format, and the locale that it picked", () => {
    expect([1234.5, -1].map(price.locale("de").format)).toEqual(["1.234,50\u00a0€", "-1,00\u00a0€"]);
    expect(views.locale(["en-GB"]).format(1500)).toBe("1.5K");
    expect(views.locale("de-AT").resolvedLocale()).toBe("de");
    expect(locales).toEqual(["en", "de", "fr"]);
    expect([1, -1].map(cell.locale("en").colorOf)).toEqual([undefined, "red"]);
  });

  test("is made once for each locale", () => expect(views.locale("de-AT")).toBe(views.locale(["de"])));

  test("takes the compiled currencies and its own, and no other", () => {
    expect(price.currency("JPY").locale("en").format(1234.5)).toBe("¥1,234");
    expect(price.currency("usd").currency("EUR").locale("en").format(1)).toBe("€1.00");
    for (const code of ["GBP", "constructor", undefined])
      expect(() => price.currency(code)).toFailWith("INVALID_ARGUMENT", /EUR, USD, JPY/);
    expect(views.currency).toBeUndefined();
  });

  test("keeps a pattern's regional currency until another is asked for", () => {
    const { sum } = load({ sum: { pattern: "¤0.00" } }, ["en-US"], { currencies: ["GBP"] });
    expect([sum, sum.currency("GBP")].map((each) => each.locale("en").format(1))).toEqual(["$1.00", "£1.00"]);
  });

  test("tells a number field what its digits look like", () => {
    const { share, bytes } = load({ share: "%x100 .0#", bytes: { unit: "byte", autoPrefix: "binary" } }, [
      "es",
      "ar-EG",
    ]);
    const spanish = { decimal: ",", group: ".", grouping: [3, 3, 2] };
    expect(share.locale("es").layout).toMatchObject({ ...spanish, fraction: [1, 2], shift: 2 });
    expect(bytes.locale("es").layout).toEqual({ ...spanish, fraction: [0, 1e8] });
    expect(share.locale("ar-EG").layout.digits.join("")).toBe("٠١٢٣٤٥٦٧٨٩");
  });
});

describe("matching", () => {
  const TAGS =
    `en-US en-UK en-826 eng-GBR en-Latn-IN en-419 de_AT deu ger-CH iw iw-IL in no nb-NO nn no-NO-NY tl sh sh-BA mo
    zh-CN zh-SG zh-TW zh-HK zh-MO zh-US zh-Hans-HK zh-Hant-CN zh-Latn-TW zh_HK_#Hans sr-RS sr-ME sr-CS sr_RS@latin
    sr_RS.UTF-8@latin en-GB-oed es-MX es-JP es-ES pt-BR pt-AO pt-FR ca-ES-valencia en-US-u-nu-thai en_US_#u-nu-thai
    en-x-gb EN-gb de_DE@euro de-Cyrl xx xx-DE und * constructor __proto__ C`.split(/\s+/);
  const LISTS = [
    [],
    "",
    null,
    undefined,
    ["xx", null, 5, "de-AT", "en"],
    [new Intl.Locale("pt-PT")],
    new Intl.Locale("zh-Hant"),
    "xx, ja;q=0.9, iw;q=0.5",
    "en;q=0.3,de;q=0.8, es ; q=0.8",
    "de;q=0, en;q=x,pl;Q=0.1",
    ["de;q=0.1", "en"],
  ];

  test.each([
    ["en de pl"],
    ["fr en-US en-GB es es-419 pt-BR pt-PT de-CH de"],
    ["ja zh-CN zh-TW zh-HK sr sr-Latn iw nb no fil ca-ES-valencia ca ro"],
    ["ja zh-Hant sr-Latn-BA en-IN nn id"],
    [sampleOf(availableLocales(), 12).join(" ")],
  ])("agrees with matchLocale, case %#", (list) => {
    const supported = list.split(" ");
    const { plain } = load({ plain: "" }, supported);
    const requests = [...TAGS, ...LISTS, ...sampleOf(availableLocales(), 60)];
    const differences = requests
      .map((request) => [request, plain.locale(request).resolvedLocale(), matchLocale(request, supported)])
      .filter(([, actual, expected]) => actual !== expected);
    expect(differences).toEqual([]);
  });

  test("takes no subtag for a field of Object.prototype", () => {
    expect(load({ plain: "" }, ["de", "en"]).plain.locale("en-constructor").resolvedLocale()).toBe("en");
  });

  test("refuses what is neither a locale nor a list, as matchLocale does", () => {
    const { plain } = load({ plain: "" });
    for (const request of [5, {}, true]) {
      expect(() => matchLocale(request, ["en"])).toFailWith("INVALID_LOCALE");
      expect(() => plain.locale(request)).toFailWith("INVALID_LOCALE");
    }
  });
});

describe("the compiler", () => {
  test.each([
    ["compact-shrot", "SKELETON_SYNTAX", "compact-short"],
    ["unit/kilometre", "SKELETON_SYNTAX", "kilometer"],
    [{ unit: "kilometre" }, "INVALID_ARGUMENT", "kilometer"],
    [{ unit: "meter", usage: "raod" }, "INVALID_ARGUMENT", "road"],
    [{ substitute: {} }, "INVALID_ARGUMENT", "substitutes"],
  ])("names the key and the nearest spelling for %j", (entry, code, nearest) => {
    const message = RegExp(`"second".*Did you mean "(unit/)?${nearest}"`);
    expect(() => compile({ first: "", second: entry }, { locales: ["en"] })).toFailWith(code, message);
  });

  test.each([
    ["dee", "de"],
    ["pt-BRR", "pt-BR"],
    ["en-GP1", "en-G"],
    ["zh-Hanz", "zh-Han"],
    ["de-YY", "de-"],
  ])("refuses the locale %s", (tag, nearest) => {
    expect(() => compile({}, { locales: ["en", tag] })).toFailWith(
      "INVALID_LOCALE",
      RegExp(`Did you mean "${nearest}`),
    );
  });

  test("refuses bad options, and settings that fit together in no locale", () => {
    for (const options of [
      undefined,
      {},
      { locales: [] },
      { locales: "en" },
      { locales: ["en"], currencies: ["EURO"] },
    ])
      expect(() => compile({}, options)).toFailWith("INVALID_ARGUMENT");
    expect(() => compile({ sum: { fromMinorUnits: true } }, { locales: ["en"] })).toFailWith(
      "INVALID_ARGUMENT",
      /"sum"/,
    );
    const old = new DecimalFormat("0.00", "en");
    expect(() => compile({ old }, { locales: ["en"] })).toFailWith("INVALID_ARGUMENT", /"old"/);
    expect(() => compile({}, { locales: ["hi", "hi-u-nu-deva"] })).toFailWith("INVALID_LOCALE", /never be picked/);
    expect(() => compile({ locales: "" }, { locales: ["en"] })).toFailWith("INVALID_ARGUMENT", /another key/);
  });

  test("warns of settings that fit in only some locales, where the format throws as the builder does", () => {
    const sum = NumberFormatter.with().currency("regional").fromMinorUnits();
    const { code, notes } = compile({ sum }, { locales: ["en-US", "de"] });
    expect(notes).toEqual([expect.stringMatching(/"sum".*throws in "de"/)]);
    expect(evaluate(code).sum.locale("en").format(150)).toBe("$1.50");
    for (const format of [sum, evaluate(code).sum])
      expect(() => format.locale("de").format(1)).toFailWith("INVALID_ARGUMENT", /no minor unit/);
  });

  test("never makes code of a key or a text", () => {
    const text = "\"'`${fail()}`*/</script>\\\n\u2028$&";
    const keys = ["my-key", "class", "default", "fail", "match", "format1", "Math", "1", "", "größe", text];
    const affixes = { suffix: text };
    for (const entry of [{ affixes }, { affixes, padding: { width: 1 } }]) {
      const compiled = load(Object.fromEntries(keys.map((key) => [key, entry])));
      expect(keys.map((key) => compiled[key].locale("en").format(5))).toEqual(keys.map(() => `5${text}`));
    }
  });

  test("gives the same text for a skeleton and its chain, and passes over $schema", () => {
    const options = { locales: ["en", "de"] };
    const chain = NumberFormatter.withLocale("fr").currency("EUR");
    expect(compile({ $schema: "./schema.json", price: "currency/EUR" }, options)).toEqual(
      compile({ price: chain }, options),
    );
  });

  test("imports by the names of either kind of installation, and says so", () => {
    const road = { road: "unit/meter usage/road" };
    const whole = compile(road, { locales: ["de"], packageName: "digitsmith" });
    expect(whole.code.match(/(?<=from ").*(?=")/g).sort()).toEqual([
      "digitsmith/locale-data/de",
      "digitsmith/locale-data/de/units",
      "digitsmith/mini",
    ]);
    expect(whole.notes).toEqual([expect.stringMatching(/"road".*digitsmith\/mini/)]);
    expect(compile(road, { locales: ["de"] }).code).toContain('from "@digitsmith/core/mini"');
  });
});
