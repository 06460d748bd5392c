import { read } from "./read";
import type { Formatter } from "./table";

/** The substitutes for NaN and the infinities are in the table already. */
export const withSubstitutes = (
  { zero, nullish }: { readonly zero?: string; readonly nullish?: string },
  { format, layout }: Formatter,
): Formatter => ({
  layout,
  format(input) {
    if (input === null || input === undefined) return nullish ?? format(input);
    return zero !== undefined && (typeof input === "number" ? input === 0 : read(input)[1] === "")
      ? zero
      : format(input);
  },
});
