import { isRecord } from "@digitsmith/base";

/** Lays `changes` over `base`, record by record. A null removes a field. Unchanged records are shared. */
export function overlay<T>(base: T, changes: unknown): T {
  if (!isRecord(base) || !isRecord(changes)) return changes as T;
  let result: Record<string, unknown> = base;
  for (const [key, change] of Object.entries(changes)) {
    if (result === base) result = { ...base };
    if (change === null) Reflect.deleteProperty(result, key);
    else result[key] = overlay(base[key], change);
  }
  return result as T;
}
