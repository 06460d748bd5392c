// Formatters are immutable, so a chain that was built before can return the same objects, with their plans made.
// All that is built and may be kept is counted here, by a generous guess at its bytes.

export type Memory<T> = Map<unknown, T>;

/** When this much has been built, all is forgotten. That bounds memory and costs nothing on a hit. */
const CAPACITY = 40e6;
const ENTRY_BYTES = 2000;
/** A key is kept as it is, and as the settings that it spells out. */
const BYTES_PER_KEY_UNIT = 40;

const inUse: Memory<unknown>[] = [];
let built = 0;

export function noteBuilt(bytes: number): void {
  built += bytes;
  if (built <= CAPACITY) return;
  built = bytes;
  for (const full of inUse.splice(0)) full.clear();
}

export function remember<T>(memory: Memory<T>, key: unknown, value: T, bytes = ENTRY_BYTES): T {
  noteBuilt(bytes + (typeof key === "string" ? BYTES_PER_KEY_UNIT * key.length : 0));
  if (!memory.size) inUse.push(memory);
  memory.set(key, value);
  return value;
}
