// Makes a formatter from a record, by the builder's own setters.
import { fail, refuse, requireOneOf } from "@digitsmith/base";
import { NumberFormatter, UnlocalizedNumberFormatter } from "../builder/formatters";
import { INTEGER_WIDTH, NOTATION, PRECISION, SCALE, type Vocabulary, argumentsOf, featureOfCalls } from "./calls";
import type { FormatRecord, SpreadsheetRecord } from "./format-record";

/** The readers of pattern-compat's dialects. They are passed in, so that a page carries only those that it uses. */
export interface DefineFormatsOptions {
  /** Reads the field `pattern`: pass `fromPattern`. */
  readonly pattern?: (pattern: string, options?: { readonly dialect?: "icu" | "java" }) => UnlocalizedNumberFormatter;
  /** Reads the field `printf`: pass `fromPrintf`. */
  readonly printf?: (format: string) => UnlocalizedNumberFormatter;
  /** Reads the field `spreadsheet`: pass `fromSpreadsheet`. */
  readonly spreadsheet?: (code: string) => object;
}

const READER_NAMES = { pattern: "fromPattern", printf: "fromPrintf", spreadsheet: "fromSpreadsheet" };

/** The fields that a record can start from. */
const STARTS = ["skeleton", "pattern", "printf", "spreadsheet"] as const;

type Setter = Exclude<keyof FormatRecord, (typeof STARTS)[number] | "dialect">;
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
  unitSeparator: asArgument,
  clock: (formatter, given) =>
    given === false ? formatter : formatter.clock(given === true ? undefined : (given as object)),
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

type AnyRecord = FormatRecord & Partial<SpreadsheetRecord>;

function readerOf<Field extends keyof DefineFormatsOptions>(
  field: Field,
  options: DefineFormatsOptions | undefined,
): NonNullable<DefineFormatsOptions[Field]> {
  const reader = options?.[field];
  if (typeof reader === "function") return reader;
  const call = `defineFormats(formats, { ${field}: ${READER_NAMES[field]} })`;
  fail("INVALID_ARGUMENT", `The field ${field} needs its reader. Write: ${call}.`);
}

function startOf(
  { skeleton = "", pattern, dialect, printf }: FormatRecord,
  options?: DefineFormatsOptions,
): UnlocalizedNumberFormatter {
  if (pattern === undefined && dialect !== undefined) fail("INVALID_ARGUMENT", "A dialect needs a pattern.");
  const formatter: unknown =
    pattern !== undefined
      ? readerOf("pattern", options)(pattern, { dialect: dialect as "icu" })
      : printf !== undefined
        ? readerOf("printf", options)(printf)
        : NumberFormatter.forSkeleton(skeleton);
  if (formatter instanceof UnlocalizedNumberFormatter) return formatter;
  refuse("result of a reader", "a formatter without a locale", formatter);
}

export function readRecord(record: AnyRecord, options?: DefineFormatsOptions): object {
  const byName = readers();
  const setters = Object.keys(byName) as Setter[];
  const fields = [...STARTS, "dialect" as const, ...setters];
  for (const name of Object.keys(record)) requireOneOf(name, "field", fields);
  const isGiven = (name: keyof AnyRecord): boolean => record[name] !== undefined;

  // The later of two such fields would silently replace the other, and fields in JSON have no order.
  for (const rivals of [STARTS, ["currency", "unit"] as const]) {
    const [first, second] = rivals.filter(isGiven);
    if (second) fail("INVALID_ARGUMENT", `Give the field ${first!} or ${second}, not both.`);
  }
  if (record.spreadsheet === undefined)
    return setters
      .filter(isGiven)
      .reduce((formatter, name) => byName[name](formatter, record[name], name), startOf(record, options));

  const other = fields.find((name) => name !== "spreadsheet" && isGiven(name));
  if (other) fail("INVALID_ARGUMENT", `A spreadsheet's code says everything itself, so it takes no field ${other}.`);
  return readerOf("spreadsheet", options)(record.spreadsheet);
}
