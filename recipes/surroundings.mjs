// What a block of the page finds when it runs: a document, and a built-in NumberFormat that refuses to format.
import { deepStrictEqual } from "node:assert";
import { parseHTML } from "linkedom";

for (const method of ["format", "formatToParts"]) {
  Object.defineProperty(Intl.NumberFormat.prototype, method, {
    get() {
      throw new Error("The recipe used the runtime's own Intl.NumberFormat.");
    },
  });
}

const { document } = parseHTML('<html><body><canvas width="600" height="400"></canvas><svg></svg></body></html>');
const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
/** It measures text, and draws nothing. */
const context = new Proxy(
  { canvas, measureText: (/** @type {unknown} */ text) => ({ width: 6 * String(text).length }) },
  { get: (own, name) => Reflect.get(own, name) ?? (name === "length" ? undefined : () => {}) },
);
Object.assign(canvas, { getContext: () => context });
globalThis.document = document;

/**
 * A page cannot show which kind of space a text has.
 * @param {unknown} value
 */
const withPlainSpaces = (value) => JSON.stringify(value).replace(/[\u00a0\u202f]/g, " ");

/** @type {(actual: unknown, expected: unknown) => void} */
const expectResult = (actual, expected) => deepStrictEqual(withPlainSpaces(actual), withPlainSpaces(expected));
Object.assign(globalThis, { expectResult });
