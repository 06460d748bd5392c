// What the field knows of its formatter. The marks and sizes are the formatter's own data. The affixes, and the value
// that a text shows, are read from what it writes, so that plurals and rounding are always the formatter's.
import { MAX_COUNT, UNLIMITED } from "@digitsmith/base";
import {
  type AffixPair,
  type Amount,
  type DigitStyle,
  type Entry,
  type WrittenEntry,
  keysOf,
  readPasted,
  writeDigits,
} from "@digitsmith/parser/editing";
import { plainOf, refuse } from "./values";

/** A builder's formatter or a compiled format, with its locale. */
export interface FieldFormatter {
  /** Writes a value. */
  readonly format: (value: string) => string;
}

/** What a compiled format says of itself. A module that was compiled by any release has these fields. */
interface Layout {
  readonly decimal: string;
  readonly group: string;
  readonly grouping: DigitStyle["grouping"];
  readonly fraction: readonly [min: number, max: number];
  /** The text shows the value times ten to this power. */
  readonly shift?: number;
  readonly digits?: readonly string[];
}

/** The part of the builder's `resolvedOptions()` that says the same. */
interface Resolved {
  readonly symbols: Pick<Layout, "decimal" | "group" | "digits">;
  readonly groupSizes: Record<"primary" | "secondary" | "minimum", number>;
  readonly maximumFractionDigits?: number;
  readonly maximumSignificantDigits?: number;
  readonly scale?: string;
}

export interface FieldFormat extends DigitStyle {
  readonly maxFraction: number;
  readonly hasNegatives: boolean;
  /** The formatter's own text, or none if its rounding mode is `unnecessary` and it would have to round. */
  textOf(value: string): string;
  /** The entry for a value as the formatter rounds it. A text such as "99+" does not round it. */
  entryOf(value: string | null): Entry;
  valueIn(entry: Amount): string | null;
  write(entry: Entry): WrittenEntry;
  read(pasted: string): Amount | undefined;
}

/** Digits in one of the formatter's texts. */
interface Numeral {
  readonly digits: string;
  /** What the digits stand for, with the sign of the value that was written. */
  readonly value: string;
  readonly affixes: AffixPair;
}

/** Round numbers survive most roundings, and these two are written otherwise in any other base, unit or scale. */
const SAMPLES = ["30", "3000"];
/** Between them, these have every plural form that a pasted amount is likely to have. */
const PLURAL_SAMPLES = ["1", "2", "5", "1.5"];

function layoutOf(formatter: { layout?: Layout; resolvedOptions?(): Resolved } | undefined): Layout {
  if (formatter?.layout) return formatter.layout;
  const resolved =
    formatter?.resolvedOptions?.() ?? refuse("formatter", "a builder or a compiled format, with a locale");
  const { primary, secondary, minimum } = resolved.groupSizes;
  return {
    ...resolved.symbols,
    grouping: [primary || UNLIMITED, secondary, minimum],
    fraction: [0, resolved.maximumSignificantDigits ? UNLIMITED : (resolved.maximumFractionDigits ?? UNLIMITED)],
    shift: powerOf(+(resolved.scale ?? 1)),
  };
}

/** The nearest power of ten, or 0 if there is none. */
const powerOf = (factor: number): number => Math.round(Math.log10(factor)) | 0;

const escaped = (text: string): string => text.replace(/[$(-+.?[-^{-}]/g, "\\$&");

export function fieldFormatOf(formatter: FieldFormatter): FieldFormat {
  const { decimal, group, grouping, fraction, shift = 0, digits = [..."0123456789"] } = layoutOf(formatter as object);
  const style: DigitStyle = { digits, decimal, group, grouping };
  const digit = `(?:${digits.map(escaped).join("|")})`;
  const run = `${digit}(?:(?:${escaped(group)})?${digit})*`;
  // The mark of "12." and "12,–" belongs to the number and not to the suffix, since the user types it.
  const numerals = new RegExp(
    `(?=(?:${escaped(decimal)})?${digit})(${run})?(?:${escaped(decimal)}(?:(${run})|–?))?`,
    "g",
  );

  function textOf(value: string): string {
    try {
      return formatter.format(value);
    } catch (error) {
      if ((error as { code?: string }).code !== "INEXACT") throw error;
      return "";
    }
  }

  const valueIn = ({ negative, digits }: Amount): string | null =>
    /\d/.test(digits) ? plainOf((negative ? "-" : "") + digits, -shift) : null;

  function numeralsOf(value: string): Numeral[] {
    const text = textOf(value);
    const ascii = (own = ""): string => keysOf(own, style).replace(/\D/g, "");
    return [...text.matchAll(numerals)].map(({ 0: whole, 1: integer, 2: places, index }) => {
      const digits = ascii(integer) + (places ? `.${ascii(places)}` : "");
      const affixes = [text.slice(0, index), text.slice(index + whole.length)] as const;
      return { digits, value: valueIn({ negative: value[0] === "-", digits })!, affixes };
    });
  }

  /** The digits that show exactly this value. A compact text has none. */
  const numeralOf = (value: string): Numeral | undefined => numeralsOf(value).find((each) => each.value === value);

  const [unsigned, signed] = ["", "-"].map((sign): AffixPair => {
    const samples = SAMPLES.map((each) => plainOf(sign + each, -shift));
    // Scientific notation is edited as a bare number.
    const isScientific = samples.every((value) => /^0*3\.?0*$/.test(numeralsOf(value)[0]?.digits ?? ""));
    return (
      samples.map(numeralOf).find(Boolean)?.affixes ??
      (isScientific ? [sign, ""] : refuse("format", "one that shows the value's own digits"))
    );
  }) as [AffixPair, AffixPair];

  function affixesOf(amount: Amount): AffixPair {
    const usual = amount.negative ? signed : unsigned;
    // A zero may lose its sign, which must stay while "-0.5" is typed. Digits in a prefix could be taken for the number.
    return (/[1-9]/.test(amount.digits) && !usual[0].match(digit) && numeralOf(valueIn(amount)!)?.affixes) || usual;
  }

  function rounded(value: string): string {
    const text = textOf(value);
    const isShown = (each: string): boolean => textOf(each) === text;
    if (["0", "-0"].some(isShown)) return "0";
    const shown = numeralsOf(value).map((each) => each.value);
    // A compact word or an exponent moves the point. A bound's text stands for ten times as much, or a tenth, too.
    const moved = shown
      .map((each) => plainOf(each, powerOf(+value / +each)))
      .filter((each) => ![1, -1].some((power) => isShown(plainOf(each, power))));
    return [...shown, ...moved].find(isShown) ?? value;
  }

  function entryOf(given: string | null): Entry {
    const value = given && rounded(given);
    const digits = value ? (numeralOf(value)?.digits ?? plainOf(value, shift).replace("-", "")) : "";
    return { negative: value?.[0] === "-", digits, caret: digits.length };
  }

  const formsOf = (negative: boolean): AffixPair[] => PLURAL_SAMPLES.map((digits) => affixesOf({ negative, digits }));

  return {
    ...style,
    maxFraction: Math.min(fraction[1], MAX_COUNT),
    hasNegatives: textOf(plainOf(-3000, -shift)) !== textOf(plainOf(3000, -shift)),
    textOf,
    entryOf,
    valueIn,
    write: (entry) =>
      writeDigits(entry.digits, style, entry.digits ? affixesOf(entry) : [entry.negative ? "-" : "", ""]),
    read: (pasted) => readPasted(pasted, style, formsOf(false), formsOf(true)),
  };
}
