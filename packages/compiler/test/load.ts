import { compile } from "@digitsmith/compiler";
import { transformSync } from "@swc/core";

/** The exports of a module's text. */
export function evaluate(code) {
  const exports = {};
  const script = transformSync(code, { module: { type: "commonjs" }, jsc: { target: "es2022" } }).code;
  new Function("exports", "require", script)(exports, require);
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
  const compiled = load({ ...formats }, locales);
  const differences = [];
  for (const [key, format] of Object.entries(formats))
    for (const locale of locales)
      for (const value of values) {
        const [expected, actual] = [outcome(format, locale, value), outcome(compiled[key], locale, value)];
        if (actual !== expected) differences.push({ key, locale, value, expected, actual });
      }
  expect(differences.slice(0, 5)).toEqual([]);
}
