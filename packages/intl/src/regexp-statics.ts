// RegExp.$1 and its kin tell of the last match anywhere in the program, and no built-in function may change them.

/** No match has this input, so while it stands, nothing has matched. */
const UNMATCHED = "\0digitsmith";
const LONG_TEXT = 10_000;

export interface RegExpStatics {
  readonly input: string;
  readonly before: string;
  readonly match: string;
  readonly after: string;
  /** $1 to $9, and then the last group. */
  readonly groups: readonly string[];
}

/** Hermes has no setter, and there the match is always made again. */
const setInput = (text: string): boolean => Reflect.set(RegExp, "input", text);

/** Nothing, in a runtime that has no such properties. */
export function saveRegExpStatics(): RegExpStatics | undefined {
  const { input, leftContext, lastMatch, rightContext, lastParen, $1, $2, $3, $4, $5, $6, $7, $8, $9 } = RegExp;
  if (typeof lastMatch !== "string") return undefined;
  setInput(UNMATCHED);
  const groups = [$1, $2, $3, $4, $5, $6, $7, $8, $9, lastParen];
  return { input, before: leftContext, match: lastMatch, after: rightContext, groups };
}

const anyText = (length: number): string => `[^]{${length}}`;

/** The properties cannot be set, so this makes a match that has the same text in the same places. */
function matchAgain({ input, before, match, after, groups }: RegExpStatics): void {
  const start = before.length;
  // A program can set the input apart from the rest. A long text is trusted if it fits, since a copy would be slow.
  const length = start + match.length + after.length;
  const isTrusted = length > LONG_TEXT && input.length === length && input.startsWith(match, start);
  const subject = isTrusted ? input : before + match + after;
  const captures = groups.map((group) => {
    const capture = `(${anyText(group.length)})`;
    const ahead = subject.indexOf(group, start);
    return ahead < 0
      ? `(?<=(?=${capture})${anyText(start - subject.lastIndexOf(group, start))})`
      : `(?=${anyText(ahead - start)}${capture})`;
  });
  const pattern = new RegExp(captures.join("") + anyText(match.length), "y");
  pattern.lastIndex = start;
  pattern.test(subject);
}

export function restoreRegExpStatics(saved: RegExpStatics): void {
  if (RegExp.input !== UNMATCHED) matchAgain(saved);
  setInput(saved.input);
}
