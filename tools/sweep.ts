// `npm test` runs a seeded sample of each long sweep. `npm run test:sweeps` sets SWEEP, and runs all of it.

export const SEED = Number(process.env.SEED ?? 1);

/** The number of runs of a property test: all of them in a sweep, and otherwise a tenth. */
export const runs = (count: number) => (process.env.SWEEP ? count : Math.ceil(count / 10));

/** The whole list in a sweep, and otherwise `size` items that are spread evenly over it. */
export function sampleOf<Item>(list: readonly Item[], size = 30): readonly Item[] {
  if (process.env.SWEEP || list.length <= size) return list;
  // Each seed starts at another place, since the multiples of the golden ratio never repeat their fraction.
  const offset = (SEED * 0.618034) % 1;
  return Array.from({ length: size }, (_, index) => list[Math.floor(((index + offset) * list.length) / size)]);
}
