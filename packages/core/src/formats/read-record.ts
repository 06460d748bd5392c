// Makes a formatter from a record, by the builder's own setters.
import { fail, refuse, requireOneOf } from "@digitsmith/base";
import { NumberFormatter, UnlocalizedNumberFormatter } from "../builder/formatters";
import { INTEGER_WIDTH, NOTATION, PRECISION, SCALE, type Vocabulary, argumentsOf, featureOfCalls } from "./calls";
import type { FormatRecord } from "./format-record";

/** What `defineFormats` needs beyond the formats. */
export interface DefineFormatsOptions {
  /** Reads the field `pattern`: pass `fromPattern` of pattern-compat. Without it, a page carries no code for patterns. */
  readonly pattern?: (pattern: string, options?: { readonly dialect?: "icu" | "java" }) => UnlocalizedNumberFormatter;
}

type Setter = Exclude<keyof FormatRecord, "skeleton" | "pattern" | "dialect">;
type Reader = (formatter: UnlocalizedNumberFormatter, given: unknown, name: Setter) => UnlocalizedNumberFormatter;

/** The setter checks what it is given. */
const asArgument: Reader = (formatter, given, name) => formatter[name](given as never);

const asCalls =
  (vocabulary: Vocabulary): Reader =>
  (formatter, given, name) =>
    formatter.withFeatures(featureOfCalls(vocabulary, given, formatter.features.get(name)));

const readers = (): Readonly<Record<Setter, Reader>> => ({
  notation: asCalls(NOTATION),
  precision: asCalls(PRECISION),
  integerWidth: asCalls(INTEGER_WIDTH),
  scale: asCalls(SCALE),
  roundingMode: asArgument,
  currency: asArgument,
  fromMinorUnits: (formatter, given) =>
    given === false ? formatter : formatter.fromMinorUnits(given === true ? undefined : (given as number)),
  unit: asArgument,
  perUnit: asArgument,
  usage: asArgument,
  convertFrom: asArgument,
  autoPrefix: (formatter, given, name) => formatter.autoPrefix(...(argumentsOf(given, name, 1, 2) as [never])),
  omitZeroUnits: asArgument,
  maxUnits: asArgument,
  unitNames: asArgument,
  grammaticalCase: asArgument,
  unitWidth: asArgument,
  sign: asArgument,
  grouping: asArgument,
  decimal: asArgument,
  numberingSystem: asArgument,
  symbols: asArgument,
  affixes: asArgument,
  padding: asArgument,
  arithmetic: asArgument,
  substitutes: asArgument,
  bounds: asArgument,
});

function startOf(
  { skeleton, pattern, dialect }: FormatRecord,
  options?: DefineFormatsOptions,
): UnlocalizedNumberFormatter {
  if (pattern === undefined) {
    if (dialect !== undefined) fail("INVALID_ARGUMENT", "A dialect needs a pattern.");
    return NumberFormatter.forSkeleton(skeleton === undefined ? "" : skeleton);
  }
  if (skeleton !== undefined) fail("INVALID_ARGUMENT", "Give a skeleton or a pattern, not both.");
  if (typeof options?.pattern !== "function")
    fail("INVALID_ARGUMENT", "A pattern needs its reader. Write: defineFormats(formats, { pattern: fromPattern }).");
  const formatter: unknown = options.pattern(pattern, { dialect: dialect as "icu" });
  if (formatter instanceof UnlocalizedNumberFormatter) return formatter;
  refuse("result of the option pattern", "a formatter without a locale", formatter);
}

export function readRecord(record: FormatRecord, options?: DefineFormatsOptions): UnlocalizedNumberFormatter {
  const byName = readers();
  const setters = Object.keys(byName) as Setter[];
  for (const name of Object.keys(record)) requireOneOf(name, "field", ["skeleton", "pattern", "dialect", ...setters]);
  // The later would silently replace the other, and fields in JSON have no order.
  if (record.currency !== undefined && record.unit !== undefined)
    fail("INVALID_ARGUMENT", "Give a currency or a unit, not both.");
  return setters
    .filter((name) => record[name] !== undefined)
    .reduce((formatter, name) => byName[name](formatter, record[name], name), startOf(record, options));
}
