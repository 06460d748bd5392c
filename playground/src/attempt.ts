// The library's refusals as values, so that the page can decide where each is shown, and show it once.
import { NumberFormatError } from "@digitsmith/core";

/** Anything else is a fault of the page, and is thrown on. */
export function asFormatError(error: unknown): NumberFormatError {
  if (error instanceof NumberFormatError) return error;
  throw error;
}

export function attempt<Result>(call: () => Result): Result | NumberFormatError {
  try {
    return call();
  } catch (error) {
    return asFormatError(error);
  }
}

export const isRefusal = (result: unknown): result is NumberFormatError => result instanceof NumberFormatError;

export function unlessRefused<Result>(call: () => Result): Result | undefined {
  const result = attempt(call);
  return isRefusal(result) ? undefined : result;
}

/** What one locale made of an input. */
export interface Outcome<Result = unknown> {
  readonly tag: string;
  readonly result: Result | NumberFormatError;
}

/** One message for an input, however many locales refuse it. It names them unless they all say the same. */
export function refusalOf(outcomes: readonly Outcome[]): string | undefined {
  const refusals = outcomes.flatMap(({ tag, result }) => (isRefusal(result) ? [{ tag, text: result.message }] : []));
  const [first, ...others] = refusals;
  if (!first) return undefined;
  if (refusals.length === outcomes.length && others.every(({ text }) => text === first.text)) return first.text;
  const rest = others.length ? ` Also refused in ${others.map(({ tag }) => tag).join(", ")}.` : "";
  return `In ${first.tag}: ${first.text}${rest}`;
}
