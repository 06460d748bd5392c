// The values and the seeded choices that the cases share. A value is a string, as README.md describes.
import { createRandom } from "../random.mjs";

/** @typedef {ReturnType<typeof createChooser>} Chooser */
/**
 * The arguments of a format, and the values to try it on.
 * @template {unknown[]} [Arguments=string[]]
 * @typedef {[Arguments, string[]]} Input
 */

/** @param {string} text */
export const words = (text) => text.trim().split(/\s+/);

/** @param {string} text */
export const valueOf = (text) => (text.endsWith("m") ? text.slice(0, -1) : Number(text));

export const LOCALES =
  words(`en en-IN en-GB de de-CH de-AT fr fr-CA es pt pt-PT it nl sv fi pl cs ru tr he ar-EG fa hi bn
  th sw ja ko zh zh-TW`);

/** Ties, values beside a tie, and runs of nines: between them they tell all rounding modes apart. */
export const TIES = words("0.5 1.5 2.5 -0.5 -1.5 -2.5 2.4 2.6 -2.4 -2.6 3");

const EDGES = words("0 -0 1 -1 2 0.05 -0.004 1.005 9.995 999.5 1000 9999 12345 999999 1e6 1e-7 1e15 1e21 NaN Infinity");

/** @param {number} seed */
export function createChooser(seed) {
  const { int, next, pick } = createRandom(seed);
  /** @param {number} count */
  const digits = (count) => String(int(1, 9)) + Array.from({ length: count - 1 }, () => int(0, 9)).join("");
  const sign = () => (next() < 0.3 ? "-" : "");
  const short = () => String(Number(`${sign()}${digits(int(1, 7))}e${int(-4, 3)}`));
  const kinds = [
    short,
    short,
    () => pick(EDGES),
    () => String(Number(`${sign()}${digits(int(1, 4))}5e${int(-5, 3)}`)),
    () => String(Number(`${sign()}${"9".repeat(int(2, 6))}${int(4, 9)}e${int(-4, 5)}`)),
    () => String(next() * 10 ** int(-2, 12)),
    () => `${sign()}${digits(int(1, 14))}.${digits(int(1, 9))}m`,
  ];
  return {
    int,
    pick,
    short,
    /**
     * One of the words, with that chance, or else nothing.
     * @param {number} chance
     * @param {string[]} list
     */
    maybe: (chance, list) => (next() < chance ? pick(list) : ""),
    /** @param {number} count */
    values: (count) => Array.from({ length: count }, () => pick(kinds)()),
  };
}

/** @type {<Item>(count: number, make: () => Item) => Item[]} */
export const times = (count, make) => Array.from({ length: count }, make);

/** @param {string[]} stems */
export const skeletonOf = (...stems) => stems.filter(Boolean).join(" ");

/** @type {<Arguments extends unknown[] | []>(args: Arguments, values: string[]) => Input<Arguments>} */
export const input = (args, values) => [args, values];
