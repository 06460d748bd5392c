// Orders the tests of the watch mode. Nearly every test imports core, so jest finds all of them related to a change.
// Those nearest to the file that was saved last go first, and so the answer that matters comes within seconds.
/* eslint-disable @typescript-eslint/no-require-imports -- jest loads a sequencer with require */
const { execFileSync } = require("node:child_process");
const { existsSync, statSync } = require("node:fs");
const { relative } = require("node:path");

/** @typedef {{ path: string }} Test */

function lastSavedFile() {
  const listed = execFileSync("git", ["ls-files", "--modified", "--others", "--exclude-standard"], {
    encoding: "utf8",
  });
  const files = listed.split("\n").filter((file) => existsSync(file));
  return files.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0] ?? "";
}

/**
 * The words of a path, without plural endings: `labels/label-features.ts` has "label" and "feature".
 * @param {string} path
 */
const wordsOf = (path) => new Set(path.split(/[^a-z]+/).map((word) => word.replace(/(s|er|ing)$/, "")));

module.exports = class NearestFirst {
  /** @param {Test[]} tests */
  sort(tests) {
    const saved = wordsOf(lastSavedFile());
    /** @param {Test} test */
    const nearness = (test) => [...wordsOf(relative(".", test.path))].filter((word) => saved.has(word)).length;
    return tests.toSorted((a, b) => nearness(b) - nearness(a));
  }

  // Jest calls this after each run, and this order needs no record of earlier ones.
  cacheResults() {}
};
