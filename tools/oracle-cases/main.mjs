// Usage: npm run oracle-cases -- ORACLE_FOLDER
// Asks ICU, Intl and the JDK, and writes cases/. Digitsmith itself is never asked.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { intl, parts } from "./intl-inputs.mjs";
import { javaPatterns, patterns, setters, spelled } from "./pattern-inputs.mjs";
import { normalForms, plurals, ranges, skeletons, units } from "./skeleton-inputs.mjs";
import { createChooser, valueOf } from "./values.mjs";

/** @import { Chooser, Input } from "./values.mjs" */

const [folder = "../shared/oracle"] = process.argv.slice(2);
const icu = await import(pathToFileURL(resolve(folder, "icu.mjs")).href);

/** @param {() => string} ask */
function nullIfRefused(ask) {
  try {
    return ask();
  } catch (error) {
    if (!(/** @type {NodeJS.ErrnoException} */ (error).code?.startsWith("U_"))) throw error;
    return null;
  }
}

/**
 * Gives undefined, which drops the case, where ICU has one text for a double and another for the same decimal.
 * @param {number | string} value
 * @param {(value: number | string) => string} format
 */
function consistent(value, format) {
  const text = nullIfRefused(() => format(value));
  return !value || !Number.isFinite(value) || text === nullIfRefused(() => format(String(value))) ? text : undefined;
}

/** @type {(args: string[], value: string) => string | null | undefined} */
function bySkeleton([locale, skeleton], value) {
  const text = consistent(valueOf(value), (each) => icu.format(locale, skeleton, each));
  if (!text || !skeleton.includes("full-name")) return text;
  // ICU drops the sign where a name says the number itself, and can write a currency's symbol beside its name.
  /** @type {{ field: string }[]} */
  const spans = icu.fields(locale, skeleton, valueOf(value));
  const fields = spans.map(({ field }) => field);
  const losesSign = !fields.includes("integer") && (value.startsWith("-") || skeleton.includes("+"));
  return losesSign || fields.filter((field) => field === "currency").length > 1 ? undefined : text;
}

/** @type {(locale: string, pattern: string, setter: unknown[] | false, value: string) => string | null | undefined} */
const byPattern = (locale, pattern, setter, value) =>
  consistent(valueOf(value), (each) => icu.formatPattern(locale, pattern, each, setter ? [setter] : []));

/** @type {(args: string[], value: string) => string} */
const javaQuestion = ([locale, pattern, mode], value) =>
  [locale, pattern, mode.toUpperCase().replace("-", "_"), value].join("\t");

/**
 * One run of the JDK answers all the inputs.
 * @param {Input[]} inputs
 * @returns {(args: string[], value: string) => string}
 */
function javaOracle(inputs) {
  const questions = inputs.flatMap(([args, values]) => values.map((value) => javaQuestion(args, value)));
  const input = questions.join("\n");
  const answers = execFileSync("java", [resolve(folder, "JavaOracle.java")], { input, encoding: "utf8" }).split("\n");
  return (args, value) => answers[questions.indexOf(javaQuestion(args, value))];
}

/**
 * @template {unknown[]} Arguments
 * @param {string} name
 * @param {Input<Arguments>[]} inputs
 * @param {(args: Arguments, value: string) => string | null | undefined} answer
 */
function write(name, inputs, answer) {
  const lines = inputs.map(([args, values]) => {
    const pairs = [...new Set(values)].map((value) => [value, answer(args, value)]);
    return `${JSON.stringify([args, ...pairs.filter(([, text]) => text !== undefined).flat()])}\n`;
  });
  writeFileSync(new URL(`cases/${name}.jsonl`, import.meta.url), lines.join(""));
}

/** @type {<Inputs>(make: (choose: Chooser, oracle: typeof icu) => Inputs) => Inputs} */
const inputsOf = (make) => make(createChooser(1), icu);

mkdirSync(new URL("cases", import.meta.url), { recursive: true });
write("skeletons", inputsOf(skeletons), bySkeleton);
write("plurals", inputsOf(plurals), bySkeleton);
write("units", inputsOf(units), bySkeleton);
write("normal-forms", inputsOf(normalForms), (_, skeleton) => icu.toSkeleton(skeleton));
write("ranges", inputsOf(ranges), ([locale, skeleton, collapse, identityFallback], pair) =>
  icu.formatRange(locale, skeleton, ...pair.split(" ").map(Number), { collapse, identityFallback }),
);
write("patterns", inputsOf(patterns), ([locale, pattern, currency], value) =>
  byPattern(locale, pattern, pattern.includes("¤") && ["setCurrency", currency], value),
);
write("setters", inputsOf(setters), ([locale, pattern, ...setter], value) => byPattern(locale, pattern, setter, value));
write("java-patterns", inputsOf(javaPatterns), javaOracle(inputsOf(javaPatterns)));
write("words", inputsOf(spelled), ([locale, group, name], value) =>
  nullIfRefused(() => icu.spell(locale, group, name, Number(value))),
);
write("intl", inputsOf(intl), (args, value) => new Intl.NumberFormat(...args).format(Number(value)));
write("parts", inputsOf(parts), (args, value) =>
  new Intl.NumberFormat(...args)
    .formatToParts(Number(value))
    .map((part) => `${part.type}:${part.value}`)
    .join("|"),
);
