// Where a currency has no cents in daily use, "120,000 ₫" is more likely in English groups than a fraction.
import { decimalOf } from "@digitsmith/base";
import { currencyDigitsOf } from "@digitsmith/locale-data/internal";
import type { Format } from "./description";

export const THOUSAND_DIGITS = 3;

export const lacksCents = ({ currency }: Format): boolean =>
  !!currency && !currencyDigitsOf(currency.code, true).digits;

/** Whether three digits after the decimal mark may be a group. They are not if the formatter writes as many. */
export const doubtsThousands = (format: Format): boolean =>
  lacksCents(format) &&
  format.minFraction < THOUSAND_DIGITS &&
  format.round(decimalOf(false, "1111", -THOUSAND_DIGITS)).exponent > -THOUSAND_DIGITS;
