import { compile } from "@digitsmith/compiler";

/** The exports of a module's text. In jest's sandbox globals are slow, so the usual ones are passed in. */
export function evaluate(code) {
  const exports = {};
  const script = code
    .replace(/^import \* as (\S+) from (.*);$/gm, "const $1 = require($2);")
    .replace(/^export const locales/m, "exports.locales")
    .replace(
      /^export \{ (\w+) as (.*) \};$/gm,
      (_, name, key) => `exports[${/^"/.test(key) ? key : `"${key}"`}] = ${name};`,
    );
  new Function("exports", "require", "Math", "String", "Array", script)(exports, require, Math, String, Array);
  return exports;
}

export const load = (formats, locales = ["en"], options = {}) =>
  evaluate(compile(formats, { locales, ...options }).code);

/** A text, or the code of the error. */
export function outcome(format, locale, value) {
  try {
    return format.locale(locale).format(value);
  } catch (error) {
    return `throws ${error.code}`;
  }
}

/** Holds compiled formats against the formatters that they came from. */
export function expectSameAsBuilder(formats, locales, values) {
  const { code } = compile(formats, { locales });
  const compiled = evaluate(code);
  const differences = [];
  for (const [key, format] of Object.entries(formats))
    for (const locale of locales) {
      for (const value of values) {
        const [expected, actual] = [outcome(format, locale, value), outcome(compiled[key], locale, value)];
        if (actual !== expected) differences.push({ key, locale, value, expected, actual });
      }
    }
  expect(differences.slice(0, 5)).toEqual([]);
}
