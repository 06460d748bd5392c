// The measure of growth on modelled machines, whose slow spells fall at every moment of a measurement in turn.
import assert from "node:assert/strict";
import { test } from "node:test";
import { excessOfGrowth } from "./growth.mjs";

const LENGTH = 30_000;
const SLOWDOWN = 3;
const SPELL_MILLISECONDS = [50, 200, 1000, 5000];
const SPELL_STARTS = Array.from({ length: 300 }, (_, index) => 20 * index - 1000);

/**
 * The slow spells in which a cost is not told rightly.
 * @param {(share: number) => number} cost - Milliseconds at full speed, for a share of the whole length.
 * @param {boolean} isQuadratic
 */
const misleadingSpells = (cost, isQuadratic) =>
  SPELL_MILLISECONDS.flatMap((duration) =>
    SPELL_STARTS.flatMap((start) => {
      let now = 0;
      /** @param {number} length */
      function timeAt(length) {
        const before = now;
        for (let work = cost(length / LENGTH); work > 0; work -= 0.5)
          now += Math.min(work, 0.5) * (now >= start && now < start + duration ? SLOWDOWN : 1);
        return now - before;
      }
      return Boolean(excessOfGrowth(timeAt, LENGTH)) === isQuadratic ? [] : `${duration} ms from ${start}`;
    }),
  );

test("no slow spell hides quadratic time", () => {
  assert.deepEqual(
    misleadingSpells((share) => 300 * share ** 2, true),
    [],
  );
});

test("no slow spell makes linear time look quadratic", () => {
  assert.deepEqual(
    misleadingSpells((share) => 300 * share, false),
    [],
  );
});

test("one step to a slower way is not quadratic time", () => {
  assert.deepEqual(
    misleadingSpells((share) => (share < 0.2 ? 30 : 300) * share, false),
    [],
  );
});
