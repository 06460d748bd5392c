import type { ParseReason } from "./parse-reason";

/** The cause of a {@link NumberFormatError}. Codes are stable; messages are not. */
export type ErrorCode =
  | "BUFFER_TOO_SMALL"
  | "INEXACT"
  | "INVALID_ARGUMENT"
  | "INVALID_LOCALE"
  | "INVALID_NUMBER"
  | "LIMIT_EXCEEDED"
  | "MISSING_LOCALE_DATA"
  | "NOT_A_SKELETON"
  | "PARSE"
  | "PATTERN_SYNTAX"
  | "RULE_SYNTAX"
  | "SKELETON_SYNTAX";

type ErrorDetails = Partial<Pick<NumberFormatError, "offset" | "token" | "suggestion" | "key" | "index" | "reason">>;

const BRAND = /* @__PURE__ */ Symbol.for("digitsmith.error");

/** The only error that Digitsmith throws. */
export class NumberFormatError extends Error {
  override readonly name = "NumberFormatError";
  /** The cause. */
  declare readonly code: ErrorCode;
  /** Where the fault is in a skeleton, a pattern or a rule text. */
  declare readonly offset?: number;
  /** The text at {@link offset} that is at fault. */
  declare readonly token?: string;
  /** The nearest valid name, if one is near. */
  declare readonly suggestion?: string;
  /** The key at fault, from `defineFormats`. */
  declare readonly key?: string;
  /** Where parsing failed. */
  declare readonly index?: number;
  /** Why parsing failed. */
  declare readonly reason?: ParseReason;

  constructor(code: ErrorCode, message: string, details?: ErrorDetails) {
    super(message);
    Object.assign(this, details, { code });
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /**
   * Accepts the errors of another copy of this class, such as jest makes when it resets modules.
   *
   * @internal
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === NumberFormatError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

export function fail(code: ErrorCode, message: string, details?: ErrorDetails): never {
  throw new NumberFormatError(code, message, details);
}

const QUOTED_LENGTH = 60;

/** Input as an error message shows it: cut short, and without calling any of its methods. */
export function quote(input: unknown): string {
  if (typeof input === "string") {
    return JSON.stringify(input.slice(0, QUOTED_LENGTH)) + (input.length > QUOTED_LENGTH ? "…" : "");
  }
  if (typeof input === "bigint") return BigInt.asIntN(128, input) === input ? `${input}n` : "a large bigint";
  if (Object(input) === input) return Array.isArray(input) ? "an array" : "an object";
  return typeof input === "symbol" ? "a symbol" : String(input);
}

/** Refuses anything but a string, and a string past its limit. */
export function requireText(input: unknown, what: string, limit: number, code: ErrorCode = "INVALID_ARGUMENT"): string {
  if (typeof input !== "string") fail(code, `The ${what} must be a string, not ${quote(input)}.`);
  if (input.length > limit) fail("LIMIT_EXCEEDED", `The ${what} ${quote(input)} has over ${limit} characters.`);
  return input;
}
