// Usage: node example-runner.mjs FOLDER
// Runs the examples that run-block.ts wrote into the folder, and writes what went wrong in each to problems.json.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";

/**
 * A page cannot show which kind of space a text has.
 * @param {unknown} value
 * @returns {unknown}
 */
function withPlainSpaces(value) {
  if (typeof value === "string") return value.replace(/[\u00a0\u2009\u202f]/g, " ");
  if (Array.isArray(value)) return value.map(withPlainSpaces);
  if (!value || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withPlainSpaces(field)]));
}

/**
 * @param {string} file
 * @param {string[]} claims As the page has them. One that is false, or is never reached, is a problem.
 */
async function problemsOf(file, claims) {
  /** @type {string[]} */
  const problems = [];
  const unreached = new Set(claims.keys());

  /** @type {(index: number, actual: unknown, expected: unknown) => void} */
  function gives(index, actual, expected) {
    unreached.delete(index);
    try {
      assert.deepEqual(withPlainSpaces(actual), withPlainSpaces(expected));
    } catch (error) {
      problems.push(`${claims[index]}\n${/** @type {Error} */ (error).message}`);
    }
  }
  /** @type {(index: number, error: NodeJS.ErrnoException | undefined, code: string) => void} */
  const threw = (index, error, code) => gives(index, error?.code ?? error?.name ?? "no error", code);

  Object.assign(globalThis, { $claims: { gives, threw } });
  try {
    await import(pathToFileURL(file).href);
    for (const index of unreached) problems.push(`${claims[index]}\nIt was never reached.`);
  } catch (error) {
    problems.push(inspect(error));
  }
  return problems.join("\n\n");
}

/** An example may call `install` and not undo it. This gives a function that does. */
function saveBuiltIns() {
  const saved = [Intl, Number.prototype, BigInt.prototype].map((object) => ({
    object,
    properties: Object.getOwnPropertyDescriptors(object),
  }));
  return () => saved.forEach(({ object, properties }) => Object.defineProperties(object, properties));
}

const [folder] = process.argv.slice(2);
/** @type {string[][]} */
const claimsByExample = JSON.parse(readFileSync(join(folder, "claims.json"), "utf8"));
const restoreBuiltIns = saveBuiltIns();
const problems = [];
for (const [index, claims] of claimsByExample.entries()) {
  problems.push(await problemsOf(join(folder, `${index}.mjs`), claims));
  restoreBuiltIns();
}
writeFileSync(join(folder, "problems.json"), JSON.stringify(problems));
