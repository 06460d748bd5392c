// What typing and deleting do to an entry.
import { type Amount, type DigitStyle, type Entry, integerOf } from "./entry";
import { SURE_DECIMAL, isGroupKey, settleMarks } from "./marks";

export interface Rules extends DigitStyle {
  readonly maxFraction: number;
  readonly maxInteger: number;
  readonly hasNegatives: boolean;
  /** Whether digits enter from the right of a fixed fraction, as on a cash register. */
  readonly isTill: boolean;
}

/** The keys that were typed in a row at one place. All are read again after each key, which may settle a mark. */
interface Run {
  /** They begin with the digits that were already before the caret. */
  readonly keys: string;
  /** The digits that were after the caret. */
  readonly rest: string;
}

export interface TypedEntry extends Entry {
  readonly run?: Run | undefined;
}

/** The most digits that can follow a mark before it proves to be a group mark. */
const UNSETTLED_DIGITS = 2;

/** A value that a program has set may be longer than the limit. It is not cut, but it cannot grow. */
export const integerLimitOf = ({ digits }: Entry, { maxInteger }: Rules): number =>
  Math.max(maxInteger, integerOf(digits).length);

/** Puts the point before the last digits, and keeps the caret's distance from the end. */
function asTill(entry: Entry, head: string, rest: string, rules: Rules): Entry {
  const { maxFraction } = rules;
  const after = rest.replace(".", "");
  const all = (head.replace(".", "") + after).replace(/^0+/, "").padStart(maxFraction + 1, "0");
  const point = all.length - maxFraction;
  if (point > integerLimitOf(entry, rules)) return entry;
  const digits = maxFraction ? `${all.slice(0, point)}.${all.slice(point)}` : all;
  const before = Math.max(0, all.length - after.length);
  return { negative: entry.negative, digits, caret: before > point ? before + 1 : before };
}

function afterRun(entry: Entry, run: Run, rules: Rules): TypedEntry {
  const { keys, rest } = run;
  const { maxFraction } = rules;
  const [typedInteger = "", ...afterMarks] = settleMarks(keys, rules, maxFraction).split(".");
  // Digits after a mark that may yet part groups are shown even where there is no fraction, so that no key seems dead.
  const mayPartGroups = !settleMarks(`${keys}000`, rules, maxFraction).includes(".");
  const room = mayPartGroups ? Math.max(maxFraction, UNSETTLED_DIGITS) : maxFraction;
  const hasFraction = afterMarks.length > 0 && room > 0;
  const integerRoom = integerLimitOf(entry, rules) - (hasFraction ? 0 : integerOf(rest).length);
  const integer = typedInteger.slice(0, Math.max(0, integerRoom));
  const head = hasFraction ? `${integer}.${afterMarks.join("").slice(0, room)}` : integer;
  const digits = hasFraction ? (head + rest.replace(".", "")).slice(0, integer.length + 1 + room) : head + rest;
  return { negative: entry.negative, digits, caret: head.length, run };
}

/** Types one key of `keysOf` over the digits from the caret up to `end`. It gives nothing for a key that is refused. */
export function typeKey(entry: TypedEntry, end: number, key: string, rules: Rules): TypedEntry | undefined {
  const { digits, caret } = entry;
  const [head, rest] = [digits.slice(0, caret), digits.slice(end)];
  if (/[-+(]/.test(key)) {
    // In "12.-" the dash stands for no cents.
    const isRefused = !rules.hasNegatives || (key === "-" && /\d\.$/.test(head));
    return isRefused ? undefined : { ...entry, negative: key !== "+", digits: head + rest };
  }
  const isDigit = /\d/.test(key);
  if (rules.isTill) return isDigit ? asTill(entry, head + key, rest, rules) : undefined;
  const run = entry.run ?? {
    keys: head.includes(".") ? head.replace(".", SURE_DECIMAL) : head.replace(/\B(?=(\d{3})+$)/g, " "),
    rest,
  };
  const isMark = `.,${SURE_DECIMAL}`.includes(key) && !(isGroupKey(key, rules) && /^(\d{3}|\d+\.)/.test(run.rest));
  return isDigit || isMark ? afterRun(entry, { ...run, keys: run.keys + key }, rules) : undefined;
}

/**
 * Deletes the digits from the caret up to `end`. If there are none, as when a key has hit a group mark or an affix, it
 * deletes the nearest digit in the `direction` of that key, which is -1, 0 or 1. Before the first digit is the sign.
 */
export function deleteDigits(entry: TypedEntry, end: number, direction: number, rules: Rules): TypedEntry {
  const { digits, run } = entry;
  let start = entry.caret;
  if (start === end || (rules.isTill && digits.slice(start, end) === ".")) {
    if (direction < 0 && !start) return { negative: false, digits, caret: 0 };
    if (direction < 0) start--;
    if (direction > 0) end++;
  }
  const [head, rest] = [digits.slice(0, start), digits.slice(end)];
  const left = { negative: entry.negative, digits: head + rest, caret: start };
  if (rules.isTill)
    return /[1-9]/.test(left.digits) ? asTill(entry, head, rest, rules) : { ...left, digits: "", caret: 0 };
  // Without its decimal mark, the number may be too long.
  if (integerOf(left.digits).length > integerLimitOf(entry, rules)) return entry;
  // Backspace takes back the last key, so that a mark that is not yet settled stays so.
  const earlier = run && afterRun(entry, { ...run, keys: run.keys.slice(0, -1) }, rules);
  return earlier?.digits === left.digits && earlier.caret === start ? earlier : left;
}

/** Puts pasted digits in the place of those from the caret up to `end`. Two fractions cannot join, so one replaces all. */
export function insertDigits(entry: Entry, end: number, pasted: Amount): Entry {
  const head = entry.digits.slice(0, entry.caret) + pasted.digits;
  const digits = head + entry.digits.slice(end);
  return digits.split(".").length > 2
    ? { ...pasted, caret: pasted.digits.length }
    : { negative: entry.negative || pasted.negative, digits, caret: head.length };
}
