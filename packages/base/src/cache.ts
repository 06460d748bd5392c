// Formatters are immutable, so a chain that was built before can return the same objects, with their plans made.
// All caches share one limit on their entries. A cached formatter goes on growing, so what it learns is counted too.

export type Cache<T> = Map<unknown, T>;

/** Past this, every cache is emptied. That bounds memory, and costs nothing on a hit. */
export const MAX_CACHED_ENTRIES = 30_000;
/** A long key counts as several entries, since the settings that it spells out are kept with it. */
const KEY_CHARACTERS_PER_ENTRY = 32;

const inUse: Cache<unknown>[] = [];
let entryCount = 0;

/** Counts what a cached object has added to itself, such as a stencil or a stage of its plan. */
export function countCached(entries = 1): void {
  entryCount += entries;
  if (entryCount <= MAX_CACHED_ENTRIES) return;
  entryCount = entries;
  for (const cache of inUse.splice(0)) cache.clear();
}

export function remember<T>(cache: Cache<T>, key: unknown, value: T, entries = 1): T {
  countCached(entries + (typeof key === "string" ? Math.floor(key.length / KEY_CHARACTERS_PER_ENTRY) : 0));
  if (!cache.size) inUse.push(cache);
  cache.set(key, value);
  return value;
}
