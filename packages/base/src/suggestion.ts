import { type ErrorCode, fail, quote } from "./error";

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(row[j + 1]! + 1, next[j]! + 1, row[j]! + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length]!;
}

/** The name that the typo was probably meant to be. */
export function nearest(typo: string, names: readonly string[]): string | undefined {
  let best: string | undefined;
  let least = Math.min(typo.length / 2 + 1, 8);
  for (const name of names) {
    if (Math.abs(name.length - typo.length) >= least) continue;
    // A first letter is seldom mistyped, so it breaks a tie.
    const distance = editDistance(typo.toLowerCase(), name) + (name[0] === typo[0] ? 0 : 0.5);
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}

export function failSuggesting(code: ErrorCode, message: string, suggestion: string | undefined): never {
  fail(code, suggestion ? `${message} Did you mean "${suggestion}"?` : message, { suggestion });
}

/** Returns the list's own string, which compares faster than one cut from a skeleton. */
export function requireOneOf<T extends string>(input: unknown, what: string, names: readonly T[]): T {
  const found = names[names.indexOf(input as T)];
  if (found !== undefined) return found;
  const suggestion = typeof input === "string" ? nearest(input, names) : undefined;
  failSuggesting(
    "INVALID_ARGUMENT",
    `The ${what} must be one of ${names.join(", ")}; not ${quote(input)}.`,
    suggestion,
  );
}
