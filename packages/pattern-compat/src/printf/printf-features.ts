// Maps a conversion onto features: core's wherever it has one, and three of printf's own.
import {
  type Affix,
  type Feature,
  affixes,
  decimal,
  fixedFraction,
  grouping,
  integer,
  minMaxSignificantDigits,
  outside,
  roundingMode,
  scientific,
  sign,
  symbols,
  withExponentSignDisplay,
  withMinExponentDigits,
  zeroFillTo,
} from "@digitsmith/core/engine";
import { binaryValue } from "./binary-value";
import { fieldWidth } from "./field-width";
import { integerNotation } from "./integer-digits";
import { type Conversion, readFormat } from "./read-format";

const BASES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, x: 16, X: 16, o: 8, b: 2 };
const DEFAULT_PRECISION = 6;
/** Below this, `%g` has an exponent. */
const LEAST_PLAIN = 1e-4;

/** A fraction is cut off, as by a cast in C. What is left of -0.5 is zero, which has no sign. */
function integerFeatures(conversion: Conversion, base: number): Feature[] {
  const { precision = 1 } = conversion;
  // Plain decimal digits need no radix, and so can take the fast path.
  const notation = base === 10 && precision ? [] : [integerNotation(base, conversion)];
  return [...notation, integer(), roundingMode("down"), sign("negative"), zeroFillTo(precision || 1)];
}

function floatFeatures({ letter, flags, precision = DEFAULT_PRECISION }: Conversion): Feature[] {
  const keepsZeros = flags.includes("#");
  const point = decimal(keepsZeros ? "always" : "auto");
  if ("fF".includes(letter)) return [point, fixedFraction(precision)];
  const exponent = withExponentSignDisplay(withMinExponentDigits(scientific(), 2), "always");
  if ("eE".includes(letter)) return [point, exponent, fixedFraction(precision)];
  const digits = precision || 1;
  return [
    point,
    outside(exponent, LEAST_PLAIN, `1e${digits}`),
    minMaxSignificantDigits(keepsZeros ? digits : 1, digits),
  ];
}

/** The sign stands after the literal text, so that `$%d` gives `$-5`. */
function affixFeatures({ before, after, flags, letter }: Conversion): Feature[] {
  const positive: Affix = "uxXob".includes(letter)
    ? []
    : flags.includes("+")
      ? [{ symbol: "plus" }]
      : flags.includes(" ")
        ? [" "]
        : [];
  if (!before && !positive.length) return after ? [affixes({ suffix: after })] : [];
  return [affixes({ prefix: [before, ...positive], negativePrefix: [before, { symbol: "minus" }], suffix: after })];
}

/**
 * The features of a printf format, for `createFormat` of `mini`, which brings no builder into a page. Compiled modules
 * call this. It throws as `fromPrintf` does.
 *
 * @example
 * ```js
 * printfFeatures("%.2f").length > 0; // => true
 * printfFeatures("%s"); // throws PATTERN_SYNTAX
 * ```
 */
export function printfFeatures(format: string): Feature[] {
  const conversion = readFormat(format);
  const { letter, flags, width, precision } = conversion;
  const base = BASES[letter];
  const inCase = (word: string): string => ("FEGX".includes(letter) ? word.toUpperCase() : word);
  return [
    binaryValue(format),
    ...(base ? integerFeatures(conversion, base) : floatFeatures(conversion)),
    grouping(flags.includes("'") && (base ?? 10) === 10 ? "on-aligned" : "off"),
    symbols({ exponentSeparator: inCase("e"), infinity: inCase("inf"), nan: inCase("nan") }),
    ...affixFeatures(conversion),
    // An integer's precision says how many zeros it has, so the flag 0 then counts for nothing.
    ...(width ? [fieldWidth(conversion, !base || precision === undefined)] : []),
  ];
}
