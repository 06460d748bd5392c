// Formatters are immutable, so a chain that was built before can return the same objects, with their plans made.

export type Memory<T> = Map<unknown, T>;

/** When this much has been built, all is forgotten. That bounds memory and costs nothing on a hit. */
const CAPACITY = 100_000;
/** In stencils, which a formatter gathers as it is used. */
const FORMATTER_WEIGHT = 50;

const inUse: Memory<unknown>[] = [];
let built = 0;

export function noteBuilt(weight: number): void {
  built += weight;
  if (built <= CAPACITY) return;
  built = weight;
  for (const full of inUse.splice(0)) full.clear();
}

export function remember<T>(memory: Memory<T>, key: unknown, value: T): T {
  noteBuilt(FORMATTER_WEIGHT);
  inUse.push(memory);
  memory.set(key, value);
  return value;
}
