import { isDeepStrictEqual } from "node:util";
import { isRecord } from "@digitsmith/base";

/** The changes that `overlay` lays over `base` to give `target`. */
export function difference(base: object, target: object): object {
  const changes: Record<string, unknown> = {};
  const [before, after] = [base, target] as Record<string, unknown>[];
  for (const key of new Set([...Object.keys(target), ...Object.keys(base)])) {
    const [old, value] = [before![key], after![key]];
    if (old === value || isDeepStrictEqual(old, value)) continue;
    changes[key] = isRecord(old) && isRecord(value) ? difference(old, value) : (value ?? null);
  }
  return changes;
}
