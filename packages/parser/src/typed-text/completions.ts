// The endings that could make a typed text whole: more digits, the rest of a phrase, a closing bracket.
import { restsOf } from "../folding";
import { LARGE_DENOMINATOR } from "../fractions";
import { textOf } from "../own-text/grammar";
import type { Context } from "./context";
import { RANK, keyOf, phrasesAfter, squeezed } from "./lexicon";
import { MAX_TOKENS, type Token, lexiconsOf, tokensOf } from "./tokens";

/** A phrase that is not yet whole spans no more tokens than this. */
const LOOK_BACK = 8;
/** For each beginning. Any one phrase that fits is enough. */
const MAX_PHRASES = 4;
const MAX_PHRASE_LENGTH = 200;

function phraseEndings(context: Context, tokens: readonly Token[]): string[] {
  const { text, format } = context;

  const starts = tokens
    .filter(({ numeral, from }) => !numeral && text.length - from < MAX_PHRASE_LENGTH)
    .map(({ from }) => from);
  return starts.flatMap((from) => {
    const typed = text.slice(from);
    const readable = phrasesAfter(lexiconsOf(context), typed).filter(([, { kind, currency, rank }]) =>
      kind === "currency"
        ? currency === format.currency?.code
        : /^(?:unit|magnitude|value)$/.test(kind) || rank === RANK.written,
    );
    const byKind = new Map<string, string[]>();
    for (const [phrase, { kind }] of readable) byKind.set(kind, [...(byKind.get(kind) ?? []), phrase]);
    return [...byKind.values()].flatMap((phrases) =>
      phrases.slice(0, MAX_PHRASES).map((phrase) => squeezed(phrase).slice(keyOf(typed).length)),
    );
  });
}

export function completionsOf(context: Context): string[] {
  const { text, syntax } = context;
  const allTokens = tokensOf(context);
  // Past the limit a text is refused whatever follows, and trying every ending would be slow.
  if (allTokens.length > MAX_TOKENS + 1) return [""];
  const tokens = allTokens.slice(-LOOK_BACK);
  const { primary } = syntax.groupings[0]!;
  const digits = Array.from({ length: Math.max(primary, 3) + 1 }, (_, count) => "0".repeat(count));
  const { exponentMark } = syntax;
  const exponents = restsOf(text, exponentMark)
    .slice(1)
    .map((rest) => `${rest}0`);
  const fractions = syntax.fraction ? ["1/2", `/${LARGE_DENOMINATOR}`, LARGE_DENOMINATOR] : [];
  const fields = syntax.fieldCounts.length ? ["", "0", "00"].flatMap((zeros) => [`${zeros}:00`, `${zeros}:00:00`]) : [];
  const joiners = context.own.listWords
    .flatMap((word) => ["", ...restsOf(text, word).slice(1)])
    .map((rest) => `${rest} 0`);
  const phrases = phraseEndings(context, tokens).flatMap((ending) => [ending, `${ending} 0`]);
  const partner = tokens[0]?.candidates.find(({ meaning }) => meaning.partner)?.meaning.partner;
  const closers = ["", ...(partner ? [partner] : []), ...(text.includes("(") ? [")"] : [])];
  // An amount of a mixed unit is not whole without its unit.
  closers.push(...context.formats.flatMap((each) => (each.pieceSize ? textOf(each.names()[0]!.suffix) : [])));
  return [...new Set([...digits, ...exponents, ...fractions, ...fields, ...joiners, ...phrases])].flatMap((ending) =>
    closers.map((closer) => ending + closer),
  );
}
