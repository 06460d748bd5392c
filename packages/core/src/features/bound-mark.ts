// Puts the mark of a bound, such as "<", around the amount and inside the user's own words: "in <1 min".
import { type NumberPart, partOf } from "@digitsmith/base";
import { type Modifier, around } from "../engine/modifier";
import type { Layout } from "../engine/plan";
import { wrappingOf } from "../engine/wrap";

/** A currency's sign that the user typed, such as "US$", is part of the amount. */
const TYPED_CURRENCY = /^(.*?)([A-Z]{0,3}[$\u00a2-\u00a5\u20a0-\u20bf]\s?)?$/s;

const isSign = ({ type }: NumberPart): boolean => type === "minusSign" || type === "plusSign";

export function withBoundMark(layout: Layout, mark: Modifier): Layout {
  const [inner, pattern, name, user] = layout.wrapping.modifiers;
  const prefix = user.prefix.filter((part) => !isSign(part));
  const firstSymbol = prefix.findIndex(({ type }) => type !== "literal");
  const amount = firstSymbol < 0 ? [] : prefix.splice(firstSymbol);
  const [, words, currency] = TYPED_CURRENCY.exec(prefix.pop()?.value ?? "")!;
  const signed = {
    prefix: [...user.prefix.filter(isSign), ...partOf("literal", currency), ...amount],
    suffix: user.suffix.filter(isSign),
  };
  const outer = {
    prefix: [...prefix, ...partOf("literal", words)],
    suffix: user.suffix.filter((part) => !isSign(part)),
  };
  const wrapping = wrappingOf([inner, pattern, around(mark, around(signed, name)), outer]);
  return { ...layout, wrapping, addition: "stand-in" };
}
