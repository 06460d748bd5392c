// Reads a whole text by the rules, or refuses it with the cause.
import { type Decimal, fail, plainText, quote, requireText } from "@digitsmith/base";
import { type Fault, faultIn, twoNumbers } from "./fault";
import { twoNumbersIn } from "./gaps";
import { type Source, candidatesFor } from "./values";

const MAX_TEXT_LENGTH = 10_000;
/** Unicode's limit for text that is safe to normalize. Engines sort a longer run of marks in quadratic time. */
const TOO_MANY_MARKS = /\p{M}{31}/u;

export function refuseText(text: string, fault: Fault): never {
  const { cause, index, reason = "unexpected-character", suggestion } = fault;
  const message = `Cannot read ${quote(text)} at index ${index}: ${cause}.`;
  if (suggestion) fail("PARSE", `${message} Did you mean "${suggestion}"?`, { index, reason, suggestion });
  fail("PARSE", message, { index, reason });
}

export function readText(input: unknown, source: Source): Decimal {
  const text = requireText(input, "text", MAX_TEXT_LENGTH);
  const marksAt = text.search(TOO_MANY_MARKS);
  if (marksAt >= 0) refuseText(text, { cause: "it has over 30 combining marks in a row", index: marksAt });
  const [first, second] = candidatesFor(text, source);
  if (!first) refuseText(text, faultIn(text, source));
  const value = (): string => quote(plainText(first.value));
  if (second) {
    const cause = `it could mean ${value()} or ${quote(plainText(second.value))}`;
    refuseText(text, { cause, index: 0, reason: "ambiguous" });
  }
  const halves = twoNumbersIn(text, first.output, source);
  if (halves) {
    const [left, right, index] = halves;
    refuseText(text, { cause: `it could be ${twoNumbers(left, right)}, or ${value()}`, index, reason: "ambiguous" });
  }
  return first.value;
}
