// Reads a text in passes from the strictest to the most forgiving, and checks the value against the options.
import { type Decimal, type ParseReason, compare, decimalOf, isZero, nonFinite, withinLimits } from "@digitsmith/base";
import type { Strictness } from "./folding";
import type { Format, FormatterView } from "./formatter-view";
import { type Grammar, createGrammar } from "./grammar";
import { type Match, matchText } from "./match";
import type { CheckedOptions, ParseMode } from "./options";
import { type Source, sourcesOf } from "./sources";
import { withoutStrays } from "./strays";

export interface Failure {
  readonly reason: ParseReason;
  readonly index: number;
}

export interface Success {
  readonly value: Decimal;
  readonly hasCurrency: boolean;
}

export type Outcome = Success | Failure;

export interface Reader {
  readonly format: Format;
  read(text: string, options: CheckedOptions): Outcome;
  isPartial(text: string, options: CheckedOptions): boolean;
  /** The text as the most forgiving pass sees it. */
  fold(text: string): string;
}

type Pass = readonly [strictness: Strictness, dropsStrays?: boolean];

// What the formatter wrote always reads as it was meant, and letter case tells "5M" from "5m" while it can.
const PASSES: Record<ParseMode, readonly Pass[]> = {
  strict: [["exact"]],
  lenient: [["exact"], ["typed"], ["caseless"]],
  loose: [["exact"], ["typed"], ["caseless"], ["caseless", true]],
};

const isSame = (a: Decimal, b: Decimal): boolean => a.kind === b.kind && (a.kind === "nan" || !compare(a, b));

function checked(success: Success, { min, max, integerOnly }: CheckedOptions): Outcome {
  const { value } = success;
  const isNaN = value.kind === "nan";
  if (integerOnly && (value.kind !== "finite" || value.exponent < 0)) return { reason: "not-an-integer", index: 0 };
  if (min && (isNaN || compare(value, min) < 0)) return { reason: "below-min", index: 0 };
  return max && (isNaN || compare(value, max) > 0) ? { reason: "above-max", index: 0 } : success;
}

export function createReader(view: FormatterView): Reader {
  const { format } = view;
  const sources = sourcesOf(view);
  const grammars = sources.map((): Partial<Record<Strictness, Grammar>> => ({}));
  const grammarOf = (index: number, strictness: Strictness): Grammar =>
    (grammars[index]![strictness] ??= createGrammar(sources[index]!.format, strictness));
  const fold = (text: string): string => grammarOf(0, "caseless").fold(text).text;

  /** One match for each source, with its fault's index in the original text. */
  function matchAll(text: string, [strictness, dropsStrays]: Pass): Match[] {
    const folded = grammarOf(0, strictness).fold(text);
    return sources.map(({ format }, index) => {
      const grammar = grammarOf(index, strictness);
      const input = dropsStrays ? withoutStrays(folded, grammar, format) : folded;
      const match = matchText(grammar, input.text);
      return { ...match, faultIndex: input.origins[match.faultIndex]! };
    });
  }

  function substituted(text: string, mode: ParseMode): Decimal | undefined {
    const { zero, nan } = view.substitutes ?? {};
    const is = (substitute?: string): boolean =>
      !!substitute && (text === substitute || (mode !== "strict" && fold(text).trim() === fold(substitute).trim()));
    return is(zero) ? decimalOf(false, "", 0) : is(nan) ? nonFinite("nan", false) : undefined;
  }

  function inputOf(source: Source, shown: Decimal, text: string, round: boolean): Decimal {
    withinLimits(shown, text);
    return source.inputOf(round ? source.format.round(shown) : shown);
  }

  function failureOf(text: string, mode: ParseMode, matches: readonly Match[]): Failure {
    const folded = fold(text).trim();
    if (!folded) return { reason: "empty", index: 0 };
    const { faultIndex: index, faultReason: reason } = matches.reduce((best, match) =>
      match.faultIndex > best.faultIndex ? match : best,
    );
    if (!/\d/.test(folded)) return { reason: "no-digits", index };
    const lacksAffix =
      mode === "strict" &&
      matchAll(text, ["typed"]).some(({ readings }) => readings.length && readings.every(({ cost }) => cost));
    return { reason: lacksAffix ? "missing-affix" : reason, index };
  }

  function read(text: string, options: CheckedOptions): Outcome {
    const { mode = "lenient", round = false } = options;
    const substitute = substituted(text, mode);
    if (substitute) return checked({ value: substitute, hasCurrency: false }, options);
    let matches: Match[] = [];
    for (const pass of PASSES[mode]) {
      matches = matchAll(text, pass);
      // A number that lacks its unit is in the formatter's own unit, which is the first source.
      const found = matches.flatMap(({ readings }, index) =>
        readings.map((reading) => ({ ...reading, index, cost: reading.cost * (index ? 2 : 1) })),
      );
      const least = found.reduce((cost, reading) => Math.min(cost, reading.cost), Infinity);
      const [first, ...others] = found
        .filter(({ cost }) => cost === least)
        .map(({ value, index, hasCurrency }) => ({ value: inputOf(sources[index]!, value, text, round), hasCurrency }));
      if (first)
        return others.every(({ value }) => isSame(value, first.value))
          ? checked(first, options)
          : { reason: "ambiguous", index: 0 };
    }
    return failureOf(text, mode, matches);
  }

  function isPartial(text: string, { mode = "lenient", min, integerOnly }: CheckedOptions): boolean {
    const { zero = "", nan = "" } = view.substitutes ?? {};
    // A shown sign or fraction says little of the input's where there is a scale, a word or a conversion between them.
    const isDirect = !view.choosesUnit && !format.scale?.negative;
    const refusesMinus = isDirect && min && (isZero(min) || !min.negative);
    const refusesDecimal =
      isDirect && integerOnly && !format.scale && format.notation === "simple" && !format.minFraction;
    // Half of a surrogate pair is on its way to being any character.
    const whole = text.replace(/[\ud800-\udbff]$/, "");
    const isOpen = ({ openings }: Match): boolean =>
      openings.some(({ negative, hasDecimal }) => !(negative && refusesMinus) && !(hasDecimal && refusesDecimal));
    return (
      zero.startsWith(text) || nan.startsWith(text) || PASSES[mode].some((pass) => matchAll(whole, pass).some(isOpen))
    );
  }

  return { format, read, isPartial, fold };
}
