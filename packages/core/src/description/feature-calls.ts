// Leads from a formatter's features back to the calls of mini that make them, for the compiler.
import { type Decimal, UNLIMITED, plainText } from "@digitsmith/base";
import type { Feature } from "../engine/plan";
import * as mini from "../features/index";

/** A call of one of mini's functions. Each argument is plain data, or another call. */
export class FeatureCall {
  readonly name: string;
  readonly args: readonly unknown[];

  constructor(name: string, args: readonly unknown[]) {
    this.name = name;
    this.args = args;
  }
}

const call = (name: keyof typeof mini, ...args: unknown[]): FeatureCall => new FeatureCall(name, args);

export const featureOfCall = ({ name, args }: FeatureCall): Feature =>
  (mini[name as keyof typeof mini] as (...given: unknown[]) => Feature)(
    ...args.map((each) => (each instanceof FeatureCall ? featureOfCall(each) : each)),
  );

/** Wraps the call in each refinement that has arguments. */
const refine = (first: FeatureCall, refinements: Partial<Record<keyof typeof mini, unknown[] | false>>): FeatureCall =>
  Object.entries(refinements).reduce(
    (inner, [name, args]) => (args ? new FeatureCall(name, [inner, ...args]) : inner),
    first,
  );

const given = (argument: unknown): unknown[] | false => argument !== undefined && [argument];

const isDecimal = (value: object): value is Decimal => "digits" in value && "exponent" in value && "kind" in value;

/** A value as its function takes it: with decimals as strings, and with no field that says nothing. */
function plain(value: unknown): unknown {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map(plain);
  if (isDecimal(value)) return plainText(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([name, field]) => [name, plain(field)]));
}

type Range = readonly [min: number, max: number];

interface NotationValue {
  readonly words?: "short" | "long" | "si" | [number, string][];
  readonly maxMagnitude?: number;
  readonly magnitude?: number;
  readonly threshold?: string;
  readonly interval?: number;
  readonly integerDigits?: number;
  readonly minExponentDigits?: number;
  readonly exponentSign?: string;
  readonly outside?: [string, string];
  readonly isSuperscript?: boolean;
  readonly radix?: number;
  readonly subscriptZeros?: number;
  readonly maxDenominator?: number;
  readonly hasGlyphs?: boolean;
}

const COMPACT = { short: "compactShort", long: "compactLong", si: "compactSi" } as const;

function notationCall(value: NotationValue): FeatureCall | undefined {
  const { words, interval, radix, subscriptZeros, maxDenominator } = value;
  if (radix) return call("radix", radix);
  if (subscriptZeros) return call("subscriptZeros", subscriptZeros);
  if (maxDenominator) return refine(call("fraction", maxDenominator), { withGlyphs: value.hasGlyphs && [] });
  if (words) {
    const first = Array.isArray(words) ? call("compactCustom", Object.fromEntries(words)) : call(COMPACT[words]);
    return refine(first, {
      withMaxMagnitude: given(value.maxMagnitude),
      withMagnitude: given(value.magnitude),
      withThreshold: given(value.threshold),
    });
  }
  if (!interval) return undefined;
  return refine(call("scientific"), {
    withExponentInterval: interval > 1 && [interval],
    withIntegerDigits: given(value.integerDigits),
    withMinExponentDigits: value.minExponentDigits !== 1 && [value.minExponentDigits],
    withExponentSignDisplay: value.exponentSign !== "auto" && [value.exponentSign],
    outside: value.outside,
    withSuperscript: value.isSuperscript && [],
  });
}

interface PrecisionValue {
  readonly fraction?: Range;
  readonly significant?: Range;
  readonly isRelaxed?: boolean;
  readonly keepsFraction?: boolean;
  readonly increment?: string;
  readonly minFraction?: number;
  readonly usage?: string;
  readonly isAsGiven?: boolean;
  readonly hideIfWhole?: boolean;
  readonly hasDash?: boolean;
  readonly belowOne?: PrecisionValue;
}

function digitsCall({ fraction, significant, isRelaxed, keepsFraction }: PrecisionValue): FeatureCall | undefined {
  const [min, max] = fraction ?? significant ?? [];
  if (max === undefined) return undefined;
  const first =
    max === UNLIMITED
      ? call(fraction ? "minFraction" : "minSignificantDigits", min)
      : call(fraction ? "minMaxFraction" : "minMaxSignificantDigits", min, max);
  if (!fraction || !significant) return first;
  return keepsFraction
    ? call(isRelaxed ? "withMinDigits" : "withMaxDigits", first, significant[1])
    : call("withSignificantDigits", first, ...significant, isRelaxed ? "relaxed" : "strict");
}

function precisionCall(value: PrecisionValue): FeatureCall | undefined {
  const { increment, usage, hideIfWhole, belowOne } = value;
  let first = digitsCall(value);
  if (increment) first = call("withMinFraction", call("increment", increment), value.minFraction);
  if (usage) first = call("currencyPrecision", usage);
  if (value.isAsGiven) first = call("asGiven");
  const trailingZeros = value.hasDash ? "dash" : hideIfWhole ? "hide-if-whole" : "auto";
  return (
    first &&
    refine(first, {
      trailingZeroDisplay: hideIfWhole !== undefined && [trailingZeros],
      withBelowOne: belowOne && [precisionCall(belowOne)],
    })
  );
}

/** For the settings whose function does not have their name, or does not take their value. */
const CALLS: Readonly<Record<string, (value: never) => FeatureCall | undefined>> = {
  notation: notationCall,
  precision: precisionCall,
  unit(unit: string | { code: string }) {
    if (typeof unit === "string") return call("unit", unit);
    const isCode = Object.keys(unit).length === 1 && /^([A-Z]{3}|regional)$/.test(unit.code);
    return call("currency", isCode ? unit.code : unit);
  },
  integerWidth: ([min, max]: Range) => refine(call("zeroFillTo", min), { truncateAt: max !== UNLIMITED && [max] }),
  scale: (factor: string) => call("byValue", factor),
  arithmetic: (isJava: boolean) => call("arithmetic", isJava ? "java" : "decimal"),
  fromMinorUnits: ({ digits }: { digits?: number }) => call("fromMinorUnits", ...(given(digits) || [])),
  autoPrefix: ({ kind, ...options }: { kind: string }) => call("autoPrefix", kind, options),
};

/** Equal for the features of one setting that do the same, in whatever order their refinements came. */
export const signatureOf = (feature: Feature): string =>
  JSON.stringify([feature.setting, plain(feature.value)], (_, each: unknown) =>
    Object.getPrototypeOf(each ?? 0) === Object.prototype
      ? Object.entries(each as object).sort(([a], [b]) => (a < b ? -1 : 1))
      : each,
  );

/** Whether a feature only takes back an earlier one, as `Notation.simple()` does. */
export const isDefault = (feature: Feature): boolean =>
  [feature.value ?? {}, ...feature.planners].every(
    (each) => typeof each === "object" && !Array.isArray(each) && !Object.keys(each as object).length,
  );

/** The call is run, and counts only if it gives the same feature. So a value that is not understood gives nothing. */
export function callOfFeature(feature: Feature): FeatureCall | undefined {
  const { setting } = feature;
  const value = plain(feature.value);
  try {
    const found = CALLS[setting] ? CALLS[setting](value as never) : new FeatureCall(setting, [value]);
    return found && signatureOf(featureOfCall(found)) === signatureOf(feature) ? found : undefined;
  } catch {
    return undefined;
  }
}
