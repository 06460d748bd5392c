// The seeded values that the benchmarks format.
import { createRandom } from "../tools/random.mjs";

const random = createRandom(1);
/**
 * @template Item
 * @param {() => Item} make
 */
const list = (make, length = 4096) => Array.from({ length }, make);
/** @param {number} value */
const signed = (value) => (random.next() < 0.1 ? -value : value);

/**
 * From one to `digits` integer digits, in random order, with every bit in use.
 * @param {number} digits
 */
const doubles = (digits) => list(() => signed(random.next() * 10 ** random.int(1, digits)));
export const AMOUNTS = doubles(7);
export const COUNTS = doubles(9).map((value) => Math.trunc(value) + 0);
export const SHARES = list(() => signed(random.next() * 1.5));
export const SIZES = doubles(12);
export const PRICES = AMOUNTS.map((value) => value.toFixed(2));
/** @param {number} count */
const digits = (count) => list(() => random.int(0, 9), count).join("");
export const DECIMALS = list(() => `${random.int(1, 9)}${digits(17)}.${digits(6)}`);
export const TINY = AMOUNTS.map((value) => value * 1e-33);
/** What a table has where nothing was measured. */
export const GAPS = list(() => random.pick(["0.00", NaN, Infinity]));
