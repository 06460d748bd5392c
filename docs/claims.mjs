// The checks that run-block.ts puts into an example.
import assert from "node:assert/strict";

/** A page cannot show which kind of space a text has. */
function withPlainSpaces(value) {
  if (typeof value === "string") return value.replace(/[\u00a0\u2009\u202f]/g, " ");
  if (Array.isArray(value)) return value.map(withPlainSpaces);
  if (!value || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withPlainSpaces(field)]));
}

/** `sources` are the claims as the page has them. One that is false, or is never reached, fails the process. */
export function claimsOf(sources) {
  const unreached = new Set(sources.keys());
  function fail(index, problem) {
    console.error(`${sources[index]}\n${problem}\n`);
    process.exitCode = 1;
  }
  function check(index, actual, expected) {
    unreached.delete(index);
    try {
      assert.deepEqual(withPlainSpaces(actual), withPlainSpaces(expected));
    } catch ({ message }) {
      fail(index, message);
    }
  }
  process.on("exit", (code) => code || unreached.forEach((index) => fail(index, "It was never reached.")));
  return { gives: check, threw: (index, error, code) => check(index, error?.code ?? error?.name ?? "no error", code) };
}
