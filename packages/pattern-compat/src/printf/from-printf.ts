import { type Cache, remember } from "@digitsmith/base";
import { NumberFormatter, type UnlocalizedNumberFormatter } from "@digitsmith/core";
import { printfFeatures } from "./printf-features";

const byFormat: Cache<UnlocalizedNumberFormatter> = new Map();

/**
 * A builder for a format of C's `printf` that has one conversion of a number: `d i u f F e E g G x X o b`. It rounds as
 * C does, on a double's binary value. Any other format throws `PATTERN_SYNTAX` with the offset.
 *
 * @example
 * ```js
 * fromPrintf("%+08.2f °C").locale("de").format(21.456); // => "+0021,46 °C"
 * fromPrintf("%d of %d"); // throws PATTERN_SYNTAX
 * ```
 */
export function fromPrintf(format: string): UnlocalizedNumberFormatter {
  return (
    byFormat.get(format) ?? remember(byFormat, format, NumberFormatter.with().withFeatures(...printfFeatures(format)))
  );
}
