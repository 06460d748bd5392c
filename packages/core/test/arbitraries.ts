import { NumberFormatter, RoundingMode, SignDisplay } from "@digitsmith/core";
import fc from "fast-check";

export const oneOf = (words) => fc.constantFrom(...words.split(" "));
const maybe = (words) => fc.oneof(fc.constant(""), oneOf(words));
const joined = (...tokens) => fc.tuple(...tokens).map((list) => list.join(" "));

export const locales = oneOf("en de de-CH fr es sv nl hi ar-EG fa he ru pl ja zh-TW sw it ff-Adlm");
export const modes = fc.constantFrom(...Object.values(RoundingMode).filter((mode) => mode !== "unnecessary"));

const notations = maybe("K KK E0 EE+!00");
const units = maybe("percent permille currency/EUR currency/CHF unit/day unit/liter-per-100-kilometer");
const precisions = maybe(
  ". .00 .0# .000000 .############ .00* @ @@# @@@@@@@@@@@@@@@@ @* .#/@@* .00/@## .0#/@@#s .##/@@@r .00/w precision-increment/0.05 precision-increment/50 precision-unlimited",
);
const signs = fc.constantFrom(...Object.values(SignDisplay)).map((sign) => `sign-${sign}`);

export const skeletons = joined(
  notations,
  units,
  maybe("unit-width-full-name unit-width-iso-code unit-width-narrow"),
  precisions,
  modes.map((mode) => `rounding-mode-${mode}`),
  signs,
  maybe(",_ ,? ,! group-auto"),
  maybe("000 integer-width/* integer-width/##0"),
  maybe("scale/100 scale/0.001 scale/0.5"),
  maybe("decimal-always numbering-system/hanidec latin"),
);

/** Formatters whose text tells the value exactly. */
export const losslessFormatters = fc
  .tuple(
    locales,
    joined(
      notations,
      units,
      maybe("unit-width-full-name unit-width-iso-code"),
      maybe("+! () ()?"),
      maybe(",_ 00000 scale/100 scale/-0.5 decimal-always numbering-system/thai"),
    ),
  )
  .map(([locale, skeleton]) => NumberFormatter.forSkeleton(`precision-unlimited ${skeleton}`).locale(locale));

function neighbour(value, steps) {
  const float = Float64Array.of(value);
  if (value) new BigInt64Array(float.buffer)[0] += BigInt(steps);
  return float[0];
}

const digits = fc.oneof(
  fc.nat(999),
  fc.nat(1e7),
  fc.nat(1e15),
  fc.nat(15).map((count) => "9".repeat(count) || "0"),
);

/** Ties, runs of nines, their neighbouring doubles, and any other double. */
export const doubles = fc.oneof(
  {
    weight: 9,
    arbitrary: fc
      .tuple(oneOf("+ -"), digits, maybe("5 4 6"), fc.integer({ min: -12, max: 6 }), fc.constantFrom(0, 0, 1, -1))
      .map(([sign, head, last, exponent, steps]) => neighbour(Number(`${sign}${head}${last}e${exponent}`), steps)),
  },
  fc.double(),
);

/** In plain notation, with no zero to spare. */
export const decimals = fc
  .tuple(
    fc.boolean(),
    fc.oneof(fc.bigInt(1n, 3n), fc.bigInt(1n, 10n ** 7n), fc.bigInt(1n, 10n ** 25n), fc.constantFrom(1000n, 2000000n)),
    fc.nat(6),
  )
  .map(([negative, units, places]) => {
    const text = String(units).padStart(places + 1, "0");
    return (
      (negative ? "-" : "") +
      `${text.slice(0, text.length - places)}.${text.slice(text.length - places)}`.replace(/\.?0*$/, "")
    );
  });
