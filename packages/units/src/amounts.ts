// Decides which units a value is shown in, and how much of each. The formatter only rounds and writes them.
import { type Ratio, absolute, decimalText, fail, inverse, isBelow, ratioOf, times } from "@digitsmith/base";
import { type UnitLocale, preferredUnits, prefixedUnits } from "./choices";
import { type Conversion, conversion } from "./conversion";
import type { NameWidth, UnitPreference, UnitsData } from "./data";
import { requireUsage } from "./identifier";
import { type MixedUnit, mixedUnit } from "./mixed";

/** Numbers pass in and out as decimal text. */
export interface AmountRequest {
  readonly unit: string;
  readonly convertFrom?: string;
  readonly usage?: string;
  readonly autoPrefix?: "decimal" | "binary";
  readonly omitZeroUnits?: boolean;
  readonly scaleText: string;
  readonly width: NameWidth;
  readonly locale: UnitLocale;
  /** The most fraction or significant digits that an amount is rounded to. */
  readonly digitCount: number;
}

export interface Amount {
  readonly unit: string;
  /** With the sign of the whole value, which decides how some modes round. */
  readonly text: string;
  /** Otherwise the text is only good for rounding. */
  readonly isExact: boolean;
  /** The rounding increment that CLDR prefers, or "whole" for the larger pieces of a mixed unit. */
  readonly rounding?: string | undefined;
  /** What joins it to the amounts before and after it in a list. */
  readonly before?: string;
  readonly after?: string;
}

/** `round` gives an amount as it would be shown. */
export type Amounts = (value: string, round: (amount: Amount) => string) => Amount[];

interface Choice extends MixedUnit {
  readonly least: Ratio;
  readonly increment: string | undefined;
  readonly convert: Conversion;
}

/** The texts before, between and after `count` items. */
function listSeparators({ widths }: UnitsData, width: NameWidth, count: number): string[] {
  let list = "{1}";
  for (let index = count - 2; index >= 0; index--) {
    const pattern =
      widths[width].list[count === 2 ? 2 : index === 0 ? "start" : index === count - 2 ? "end" : "middle"];
    list = pattern.replace("{1}", () => list);
  }
  return list.split(/\{[01]\}/);
}

export function planAmounts(data: UnitsData, request: AmountRequest): Amounts {
  const { unit, usage, autoPrefix, convertFrom = unit, omitZeroUnits } = request;
  if (usage && autoPrefix) fail("INVALID_ARGUMENT", "usage and autoPrefix both choose the unit. Keep one of them.");
  const source = mixedUnit(data, convertFrom).largest;
  const scale = ratioOf(request.scaleText);

  function planChoice({ unit, least, increment }: UnitPreference): Choice {
    const mixed = mixedUnit(data, unit);
    return { ...mixed, least: ratioOf(least), increment, convert: conversion(data, source, mixed.largest) };
  }
  const given = planChoice({ unit, least: "0" });
  const candidates = usage
    ? preferredUnits(data, given.largest, requireUsage(usage), request.locale)
    : autoPrefix && prefixedUnits(data, unit, autoPrefix);
  const choices = candidates?.map(planChoice) ?? [given];
  const fits = (choice: Choice, amount: Ratio): boolean => !isBelow(absolute(amount), choice.least);

  return (value, round) => {
    if (value === "NaN") return [{ unit: (autoPrefix ? given : choices.at(-1)!).largest, text: value, isExact: true }];
    const input = ratioOf(value);
    const scaledIn = (choice: Choice): Ratio => times(choice.convert(input), scale);
    const shown = (amount: Amount): Ratio => absolute(ratioOf(round(amount)));

    function amountsIn(choice: Choice): Amount[] {
      const total = scaledIn(choice);
      const sign = (total[0] ? total[0] < 0 : value === "-0") ? "-" : "";
      const amountOf = (unit: string, size: Ratio): Amount => {
        const [text, isExact] = decimalText(absolute(size), request.digitCount);
        return { unit, text: sign + text, isExact, rounding: unit === choice.smallest ? choice.increment : "whole" };
      };
      if (choice.pieces.length < 2 || !total[1]) return [amountOf(choice.largest, total)];
      const all = choice
        .split(total, (rest) => shown(amountOf(choice.smallest, rest)))
        .map((size, index) => amountOf(choice.pieces[index]!, size));
      const nonZero = omitZeroUnits ? all.filter((amount) => shown(amount)[0]) : all;
      const kept = nonZero.length ? nonZero : all.filter(({ unit }) => unit === choice.smallest);
      const separators = listSeparators(data, request.width, kept.length);
      return kept.map((amount, index) => ({
        ...amount,
        before: index ? "" : separators[0],
        after: separators[index + 1],
      }));
    }

    if (autoPrefix && !(input[0] && input[1])) return amountsIn(given);
    // As in ICU, a usage chooses by the value before it is scaled.
    const found = choices.findIndex((choice) => fits(choice, usage ? choice.convert(input) : scaledIn(choice)));
    const index = found < 0 ? choices.length - 1 : found;
    const amounts = amountsIn(choices[index]!);
    const larger = autoPrefix && choices[index - 1];
    if (!larger) return amounts;
    // 999,999 bytes round to 1000 kB, which is 1 MB.
    const step = times(larger.convert([1n, 1n]), inverse(choices[index]!.convert([1n, 1n])));
    return fits(larger, times(shown(amounts[0]!), step)) ? amountsIn(larger) : amounts;
  };
}
