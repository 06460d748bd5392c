// Holds a folded text against a grammar. The affixes are matched from both ends, and what is left must be the number.
import { nonFinite, shifted, withSign } from "@digitsmith/base";
import { restsOf } from "../folding";
import { type Fault, type Opening, type Reading, type WrittenNumber, faultAt, faultOf, inWords } from "../outcome";
import { type Frame, type Grammar, frameOf, nested } from "./grammar";
import { mayBecomeNumber, numbersIn, scanDecimal } from "./number";

const NO_FRAME = /* @__PURE__ */ frameOf({ prefix: [], suffix: [] });
/** How many characters of a run of padding may belong to what follows, as a zero does to "0.5". */
const KEPT_PADDING = [0, 1, 2];
const UNWRITTEN = "the formatter would not write {0} there";

/** The frames of all levels together, of which each outer part passes the test. */
const framesWhere = ({ levels }: Grammar, fits: (frame: Frame) => boolean): Frame[] =>
  levels.reduce<Frame[]>(
    (frames, level) =>
      frames.flatMap((outer) => (outer.says ? outer : level.map((inner) => nested(outer, inner)).filter(fits))),
    [NO_FRAME],
  );

/** The length of the run of padding at one end of a text. */
function paddingIn({ padding }: Grammar, text: string, isAtStart: boolean): number {
  const { character } = padding!;
  let length = 0;
  while (character && (isAtStart ? text.startsWith(character, length) : text.endsWith(character, text.length - length)))
    length += character.length;
  return length;
}

/** The ways to take padding off a text, if the format pads outside its affixes, or else if it pads inside them. */
function unpadded(grammar: Grammar, text: string, isOutside: boolean): string[] {
  const { character, position = "" } = grammar.padding ?? {};
  if (!character || isOutside !== /before-prefix|after-suffix/.test(position)) return [text];
  const isAtStart = position.endsWith("prefix");
  const length = paddingIn(grammar, text, isAtStart);
  return KEPT_PADDING.map((count) => length - count * character.length)
    .filter((cut) => cut >= 0)
    .map((cut) => (isAtStart ? text.slice(cut) : text.slice(0, text.length - cut)));
}

function numbersInside(grammar: Grammar, { says }: Frame, padded: string): (WrittenNumber & Partial<Reading>)[] {
  if (grammar.list) return grammar.list.readingsOf(padded);
  return unpadded(grammar, padded, false).flatMap((text) => {
    if (says) return text ? [] : inWords(says);
    const kinds = (["infinity", "nan"] as const).filter((kind) => text && text === grammar[kind]);
    return kinds.map((kind) => inWords(nonFinite(kind, false))).concat(numbersIn(grammar.syntax, text));
  });
}

/** Every way in which the whole text fits. */
export function readingsOf(grammar: Grammar, padded: string, ownSource: number): Reading[] {
  return unpadded(grammar, padded, true).flatMap((text) =>
    framesWhere(
      grammar,
      ({ prefix, suffix }) =>
        text.startsWith(prefix) && text.endsWith(suffix) && text.length >= prefix.length + suffix.length,
    ).flatMap((frame) => {
      const { prefix, suffix, exponent, negative, hasCurrency } = frame;
      return numbersInside(grammar, frame, text.slice(prefix.length, text.length - suffix.length)).map(
        ({ shown, places, hasDecimal, divisor, source = ownSource }) => ({
          shown: withSign(shifted(shown, exponent), (negative || shown.negative) && shown.kind !== "nan"),
          divisor,
          places: places - exponent,
          hasDecimal,
          source,
          hasCurrency,
        }),
      );
    }),
  );
}

/** Takes off only the padding that comes before the digits, since the text may go on. */
const unpaddedStart = (grammar: Grammar, text: string, isOutside: boolean): string[] =>
  grammar.padding?.position.endsWith("prefix") ? unpadded(grammar, text, isOutside) : [text];

/** Whether more characters could make the text fit, as a number whose opening passes the test. */
export function mayFit(grammar: Grammar, padded: string, allows: (opening: Opening) => boolean): boolean {
  const { syntax, infinity, nan } = grammar;
  const isOpen = (text: string): boolean =>
    grammar.list?.mayFit(text) ?? (infinity.startsWith(text) || nan.startsWith(text) || mayBecomeNumber(syntax, text));
  // Many frames have one prefix, and so leave the same text for the number.
  const isOpenByLength: Record<number, boolean> = {};
  function mayFitIn(frame: Frame, rest: string): boolean {
    const { suffix, negative, says } = frame;
    if (!rest || (!says && (isOpenByLength[rest.length] ??= unpaddedStart(grammar, rest, false).some(isOpen))))
      return allows({ negative, hasDecimal: rest.includes(syntax.digits.decimal) });
    return restsOf(rest, suffix)
      .flatMap((ending) => numbersInside(grammar, frame, (rest + ending).slice(0, -suffix.length)))
      .some(({ hasDecimal }) => allows({ negative, hasDecimal }));
  }
  return (
    unpaddedStart(grammar, padded, true).some((text) =>
      framesWhere(grammar, ({ prefix }) => text.startsWith(prefix) || prefix.startsWith(text)).some((frame) =>
        mayFitIn(frame, text.slice(frame.prefix.length)),
      ),
    ) || readingsOf(grammar, padded, 0).some(({ shown: { negative }, hasDecimal }) => allows({ negative, hasDecimal }))
  );
}

/** How far a text fits from the start of its number on, and why it fits no further. */
function misfitAfter(grammar: Grammar, text: string, start: number): Fault {
  const rest = text.slice(start);
  const { end, misplacedAt } = scanDecimal(grammar.syntax, rest);
  const faultFrom = (from: number, reason: Fault["reason"]): Fault =>
    faultAt({ from, to: text.length }, reason, from < text.length ? UNWRITTEN : "it ends too soon");
  if (misplacedAt >= 0) return faultFrom(start + misplacedAt, "misplaced-group");
  let at = start + (end || ([grammar.infinity, grammar.nan].find((word) => rest.startsWith(word))?.length ?? 0));
  if (at === start) return faultFrom(at, "unexpected-character");
  if (grammar.padding?.position === "before-suffix") at += paddingIn(grammar, text.slice(at), true);
  for (const level of [...grammar.levels].reverse()) {
    const fitting = level.filter(
      ({ prefix, suffix }) => text.startsWith(suffix, at) && text.lastIndexOf(prefix, start) >= 0,
    );
    if (!fitting.length) break;
    at += Math.max(...fitting.map(({ suffix }) => suffix.length));
  }
  return faultFrom(at, at < text.length ? "unexpected-character" : "missing-affix");
}

/** Why a text has no readings: a misplaced group mark, or else the furthest point up to which it fits. */
export function misfitOf(grammars: readonly Grammar[], whole: string): Fault {
  const faults = grammars.flatMap((grammar) => {
    const text = unpaddedStart(grammar, whole, true)[0]!;
    const prefixes = new Set(framesWhere(grammar, ({ prefix }) => text.startsWith(prefix)).map(({ prefix }) => prefix));
    return [...prefixes].map(({ length }) =>
      misfitAfter(grammar, whole, whole.length - unpaddedStart(grammar, text.slice(length), false)[0]!.length),
    );
  });
  const furthest = faults.sort((a, b) => b.from - a.from)[0] ?? faultOf("unexpected-character", UNWRITTEN);
  return faults.find(({ reason }) => reason === "misplaced-group") ?? furthest;
}
