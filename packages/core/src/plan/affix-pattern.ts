// Affixes before the sign is known, and how a sign goes into them.
import type { NumberSymbols, Template } from "@digitsmith/locale-data/internal";
import type { Affix, AffixSymbol, Affixes } from "../settings/text-settings";
import { type Layer, type NumberPart, type NumberPartType, type Parts, partOf } from "./part";

export interface AffixPattern {
  readonly positive: Layer;
  /** Without it, a minus sign goes before the positive prefix. */
  readonly negative?: Layer | undefined;
}

/** Gives the parts for a symbol. */
export type SymbolParts = (symbol: AffixSymbol["symbol"]) => Parts;

export const NO_SIGN = 0;
export const MINUS = 1;
export const PLUS = 2;
export type Sign = typeof NO_SIGN | typeof MINUS | typeof PLUS;

const TEMPLATE_SYMBOLS = new Map<string, AffixSymbol["symbol"]>([
  ["-", "minus"],
  ["+", "plus"],
  ["%", "percent"],
  ["¤", "currency"],
]);

export function patternOfTemplate(
  template: Template,
  textType: NumberPartType,
  symbolParts: SymbolParts,
): AffixPattern {
  const partsOf = (affix = ""): Parts =>
    affix
      .split(/([-+%¤])/)
      .flatMap((text) =>
        TEMPLATE_SYMBOLS.has(text) ? symbolParts(TEMPLATE_SYMBOLS.get(text)!) : partOf(textType, text),
      );
  const [positive, negative] = template.split(";").map((half): Layer => {
    const [prefix, suffix] = half.split("#");
    return { prefix: partsOf(prefix), suffix: partsOf(suffix), hidesNumber: suffix === undefined };
  });
  return { positive: positive!, negative };
}

export function patternOfAffixes(
  { prefix, suffix, negativePrefix, negativeSuffix }: Affixes,
  symbolParts: SymbolParts,
): AffixPattern {
  const partsOf = (affix: Affix = ""): Parts =>
    [affix]
      .flat()
      .flatMap((piece) => (typeof piece === "string" ? partOf("literal", piece) : symbolParts(piece.symbol)));
  return {
    positive: { prefix: partsOf(prefix), suffix: partsOf(suffix) },
    negative:
      (negativePrefix ?? negativeSuffix) === undefined
        ? undefined
        : { prefix: partsOf(negativePrefix ?? prefix), suffix: partsOf(negativeSuffix ?? suffix) },
  };
}

export const hasPart = ({ prefix, suffix }: Layer, ...types: NumberPartType[]): boolean =>
  [...prefix, ...suffix].some(({ type }) => types.includes(type));

/** A plus sign and an approximately sign go where the minus sign would, as in UTS #35, "Explicit Plus Signs". */
export function signedLayer(
  { positive, negative }: AffixPattern,
  sign: Sign,
  isApproximate: boolean,
  symbols: NumberSymbols,
): Layer {
  const addsPlus = sign === PLUS && !hasPart(positive, "plusSign");
  const minus = partOf("minusSign", symbols.minusSign);
  const marks = [
    ...partOf("approximatelySign", isApproximate ? symbols.approximatelySign : ""),
    ...(addsPlus ? partOf("plusSign", symbols.plusSign) : sign === MINUS ? minus : []),
  ];
  if (!marks.length) return positive;
  if (!negative || !hasPart(negative, "minusSign")) {
    const layer = sign === MINUS ? negative : undefined;
    return layer
      ? { ...layer, prefix: [...marks.slice(0, -1), ...layer.prefix] }
      : { ...positive, prefix: [...marks, ...positive.prefix] };
  }
  const withMarks = (parts: Parts): NumberPart[] => parts.flatMap((part) => (part.type === "minusSign" ? marks : part));
  return { ...negative, prefix: withMarks(negative.prefix), suffix: withMarks(negative.suffix) };
}
