// Seeded calls of everything that writes a number.
import * as intlInputs from "../../oracle-cases/intl-inputs.mjs";
import * as patternInputs from "../../oracle-cases/pattern-inputs.mjs";
import * as skeletonInputs from "../../oracle-cases/skeleton-inputs.mjs";
import { LOCALES, times, words } from "../../oracle-cases/values.mjs";

/** @import { Case, Context } from "./replay.mjs" */

const json = JSON.stringify;

/** @type {(locale: string, skeleton: string) => string} */
export const formatterOf = (locale, skeleton) => `NumberFormatter.forSkeleton(${json(skeleton)}).locale("${locale}")`;

/**
 * A value of the oracles' cases, as code.
 * @param {string} value
 */
const literal = (value) => (value.endsWith("m") ? json(value.slice(0, -1)) : value);

/** @type {(kind: string, locale: string, subject: string, values: string[], method?: string) => Case[]} */
const calls = (kind, locale, subject, values, method = "format") =>
  values.map((value) => ({ kind, locale, subject, call: `it.${method}(${literal(value)})` }));

/** @type {(since: string | undefined, cases: Case[]) => Case[]} */
export const addedIn = (since, cases) => cases.map((each) => ({ ...each, since }));

/** The setters that have no stem, by the release that added them. */
const SETTERS = {
  a5168c1: [
    'symbols({ decimal: "·", group: " ", minusSign: "−" })',
    'affixes({ prefix: "in ", suffix: " net" })',
    'affixes({ negativePrefix: "(", negativeSuffix: ")" })',
    'padding({ width: 12, character: "*", position: "after-prefix" })',
    "grouping({ primary: 4, secondary: 2, minimum: 2 })",
    'arithmetic("java")',
    'substitutes({ zero: "–", nan: "n/a" })',
    "bounds({ tiny: 0.01, max: 9999 })",
    "precision(Precision.asGiven())",
    "precision(Precision.maxFraction(1).withBelowOne(Precision.maxSignificantDigits(2)))",
    'currency({ code: "USDT", symbol: "₮", fractionDigits: 3 })',
    'notation(Notation.compactCustom({ 3: "{0}K", 9: "{0} bn" }))',
    "notation(Notation.compactShort().withMaxMagnitude(6).withThreshold(1e5))",
    'unit("byte").autoPrefix("binary")',
    'unit("watt").autoPrefix("decimal")',
    'unit("day-and-hour-and-minute").convertFrom("second").omitZeroUnits()',
    'unit("mile").convertFrom("meter")',
  ],
  "25976a7": [
    "notation(Notation.scientific().outside(1e-3, 1e6).withSuperscript())",
    "notation(Notation.subscriptZeros(2))",
    "notation(Notation.radix(16))",
    "notation(Notation.compactShort().withMagnitude(6))",
    'currency("HUF").fromMinorUnits()',
    'precision(Precision.fixedFraction(2).trailingZeroDisplay("dash"))',
    "bounds({ tiny: 0.05, whole: 1000 })",
    'substitutes({ infinity: "unlimited" })',
    'unit("day-and-hour-and-minute").convertFrom("second").maxUnits(2)',
    'unit("day").unitNames({ day: { one: "{0} night", other: "{0} nights" } })',
    'unit("byte").autoPrefix("jedec", { bareSymbol: true })',
    'unit("day").unitWidth("full-name").grammaticalCase("dative")',
  ],
};

const MINI_FEATURES = [
  ["compactShort()", "compactLong()", "scientific()", "engineering()", "radix(2)"],
  ["fixedFraction(2)", "maxSignificantDigits(3)", 'increment("0.05")', "unlimited()", "integer()"],
  ['currency("EUR")', 'currency("JPY")', 'unit("kilometer")', 'unit("foot-and-inch")', 'unit("percent")'],
  ['roundingMode("half-up")', 'sign("accounting")', 'unitWidth("full-name")', 'grouping("off")', "powerOfTen(2)"],
  ["fast()"],
];

const TAGS = words(`de_DE.UTF-8 DE-at iw no zh-TW zh-HK sr-RS pt-AO en-u-nu-thai ar-EG-u-nu-latn es-419 de-XX
  en-US-u-cu-eur sr_RS@latin no-nyn es-484 deu`);

/** @param {Context} context */
function skeletonCases({ choose, allLocales }) {
  const { skeletons, plurals, units, ranges } = skeletonInputs;
  const mixtures = times(3, () => skeletons(choose)).flat();
  const everywhere = ["", "K currency/USD", "KK", "percent +!", "currency/EUR ()", "unit/hour unit-width-full-name"];
  return [
    ...[...mixtures, ...plurals()].flatMap(([[locale, skeleton], values]) => [
      ...calls("skeleton", locale, formatterOf(locale, skeleton), values),
      ...calls("parts", locale, formatterOf(locale, skeleton), values.slice(-1), "formatToParts"),
      ...calls("normal form", locale, formatterOf(locale, skeleton), [""], "toSkeleton"),
    ]),
    ...allLocales.flatMap((locale) =>
      times(2, () => choose.pick(everywhere)).flatMap((skeleton) =>
        calls("every locale", locale, formatterOf(locale, skeleton), ["-1234567.5", choose.short()]),
      ),
    ),
    ...times(3, () => units(choose))
      .flat()
      .flatMap(([[locale, skeleton], values]) => calls("unit", locale, formatterOf(locale, skeleton), values)),
    ...ranges(choose).flatMap(([[locale, skeleton, collapse, fallback], pairs]) => {
      const subject = `NumberRangeFormatter.of(${formatterOf(locale, skeleton)}).collapse("${collapse}").identityFallback("${fallback}")`;
      const ends = pairs.map((pair) => pair.replace(" ", ", "));
      return calls("range", locale, subject, ends, "formatRange");
    }),
    ...TAGS.flatMap((tag) => calls("tag", tag, formatterOf(tag, ""), ["1234567.5"])),
  ];
}

/** @param {Context} context */
function setterCases({ choose }) {
  return Object.entries(SETTERS).flatMap(([release, setters], index) => {
    const others = Object.values(SETTERS)
      .slice(0, index + 1)
      .flat();
    return addedIn(
      release,
      setters.flatMap((setter) =>
        times(25, () => {
          const locale = choose.pick(LOCALES);
          const skeleton = choose.maybe(0.6, [".0", "@@", "+!", "currency/EUR", "unit-width-full-name"]);
          const subject = `${formatterOf(locale, skeleton)}.${setter}${choose.maybe(0.4, others).replace(/^./, ".$&")}`;
          return calls("setters", locale, subject, choose.values(5));
        }).flat(),
      ),
    );
  });
}

/** @param {Context} context */
function patternCases({ choose }) {
  return [
    ...times(3, () => patternInputs.patterns(choose))
      .flat()
      .flatMap(([[locale, pattern, currency], values]) => [
        ...calls("pattern", locale, `fromPattern(${json(pattern)}, ${json({ currency })}).locale("${locale}")`, values),
        ...calls("toPattern", locale, `new DecimalFormat(${json(pattern)}, "${locale}")`, [""], "toPattern"),
      ]),
    ...patternInputs.javaPatterns(choose).flatMap(([[locale, pattern, mode], values]) => {
      const subject = `fromPattern(${json(pattern)}, { dialect: "java" }).roundingMode("${mode}").locale("${locale}")`;
      return calls("Java pattern", locale, subject, values);
    }),
    ...patternInputs.setters().flatMap(([[locale, pattern, setter, argument], values]) => {
      const made = `new DecimalFormat(${json(pattern)}, "${locale}")`;
      return calls("DecimalFormat", locale, `((it) => (it.${setter}(${json(argument)}), it))(${made})`, values);
    }),
  ];
}

/** @param {Context} context */
function wordCases({ choose }) {
  const values = () => [choose.int(0, 20), choose.int(21, 2100), -choose.int(1, 1e7), choose.int(1, 999) / 4];
  return LOCALES.flatMap((locale) =>
    ["spellout", "ordinal", "duration"].flatMap((factory) => {
      const subject = `RuleBasedFormatter.${factory}("${locale}")`;
      const some = times(3, values).flat().map(String);
      const written = some.map((value) => `it.format(${value})`);
      return [...calls(factory, locale, subject, some), ...calls("words read back", locale, subject, written, "parse")];
    }),
  );
}

/** @param {Context} context */
function intlOptionCases({ choose }) {
  return intlInputs.intl().flatMap(([[, options], values]) => {
    const locale = choose.pick(LOCALES);
    const dropIn = `new (load("intl").NumberFormat)("${locale}", ${json(options)})`;
    const mapped = calls("fromIntlOptions", locale, `fromIntlOptions(${json(options)}).locale("${locale}")`, values);
    return [
      ...mapped,
      ...addedIn("25976a7", [
        ...calls("intl", locale, dropIn, [...values, ...choose.values(3)]),
        ...calls("intl", locale, dropIn, choose.values(1), "formatToParts"),
        ...calls("intl", locale, dropIn, [`${choose.short()}, ${choose.short()}`], "formatRange"),
        ...calls("intl", locale, dropIn, [""], "resolvedOptions"),
      ]),
    ];
  });
}

/** @param {Context} context */
function miniCases({ choose, allLocales }) {
  const withModules = LOCALES.filter((locale) => allLocales.includes(locale));
  return times(400, () => {
    const locale = choose.pick(withModules);
    const data = ["", "/units", "/currency-names"].map((section) => `load("locale-data/${locale}${section}")`);
    const features = MINI_FEATURES.map((group) => choose.maybe(0.5, group)).filter(Boolean);
    const list = [`[${data.join(", ")}].map((it) => it.default ?? it)`, ...features.map((each) => `mini.${each}`)];
    const subject = `((mini) => ({ format: mini.createFormat(${list.join(", ")}) }))(load("core/mini"))`;
    return calls("mini", locale, subject, choose.values(4));
  }).flat();
}

/** @param {Context} context */
function descriptionCases({ choose }) {
  return times(300, () => {
    const locale = choose.pick(LOCALES);
    const skeleton = choose.pick(["", "K", "KK currency/USD", "%x100", ".0 unit/meter usage/road", "E0", "() @@"]);
    const formatter = formatterOf(locale, skeleton);
    const step = Number(choose.pick(words("0.025 0.1 5 250 2e4 5e5 1.5e9")));
    const first = choose.int(-2, 20);
    const ticks = [0, 1, 2, 3].map((index) => (first + index) * step);
    return [
      ...calls("describe", locale, formatter, choose.values(2), "describe"),
      ...calls("resolvedOptions", locale, formatter, [""], "resolvedOptions"),
      ...calls("forValues", locale, `forValues(${formatter}, ${json(ticks)})`, ticks.map(String)),
    ];
  }).flat();
}

/** @param {Context} context */
export const formatCases = (context) => [
  ...[skeletonCases, setterCases, patternCases, wordCases, intlOptionCases].flatMap((make) => make(context)),
  ...addedIn("25976a7", [...miniCases(context), ...descriptionCases(context)]),
];
