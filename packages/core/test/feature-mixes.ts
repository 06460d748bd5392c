// Random pairs and triples of features, for properties that must hold whichever features meet.
import { IntegerWidth, Notation, NumberFormatError, NumberFormatter, Precision, Scale } from "@digitsmith/core";
import fc from "fast-check";
import { locales } from "./arbitraries";

const time = (f) => f.unit("hour-and-minute-and-second").convertFrom("second");

/** Each is one feature, with what it cannot do without. */
export const FEATURES = {
  compactShort: (f) => f.notation(Notation.compactShort()),
  compactLong: (f) => f.notation(Notation.compactLong()),
  compactCustom: (f) => f.notation(Notation.compactCustom({ 3: "{0}k", 6: "{0} mn" })),
  compactSi: (f) => f.notation(Notation.compactSi()),
  threshold: (f) => f.notation(Notation.compactShort().withThreshold(1e5)),
  magnitude: (f) => f.notation(Notation.compactShort().withMagnitude(6)),
  scientific: (f) => f.notation(Notation.scientific()),
  outside: (f) => f.notation(Notation.engineering().outside(1e-4, 1e9)),
  superscript: (f) => f.notation(Notation.scientific().withSuperscript()),
  subscriptZeros: (f) => f.notation(Notation.subscriptZeros(3)),
  radix: (f) => f.notation(Notation.radix(16)),
  fraction: (f) => f.notation(Notation.fraction(16)),
  glyphs: (f) => f.notation(Notation.fraction(8).withGlyphs()),
  integer: (f) => f.precision(Precision.integer()),
  fixedFraction: (f) => f.precision(Precision.fixedFraction(2)),
  significant: (f) => f.precision(Precision.maxSignificantDigits(3)),
  increment: (f) => f.precision(Precision.increment("0.25")),
  asGiven: (f) => f.precision(Precision.asGiven()),
  belowOne: (f) => f.precision(Precision.integer().withBelowOne(Precision.maxSignificantDigits(2))),
  dash: (f) => f.precision(Precision.fixedFraction(2).trailingZeroDisplay("dash")),
  floor: (f) => f.roundingMode("floor"),
  up: (f) => f.roundingMode("up"),
  currency: (f) => f.currency("EUR"),
  yen: (f) => f.currency("JPY"),
  minorUnits: (f) => f.currency("USD").fromMinorUnits(),
  percent: (f) => f.unit("percent").scale(Scale.powerOfTen(2)),
  unit: (f) => f.unit("kilometer-per-hour"),
  converted: (f) => f.unit("mile").convertFrom("kilometer"),
  usage: (f) => f.unit("meter").usage("road"),
  autoPrefix: (f) => f.unit("byte").autoPrefix("binary"),
  mixed: (f) => f.unit("foot-and-inch"),
  maxUnits: (f) => time(f).maxUnits(2),
  omitZeroUnits: (f) => time(f).omitZeroUnits(),
  unitSeparator: (f) => time(f).unitSeparator(" "),
  clock: (f) => time(f).clock(),
  unitNames: (f) => f.unit("day").unitNames({ day: { one: "{0} night", other: "{0} nights" } }),
  fullName: (f) => f.unitWidth("full-name"),
  narrow: (f) => f.unitWidth("narrow"),
  signAlways: (f) => f.sign("always"),
  signNever: (f) => f.sign("never"),
  accounting: (f) => f.sign("accounting"),
  groupsOff: (f) => f.grouping("off"),
  fractionGroups: (f) => f.grouping({ primary: 3, fraction: 3 }),
  decimalAlways: (f) => f.decimal("always"),
  zeroFill: (f) => f.integerWidth(IntegerWidth.zeroFillTo(3)),
  truncated: (f) => f.integerWidth(IntegerWidth.zeroFillTo(1).truncateAt(2)),
  scale: (f) => f.scale(Scale.byValue("1.19")),
  negativeScale: (f) => f.scale(Scale.byValue(-2)),
  numberingSystem: (f) => f.numberingSystem("deva"),
  symbols: (f) => f.symbols({ decimal: "·", group: "_" }),
  affixes: (f) => f.affixes({ prefix: "up to ", suffix: " net" }),
  negativeAffixes: (f) => f.affixes({ negativePrefix: "(", negativeSuffix: ")" }),
  padding: (f) => f.padding({ width: 14, character: "*" }),
  java: (f) => f.arithmetic("java"),
  substitutes: (f) => f.substitutes({ zero: "none", infinity: "endless", negativeInfinity: "silent" }),
  bounds: (f) => f.bounds({ tiny: 0.01, max: 999 }),
};

function mixOf(locale, names) {
  const formatter = names.reduce((each, name) => FEATURES[name](each), NumberFormatter.withLocale(locale));
  try {
    formatter.resolvedOptions();
  } catch (error) {
    if (error instanceof NumberFormatError && error.code === "INVALID_ARGUMENT") return undefined;
    throw error;
  }
  return { locale, names, formatter, toString: () => `${locale}: ${names.join(", ")}` };
}

/** `{ locale, names, formatter }` for features that fit together. Those in `always` come last, so they hold. */
export const featureMixes = ({ always = [], never = [], inLocales = locales } = {}) =>
  fc
    .tuple(
      inLocales,
      fc.shuffledSubarray(
        Object.keys(FEATURES).filter((name) => !never.includes(name)),
        { minLength: 2 - always.length, maxLength: 3 - always.length },
      ),
    )
    .map(([locale, names]) => mixOf(locale, [...names, ...always]))
    .filter(Boolean);
