// A symbol that the user's affixes place is not written a second time by the locale's pattern.
import type { AffixSymbol, Affixes } from "./affixes";

/** Whether the affixes have a symbol whose name begins so. */
export const placesSymbol = (affixes: Affixes = {}, name: string): boolean =>
  Object.values(affixes)
    .flat()
    .some((piece?: Partial<AffixSymbol>) => piece?.symbol?.startsWith(name));

export const placesCurrency = (affixes?: Affixes): boolean =>
  !!affixes?.currencyAsDecimal || placesSymbol(affixes, "currency");
