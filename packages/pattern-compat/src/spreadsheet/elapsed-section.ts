// Sections such as [h]:mm:ss, for a value that counts days.
import { decimalOf, multiply, requireCount } from "@digitsmith/base";
import { type Refuse, type Token, isKind } from "./code-tokens";
import type { SectionWriter } from "./placeholders";
import { exactOf, roundedDigits } from "./size";
import { type CellSymbols, inDigitsOf } from "./symbols";

export const DATE_REASON =
  "this is part of a date or a time of day, and only numbers are supported; " +
  "quote it to make it text, or write elapsed time as [h]:mm or [mm]:ss";

const SECONDS_IN: Readonly<Record<string, number>> = { h: 3600, m: 60, s: 1 };
const SECONDS_IN_DAY = /* @__PURE__ */ decimalOf(false, "86400", 0);

const secondsIn = ({ text }: Token): number => SECONDS_IN[text[0]!.toLowerCase()]!;

const isZeroPlaceholder = (token: Token | undefined): boolean => token?.kind === "placeholder" && token.text === "0";

/** The value is rounded to the second, or to its places, even where only hours and minutes are shown. */
export function elapsedWriter(tokens: readonly Token[], symbols: CellSymbols, refuse: Refuse): SectionWriter {
  const total = tokens.find(isKind("elapsed"))!;
  const pieces: ((seconds: bigint, fraction: string) => string)[] = [];
  let places = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    if (token.kind === "placeholder") refuse(token, "elapsed time takes placeholders only as in ss.00");
    if (!isKind("elapsed", "time")(token)) {
      pieces.push(() => token.text);
      continue;
    }
    if (token !== total && token.kind === "elapsed") refuse(token, "only the largest unit has brackets");
    if (token !== total && secondsIn(token) >= secondsIn(total)) refuse(token, DATE_REASON);
    const unit = BigInt(secondsIn(token));
    const width = Math.min(token.text.length, 2);
    pieces.push((seconds) =>
      inDigitsOf(
        symbols,
        `${token === total ? seconds / unit : ((seconds % 3600n) / unit) % 60n}`.padStart(width, "0"),
      ),
    );
    if (unit > 1 || tokens[at + 1]?.kind !== "point" || !isZeroPlaceholder(tokens[at + 2])) continue;
    let zeros = 0;
    for (at++; isZeroPlaceholder(tokens[at + 1]); at++) zeros++;
    places = Math.max(places, requireCount(zeros, "number of placeholders in a row"));
    pieces.push((_, fraction) => symbols.decimal + inDigitsOf(symbols, fraction.slice(0, zeros)));
  }

  return (size, minus) => {
    const digits = roundedDigits(multiply(exactOf(size), SECONDS_IN_DAY), places);
    const padded = digits.padStart(places + 1, "0");
    const [seconds, fraction] = [BigInt(padded.slice(0, padded.length - places)), padded.slice(padded.length - places)];
    return pieces.reduce((text, piece) => text + piece(seconds, fraction), digits && minus);
  };
}
