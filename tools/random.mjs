/** @typedef {ReturnType<typeof createRandom>} Random */

/**
 * A seeded source of numbers in [0, 1), by a 32-bit xorshift with a multiplied output.
 * @param {number} seed
 */
export function createRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) ^ 0x2545f491 || 1;
  function word() {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.imul(state, 0x85ebca6b) >>> 0;
  }
  const next = () => (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
  /** @type {(min: number, max: number) => number} */
  const int = (min, max) => min + Math.floor(next() * (max - min + 1));
  /** @type {<Item>(list: ArrayLike<Item>) => Item} */
  const pick = (list) => list[int(0, list.length - 1)];
  return { next, int, pick };
}
