// Affixes before the sign is known, and how a sign goes into them.
import { type NumberPart, type NumberPartType, type Parts, partOf } from "@digitsmith/base";
import type { NumberSymbols, Template } from "@digitsmith/locale-data/internal";
import { type Modifier, hasPart } from "./modifier";

export interface AffixPattern {
  readonly positive: Modifier;
  /** Without it, a minus sign goes before the positive prefix. */
  readonly negative?: Modifier | undefined;
}

export const NO_SIGN = 0;
export const MINUS = 1;
export const PLUS = 2;
export type Sign = typeof NO_SIGN | typeof MINUS | typeof PLUS;

/** The characters of a template that stand for symbols, and the names of those. */
const TEMPLATE_CHARACTERS = "-+%¤";
const TEMPLATE_SYMBOLS = ["minus", "plus", "percent", "currency"];

export function patternOfTemplate(
  template: Template,
  textType: NumberPartType,
  symbolParts: (symbol: string) => Parts,
): AffixPattern {
  function partsOf(affix = ""): Parts {
    const at = affix.split("").findIndex((character) => TEMPLATE_CHARACTERS.includes(character));
    if (at < 0) return partOf(textType, affix);
    const symbol = TEMPLATE_SYMBOLS[TEMPLATE_CHARACTERS.indexOf(affix[at]!)]!;
    return [...partOf(textType, affix.slice(0, at)), ...symbolParts(symbol), ...partsOf(affix.slice(at + 1))];
  }
  const [positive, negative] = template.split(";").map((half): Modifier => {
    const [prefix, suffix] = half.split("#");
    return { prefix: partsOf(prefix), suffix: partsOf(suffix), hidesNumber: suffix === undefined };
  });
  return { positive: positive!, negative };
}

/** A plus sign and an approximately sign go where the minus sign would, as in UTS #35, "Explicit Plus Signs". */
export function signedModifier(
  { positive, negative }: AffixPattern,
  sign: Sign,
  isApproximate: boolean,
  symbols: NumberSymbols,
): Modifier {
  const addsPlus = sign === PLUS && !hasPart(positive, "plusSign");
  const approximately = partOf("approximatelySign", isApproximate ? symbols.approximatelySign : "");
  const minus = partOf("minusSign", symbols.minusSign);
  const marks = [...approximately, ...(addsPlus ? partOf("plusSign", symbols.plusSign) : sign === MINUS ? minus : [])];
  if (!marks.length) return positive;
  if (!negative || !hasPart(negative, "minusSign")) {
    return negative && sign === MINUS
      ? { ...negative, prefix: [...approximately, ...negative.prefix] }
      : { ...positive, prefix: [...marks, ...positive.prefix] };
  }
  const withMarks = (parts: Parts): NumberPart[] => parts.flatMap((part) => (part.type === "minusSign" ? marks : part));
  return { ...negative, prefix: withMarks(negative.prefix), suffix: withMarks(negative.suffix) };
}
