// The grammar of C23's fprintf, 7.23.6.1, with POSIX's flag ' and its argument number.
import { requireCount, requireText } from "@digitsmith/base";
import { MAX_PATTERN_LENGTH, refusePattern } from "../syntax";

/** A format's one conversion, with the literal text around it. */
export interface Conversion {
  /** The whole format. It tells the compiler where a feature came from. */
  readonly printf: string;
  readonly before: string;
  readonly after: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** Such as `f` or `X`. */
  readonly letter: string;
}

/** The length modifier is skipped, since a value brings its own size. */
const SPECIFICATION = /%(?:1\$)?([-+ #0']*)(\d*)(?:\.(\d*))?(?:hh?|ll?|[jztLq]|wf?\d+|I32|I64)?(.?)/gsu;

function reasonAgainst(letter: string): string {
  if (!letter) return "the conversion has no letter; write %% for a percent sign";
  if (letter === "*" || letter === "$") return "there is only one argument, the number";
  if (letter === ",") return "the flag for groups is '";
  return "the conversion must be one of d i u f F e E g G x X o b; write %% for a percent sign";
}

export function readFormat(input: unknown): Conversion {
  const printf = requireText(input, "printf format", MAX_PATTERN_LENGTH, "PATTERN_SYNTAX");
  let found: RegExpMatchArray | undefined;
  for (const match of printf.matchAll(SPECIFICATION)) {
    const { 0: text, 4: letter = "", index } = match;
    if (text === "%%") continue;
    if (!/^[diufFeEgGxXob]$/.test(letter))
      refusePattern(printf, letter ? index + text.length - letter.length : index, reasonAgainst(letter));
    if (found) refusePattern(printf, index, "there can be only one conversion");
    found = match;
  }
  if (!found) refusePattern(printf, printf.length, "there is no conversion, such as %d or %.2f");

  const { 0: text, 1: flags = "", 2: width, 3: precision, 4: letter = "", index = 0 } = found;
  return {
    printf,
    before: printf.slice(0, index).replaceAll("%%", "%"),
    after: printf.slice(index + text.length).replaceAll("%%", "%"),
    flags,
    width: requireCount(Math.min(Number(width), Number.MAX_VALUE), "width"),
    precision:
      precision === undefined ? undefined : requireCount(Math.min(Number(precision), Number.MAX_VALUE), "precision"),
    letter,
  };
}
