// Where a currency has no cents in daily use, "120,000 ₫" is more likely in English groups than a fraction.
import { decimalOf } from "@digitsmith/base";
import { currencyDigitsOf } from "@digitsmith/locale-data/internal";
import type { Format } from "./description";
import type { Folded } from "./folding";
import { type Fault, faultAt } from "./outcome";

export const THOUSAND_DIGITS = 3;

export const lacksCents = ({ currency }: Format): boolean =>
  !!currency && !currencyDigitsOf(currency.code, true).digits;

/** Whether three digits after the decimal mark may be a group. They are not if the formatter writes as many. */
export const doubtsThousands = (format: Format): boolean =>
  lacksCents(format) &&
  format.minFraction < THOUSAND_DIGITS &&
  format.round(decimalOf(false, "1111", -THOUSAND_DIGITS)).exponent > -THOUSAND_DIGITS;

export function thousandsFault(format: Format, { text, origins }: Folded): Fault | undefined {
  const [, head, group] = /^(\D*[1-9]\d{0,2})([.,\u066b]\d{3})\D*$/.exec(text) ?? [];
  if (!head || !group || !doubtsThousands(format)) return undefined;
  const span = { from: origins[head.length]!, to: origins[head.length + group.length]! };
  const cause = `{0} may be a group of thousands, since ${format.currency!.code} has no cents in daily use`;
  return faultAt(span, "ambiguous", cause, { hasDecimalMark: true });
}
