// Steps that both dialects take on core's builder. Each leaves a default alone, so that `toSkeleton` can succeed.
import { type Affixes, IntegerWidth, Scale, type UnlocalizedNumberFormatter } from "@digitsmith/core";
import { type AffixPieces, joinPieces, samePieces } from "./tokens";

export type Builder = UnlocalizedNumberFormatter;

export interface SignedAffixes {
  readonly prefix: AffixPieces;
  readonly suffix: AffixPieces;
  readonly negativePrefix: AffixPieces;
  readonly negativeSuffix: AffixPieces;
}

/** Whether the negative affixes are more than the positive ones after a minus sign. */
export const hasOwnNegative = ({ prefix, suffix, negativePrefix, negativeSuffix }: SignedAffixes): boolean =>
  !samePieces(negativePrefix, [{ symbol: "minus" }, ...prefix]) || !samePieces(negativeSuffix, suffix);

export function withAffixes(builder: Builder, affixes: SignedAffixes, more: Affixes): Builder {
  const [prefix, suffix] = [joinPieces(affixes.prefix), joinPieces(affixes.suffix)];
  const { negativePrefix, negativeSuffix } = affixes;
  if (hasOwnNegative(affixes)) return builder.affixes({ prefix, suffix, negativePrefix, negativeSuffix, ...more });
  return prefix.length || suffix.length || more.currencyAsDecimal
    ? builder.affixes({ prefix, suffix, ...more })
    : builder;
}

/** A `primary` size of 0 means no grouping. */
export function withGroups(builder: Builder, primary: number, secondary = primary, minimum = 1): Builder {
  if (!primary) return builder.grouping("off");
  return builder.grouping(
    primary === 3 && secondary === 3 && minimum === 1 ? "thousands" : { primary, secondary, minimum },
  );
}

export const withIntegerDigits = (builder: Builder, min: number, max = -1): Builder =>
  builder.integerWidth(IntegerWidth.zeroFillTo(min).truncateAt(max));

export const withMultiplier = (builder: Builder, multiplier: number): Builder =>
  multiplier === 1 ? builder : builder.scale(Scale.byValue(multiplier));
