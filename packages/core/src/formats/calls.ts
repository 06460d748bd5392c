// Makes a notation, precision, integer width or scale from the record of its calls.
import { type Table, fail, isRecord, refuse, requireOneOf } from "@digitsmith/base";
import type { Feature } from "../engine/plan";
import * as features from "../features/index";
import { simple } from "../features/notation/simple";

/** A function of features, with the fewest and the most arguments that a record gives it. */
type Call = readonly [run: (...given: never[]) => Feature, fewest: number, most?: number];

export interface Vocabulary {
  readonly what: string;
  readonly factories: Table<Call>;
  /** They are applied in this order, since the order of fields in JSON means nothing. */
  readonly refinements: Table<Call>;
}

export const NOTATION: Vocabulary = {
  what: "notation",
  factories: {
    simple: [simple, 0],
    compactShort: [features.compactShort, 0],
    compactLong: [features.compactLong, 0],
    compactCustom: [features.compactCustom, 1],
    compactSi: [features.compactSi, 0],
    fraction: [features.fraction, 1],
    scientific: [features.scientific, 0],
    engineering: [features.engineering, 0],
    subscriptZeros: [features.subscriptZeros, 1],
    radix: [features.radix, 1],
  },
  refinements: {
    withMagnitude: [features.withMagnitude, 1],
    withMaxMagnitude: [features.withMaxMagnitude, 1],
    withThreshold: [features.withThreshold, 1],
    withMinExponentDigits: [features.withMinExponentDigits, 1],
    withExponentSignDisplay: [features.withExponentSignDisplay, 1],
    withExponentInterval: [features.withExponentInterval, 1],
    withIntegerDigits: [features.withIntegerDigits, 1],
    outside: [features.outside, 2],
    withSuperscript: [features.withSuperscript, 0],
    withGlyphs: [features.withGlyphs, 0],
  },
};

function withBelowOne(precision: features.PrecisionFeature, calls: unknown): Feature {
  if (isRecord(calls) && "withBelowOne" in calls) fail("INVALID_ARGUMENT", "withBelowOne cannot be nested.");
  return features.withBelowOne(precision, featureOfCalls(PRECISION, calls) as features.PrecisionFeature);
}

export const PRECISION: Vocabulary = {
  what: "precision",
  factories: {
    unlimited: [features.unlimited, 0],
    asGiven: [features.asGiven, 0],
    integer: [features.integer, 0],
    fixedFraction: [features.fixedFraction, 1],
    minFraction: [features.minFraction, 1],
    maxFraction: [features.maxFraction, 1],
    minMaxFraction: [features.minMaxFraction, 2],
    fixedSignificantDigits: [features.fixedSignificantDigits, 1],
    minSignificantDigits: [features.minSignificantDigits, 1],
    maxSignificantDigits: [features.maxSignificantDigits, 1],
    minMaxSignificantDigits: [features.minMaxSignificantDigits, 2],
    increment: [features.increment, 1],
    currency: [features.currencyPrecision, 0, 1],
  },
  refinements: {
    withMinDigits: [features.withMinDigits, 1],
    withMaxDigits: [features.withMaxDigits, 1],
    withSignificantDigits: [features.withSignificantDigits, 3],
    withMinFraction: [features.withMinFraction, 1],
    withCurrency: [features.withCurrency, 1],
    trailingZeroDisplay: [features.trailingZeroDisplay, 1],
    withBelowOne: [withBelowOne, 1],
  },
};

export const INTEGER_WIDTH: Vocabulary = {
  what: "integerWidth",
  factories: { zeroFillTo: [features.zeroFillTo, 1] },
  refinements: { truncateAt: [features.truncateAt, 1] },
};

export const SCALE: Vocabulary = {
  what: "scale",
  factories: {
    none: [() => features.powerOfTen(0), 0],
    powerOfTen: [features.powerOfTen, 1],
    byValue: [features.byValue, 1],
  },
  refinements: {},
};

/** `true` stands for no argument, and a list for several. */
export function argumentsOf(given: unknown, name: string, fewest: number, most = fewest): unknown[] {
  const list: unknown[] = given === true ? [] : Array.isArray(given) ? given : [given];
  if (list.length >= fewest && list.length <= most) return list;
  const expected = most > 1 ? `a list of ${most} arguments` : most ? "one argument" : "true";
  refuse(`field ${name}`, expected, given);
}

/** `earlier` is the feature to refine where the record names no factory. */
export function featureOfCalls(
  { what, factories, refinements }: Vocabulary,
  input: unknown,
  earlier?: Feature,
): Feature {
  const calls = typeof input === "string" ? { [input]: true } : input;
  if (!isRecord(calls)) refuse(what, "a name or an object of calls", input);
  const names = [...Object.keys(factories), ...Object.keys(refinements)];
  for (const name of Object.keys(calls)) requireOneOf(name, `field of the ${what}`, names);

  const namedIn = (table: Table<Call>): [string, Call][] =>
    Object.entries(table).filter(([name]) => calls[name] !== undefined);
  const call = ([name, [run, fewest, most]]: [string, Call], ...first: Feature[]): Feature =>
    run(...([...first, ...argumentsOf(calls[name], name, fewest, most)] as never[]));

  const [factory, second] = namedIn(factories);
  const start = factory ? call(factory) : earlier;
  if (!start || second)
    fail("INVALID_ARGUMENT", `The ${what} needs exactly one of ${Object.keys(factories).join(", ")}.`);
  return namedIn(refinements).reduce((feature, refinement) => call(refinement, feature), start);
}
