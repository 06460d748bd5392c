// Tidies the text of an input field after a keystroke: regroups the digits, restores the affixes, and follows the caret.
import { type NumberPart, decimalOf, isOne, withSign } from "@digitsmith/base";
import type { Format, FormatDescription } from "../description";
import { BREAK, createFold, isDigitAt } from "../folding";
import type { CheckedOptions } from "../options";
import { isFault } from "../outcome";
import { textOf } from "../own-text/grammar";
import type { Outcome, Reader } from "../reader";
import { takesPeriod } from "../typed-text/lexicon";
import { ARABIC_DECIMAL, GROUP_MARKS, type NumeralSyntax, POINTS, numeralSyntaxOf } from "../typed-text/numeral";
import { type AffixPair, type DigitStyle, fractionOf, writeDigits } from "./entry";

export interface Edited {
  readonly text: string;
  readonly caret: number;
  /** Nothing while the text is no number yet. */
  readonly outcome?: Outcome;
}

/** A field's folded text, taken apart. */
interface Pieces {
  readonly lead: string;
  /** Digits, with at most one "." among them. */
  readonly digits: string;
  readonly trail: string;
  /** The caret's place in the three, joined. */
  readonly caret: number;
}

const NO_GROUPING = [Infinity, Infinity, 1] as const;
const DIGIT_PARTS = ["integer", "group", "decimal", "fraction"];
/** Plural rules look at no more digits than this on either side of the point. */
const PLURAL_DIGITS = 9;
/** One number of each plural category that a language may have, for gathering the forms of an affix. */
const PLURAL_SAMPLES = ["0", "1", "2", "3", "5", "11", "100", "1000000", "1.5"];

/** What the format writes around these digits. */
function affixesAround(
  description: FormatDescription,
  digits: string,
  negative: boolean,
): [NumberPart[], NumberPart[]] {
  const [integer = "", fraction = ""] = digits.split(".");
  const short = (integer.length > PLURAL_DIGITS ? "1" : "0") + integer.slice(-PLURAL_DIGITS);
  const sample = `${short}.${fraction.slice(0, PLURAL_DIGITS)}`;
  // A minus must stay while "-0.5" is typed, and the digits must stay where a word would say the number.
  const samples = negative && !Number(sample) ? ["100"] : [sample, "100"];
  const isDigits = ({ type }: NumberPart): boolean => DIGIT_PARTS.includes(type);
  const parts = samples
    .map((each) => description.plainParts((negative ? "-" : "") + each))
    .find((each) => each.some(isDigits))!;
  return [parts.slice(0, parts.findIndex(isDigits)), parts.slice(parts.map(isDigits).lastIndexOf(true) + 1)];
}

/** Finds the digits, and drops the group marks among them. */
function piecesOf(text: string, caret: number, syntax: NumeralSyntax, options: CheckedOptions): Pieces | undefined {
  const markAt = (at: number): string | undefined => syntax.marks.find((mark) => text.startsWith(mark, at));
  const first = text.search(/\d/);
  let from = first < 0 ? text.length : first;
  const leading = syntax.marks.find((mark) => mark !== " " && text.endsWith(mark, from));
  if (leading && !takesPeriod(text[from - leading.length - 1])) from -= leading.length;

  let digits = "";
  let digitsBefore = 0;
  let decimalEnd = -1;
  let at = from;
  for (let mark = markAt(at); isDigitAt(text, at) || mark; mark = markAt(at)) {
    const end = at + (isDigitAt(text, at) ? 1 : mark!.length);
    if (isDigitAt(text, at)) digits += text[at]!;
    else {
      const isLast = !isDigitAt(text, end);
      if (mark === " " && isLast) break;
      const mayPartGroups = mark === syntax.group || GROUP_MARKS.includes(mark!) || !POINTS.includes(mark!);
      const isSwapped = options.decimalMark === "either" && POINTS.includes(mark!) && isLast && end === caret;
      if (mark === syntax.decimal || mark === ARABIC_DECIMAL || !mayPartGroups || isSwapped) {
        if (decimalEnd >= 0) return undefined;
        digits += ".";
        decimalEnd = end;
        // A group mark is in the fraction only where the decimal mark was just typed before it.
      } else if (decimalEnd >= 0 && decimalEnd !== caret) return undefined;
    }
    if (end <= caret) digitsBefore = digits.length;
    at = end;
  }
  const place = caret <= from ? caret : from + (caret > at ? digits.length + caret - at : digitsBefore);
  return { lead: text.slice(0, from), digits, trail: text.slice(at), caret: place };
}

/** The text with these affixes, and the caret's index if it were among the digits. */
function written(
  { digits, lead, caret }: Pieces,
  style: DigitStyle,
  affixes: AffixPair,
): [text: string, caret: number] {
  const { text, stops } = writeDigits(digits, style, affixes);
  return [text, stops[Math.max(0, Math.min(caret - lead.length, digits.length))]!];
}

/** Takes away a text that stands for a value, such as "—" for zero, once something is typed beside it or in it. */
function withoutSubstitute(text: string, caret: number, substitutes: string[]): [text: string, caret: number] {
  for (const substitute of substitutes) {
    if (text.slice(0, caret - 1) + text.slice(caret) === substitute) return [text[caret - 1]!, 1];
    const rest = text.replace(substitute, "");
    if (rest !== text && /^[\p{Nd}.,]+$/u.test(rest))
      return [
        rest,
        text.startsWith(substitute) ? Math.max(0, caret - substitute.length) : Math.min(caret, rest.length),
      ];
  }
  return [text, caret];
}

/** Takes away the dash of "12,–" once a fraction is typed beside it, or its decimal mark is deleted. */
function withoutDash(text: string, caret: number, { dash, symbols }: Format): [text: string, caret: number] {
  const at = dash ? text.indexOf(dash) : -1;
  const isDigit = (index: number): boolean => isDigitAt(text, index) || symbols.digits.includes(text[index]!);
  const isLeftOver = at > 0 && (isDigit(at - 1) || (text.endsWith(symbols.decimal, at) && isDigit(at + 1)));
  return isLeftOver ? [text.slice(0, at) + text.slice(at + 1), caret > at ? caret - 1 : caret] : [text, caret];
}

/** Whether `part` is `whole` with some characters deleted. */
function isLeftOf(part: string, whole: string): boolean {
  let at = 0;
  for (const character of whole) if (part.startsWith(character, at)) at += character.length;
  return at === part.length;
}

export type Editor = (text: string, caret: number, options: CheckedOptions) => Edited | undefined;

/** Digits in another base, fractions and mixed units stay as they are typed. */
const plainEditor =
  (reader: Reader): Editor =>
  (text, caret, options) =>
    reader.isPartial(text, options) ? { text, caret, outcome: reader.read(text, options) } : undefined;

export function createEditor(reader: Reader): Editor {
  const { format } = reader.sources[0]!;
  if (format.radix || format.fractions || format.groups?.fraction || format.pieceSize) return plainEditor(reader);
  const fold = createFold("typed", format.symbols.digits);
  const folded = (text: string): string => fold(text).text;
  const syntax = numeralSyntaxOf(format, folded);
  // Where the formatter chooses a prefix, the unit is the user's to type.
  const hasFixedAffixes = reader.sources.length === 1;
  const affixesOf = (digits: string, negative: boolean): [NumberPart[], NumberPart[]] =>
    hasFixedAffixes
      ? affixesAround(reader.description, digits, negative)
      : [negative ? [{ type: "minusSign", value: format.symbols.minusSign }] : [], []];
  const formsOf = (negative: boolean): string[][] =>
    PLURAL_SAMPLES.map((sample) => affixesOf(sample, negative).map((parts) => folded(textOf(parts))));
  const [positiveForms, negativeForms] = [formsOf(false), formsOf(true)];
  const forms = [...positiveForms, ...negativeForms];
  const showsMinus = format.signs[1] === "-";
  const { symbols, groups, minInteger } = format;
  const grouping = groups ? ([groups.primary, groups.secondary, groups.minimum] as const) : NO_GROUPING;
  const style: DigitStyle = { ...symbols, grouping, groupsZeros: minInteger > grouping[0] };
  // One that is a sign or has digits cannot be told from a number that is being typed.
  const substitutes = Object.values(reader.description.substitutes ?? {}).filter(
    (each) => each && !/^[-+.,(]$|\p{Nd}/u.test(each) && each !== symbols.minusSign,
  );

  /** Moves a digit that was typed outside the affixes to the other digits. */
  function withStrayDigitMoved(text: string, caret: number): [text: string, caret: number] {
    const typed = isDigitAt(text, caret - 1) ? text[caret - 1]! : "";
    for (const [prefix = "", suffix = ""] of typed ? forms : []) {
      const rest = text.slice(0, caret - 1) + text.slice(caret);
      const end = rest.length - suffix.length;
      const isWhole = rest.startsWith(prefix) && rest.endsWith(suffix) && /\d/.test(rest.slice(prefix.length, end));
      const at = Math.max(prefix.length, Math.min(caret - 1, end));
      if (isWhole && at !== caret - 1) return [rest.slice(0, at) + typed + rest.slice(at), at + 1];
    }
    return [text, caret];
  }

  /** The sign, if all beside the digits is signs and what is left of the affixes. */
  function signBeside({ lead, trail, caret, digits }: Pieces): "" | "-" | "+" | undefined {
    const fitsIn = (some: string[][], strip: RegExp): boolean =>
      some.some(
        ([prefix, suffix]) => isLeftOf(lead.replace(strip, ""), prefix!) && isLeftOf(trail.replace(strip, ""), suffix!),
      );
    const isExactly = (some: string[][]): boolean =>
      some.some(([prefix, suffix]) => lead === prefix && trail === suffix);
    if (isExactly(positiveForms)) return "";
    if (isExactly(negativeForms)) return "-";
    const signs = (lead + trail).replace(/[^-+]/g, "");
    // A dash after the decimal mark is no minus.
    if (signs && digits.endsWith(".") && trail[0] === "-" && !negativeForms[0]![1]!.startsWith("-")) return undefined;
    const sign =
      signs.length < 2 ? signs : /^(?:-\+|\+-)$/.test(signs) ? (lead + digits + trail)[caret - 1] : undefined;
    if (sign !== "" && sign !== "-" && sign !== "+") return undefined;
    if (fitsIn(positiveForms, /[-+ ]/g)) return sign;
    if (!fitsIn(negativeForms, /[-+ ]/g)) return undefined;
    // Deleting the opening bracket takes the sign away. Deleting the closing one cannot, or "(5" could not be typed.
    return sign === "+" || (!sign && trail.includes(")") && !lead.includes("(")) ? "" : "-";
  }

  /** With the last digit gone, nothing shows where the prefix ends and the suffix begins, so each place is tried. */
  function signWithoutDigits(pieces: Pieces): ReturnType<typeof signBeside> {
    const { lead } = pieces;
    const longestPrefix = Math.max(...forms.map(([prefix]) => prefix!.length));
    for (let at = Math.min(lead.length, longestPrefix + 1); at >= 0; at--) {
      const sign = signBeside({ ...pieces, lead: lead.slice(0, at), trail: lead.slice(at) + pieces.trail });
      if (sign !== undefined) return sign;
    }
    return undefined;
  }

  function withOwnAffixes(pieces: Pieces, sign: string, options: CheckedOptions): Edited | undefined {
    const { lead, digits, caret } = pieces;
    const negative = sign === "-";
    const hasDecimal = digits.includes(".");
    if ((negative && !showsMinus) || !reader.allows({ negative, hasDecimal }, options)) return undefined;
    if (!digits) {
      const text = negative ? format.symbols.minusSign : sign && format.symbols.plusSign;
      return { text, caret: caret && text.length };
    }
    const [before, after] = affixesOf(digits, negative);
    const prefix = textOf(before);
    const [text, place] = written(pieces, style, [prefix, textOf(after)]);
    // Before the digits, the caret may stay behind the sign, so that a backspace can reach that.
    const signEnd = textOf(
      before.slice(
        0,
        before.findIndex(({ type }) => type === "currency"),
      ),
    ).length;
    const isBehindSign =
      negative && caret <= lead.length && /^[-(]?$/.test(lead.slice(0, caret)) && signEnd < prefix.length;
    const places = fractionOf(digits).length;
    const shown = decimalOf(negative, digits.replace(".", ""), -places);
    const reading = { shown, places, hasDecimal, source: 0, hasCurrency: false };
    const outcome = digits === "." ? undefined : reader.accept(reading, options);
    return { text, caret: isBehindSign ? caret && (signEnd || prefix.length) : place, outcome };
  }

  return (given, givenCaret, options) => {
    if (substitutes.includes(given)) return { text: given, caret: givenCaret, outcome: reader.read(given, options) };
    const [original, originalCaret] = withoutDash(...withoutSubstitute(given, givenCaret, substitutes), format);
    const { text: whole, origins } = fold(original);
    if (whole.trim().includes(BREAK)) return undefined;
    const [text, caret] = withStrayDigitMoved(
      whole,
      origins.findIndex((origin) => origin >= originalCaret),
    );
    const digitPrefix =
      forms.map(([prefix]) => prefix!).find((prefix) => /\d/.test(prefix) && text.startsWith(prefix)) ?? "";
    const inner = piecesOf(text.slice(digitPrefix.length), Math.max(0, caret - digitPrefix.length), syntax, options);
    if (!inner) return undefined;
    const pieces = { ...inner, lead: digitPrefix + inner.lead, caret: inner.caret + digitPrefix.length };
    const { lead, digits, trail } = pieces;
    const sign = digits ? signBeside(pieces) : signWithoutDigits(pieces);
    // "99+" stands for any value above the bound, so it has none.
    if (sign === "+" && digits && reader.description.hasUpperBound && !(lead + trail).includes("-"))
      return { text: original, caret: originalCaret };
    if (sign !== undefined) return withOwnAffixes(pieces, sign, options);

    // Other words stay as they are typed, unless they only name the currency, the unit or the sign.
    const rules: CheckedOptions = { ...options, mode: options.mode === "strict" ? "strict" : "lenient" };
    const probe =
      digits &&
      !/\d/.test(trail) &&
      rules.mode !== "strict" &&
      hasFixedAffixes &&
      reader.typed().read(`${lead}1${trail}`, rules);
    if (probe && !isFault(probe) && isOne(withSign(probe.shown, false)) && !digits.endsWith("."))
      return withOwnAffixes(pieces, probe.shown.negative ? "-" : "", options);
    // A mantissa has no groups.
    const [body, place] = written(pieces, /^e(?![a-z])/i.test(trail) ? { ...style, grouping: NO_GROUPING } : style, [
      "",
      "",
    ]);
    const start = origins[lead.length]!;
    const [before, after] = [original.slice(0, start), original.slice(origins[whole.length - trail.length])];
    const result = before + body + after;
    const suffix = forms.map(([, each]) => each!).find((each) => each && trail.endsWith(each)) ?? "";
    const unfinished = result.slice(0, result.length - (original.length - origins[whole.length - suffix.length]!));
    if (!reader.isPartial(result, rules) && !reader.isPartial(unfinished, rules)) return undefined;
    const isInTrail = pieces.caret > lead.length + digits.length;
    return {
      text: result,
      caret: isInTrail ? result.length - (original.length - originalCaret) : Math.min(originalCaret, start) + place,
      outcome: reader.read(result, rules),
    };
  };
}
