// Formatters are immutable, so a chain that was built before can return the same objects, with their plans made.

export type Memory<T> = Map<unknown, T>;

/** When this many formatters are remembered, all are forgotten. That bounds memory and costs nothing on a hit. */
const CAPACITY = 2000;

const inUse: Memory<unknown>[] = [];

export function remember<T>(memory: Memory<T>, key: unknown, value: T): T {
  if (inUse.length >= CAPACITY) for (const full of inUse.splice(0)) full.clear();
  inUse.push(memory);
  memory.set(key, value);
  return value;
}
