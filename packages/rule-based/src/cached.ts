/** The value for a key, which is made on first use and kept for as long as the key lives. */
export function cached<K extends object, V>(values: WeakMap<K, V>, key: K, make: () => V): V {
  if (!values.has(key)) values.set(key, make());
  return values.get(key)!;
}
