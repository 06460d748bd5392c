// The one writer of a layout, as text or as parts.
import { type NumberPart, type Parts, fractionDigits, integerDigits, partOf, textOfParts } from "@digitsmith/base";
import type { Layout, Plan } from "./plan";
import { inDigitsOf } from "./symbols";
import { wrap, wrapAll } from "./wrap";

/** ASCII integer digits in the plan's groups. */
export function groupedParts({ digits: { groups }, symbols }: Plan, integer: string): NumberPart[] {
  const parts: NumberPart[] = [];
  const lastGroup = integer.length - groups.primary;
  let start = 0;
  if (lastGroup >= groups.minimum) {
    for (let end = lastGroup % groups.secondary || groups.secondary; end <= lastGroup; end += groups.secondary) {
      parts.push({ type: "integer", value: inDigitsOf(symbols, integer.slice(start, end)) });
      if (symbols.group) parts.push({ type: "group", value: symbols.group });
      start = end;
    }
  }
  if (integer) parts.push({ type: "integer", value: inDigitsOf(symbols, integer.slice(start)) });
  return parts;
}

export function decimalDigitParts({ plan, mantissa, minInteger, minFraction }: Layout): Parts {
  const { symbols } = plan;
  const fraction = fractionDigits(mantissa).padEnd(minFraction, "0");
  const hasDecimal = fraction || plan.digits.alwaysHasDecimal;
  const parts = groupedParts(plan, integerDigits(mantissa).padStart(minInteger || +!hasDecimal, "0"));
  if (hasDecimal) parts.push({ type: "decimal", value: symbols.decimal });
  const size = plan.digits.groups.fraction ?? fraction.length;
  for (let start = 0; start < fraction.length; start += size) {
    if (start && symbols.group) parts.push({ type: "group", value: symbols.group });
    parts.push({ type: "fraction", value: inDigitsOf(symbols, fraction.slice(start, start + size)) });
  }
  return parts;
}

export function digitParts(layout: Layout): Parts {
  const { kind } = layout.mantissa;
  return kind === "finite" ? layout.plan.digits.write(layout) : partOf(kind, layout.plan.symbols[kind]);
}

export function layoutParts(layout: Layout): Parts {
  const { plan, wrapping } = layout;
  const number = wrap(plan, wrapping.modifiers[0], digitParts(layout));
  const parts = wrapAll(plan, wrapping.modifiers.slice(1), number);
  return plan.affixes.pad?.(parts, number) ?? parts;
}

export function layoutText(layout: Layout): string {
  const { isReady, prefix, suffix } = layout.wrapping;
  return isReady && layout.mantissa.kind === "finite"
    ? prefix + textOfParts(digitParts(layout)) + suffix
    : textOfParts(layoutParts(layout));
}

export const exactText = (plan: Plan, input: unknown): string => layoutText(plan.convert.layOutInput(input));
