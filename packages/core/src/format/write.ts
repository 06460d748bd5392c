// The one writer of a layout, as text or as parts.
import { fractionDigits, integerDigits } from "@digitsmith/base";
import { wrap, wrapAll } from "../plan/frame";
import { type NumberPart, type NumberPartType, type Parts, partOf, textOfParts } from "../plan/part";
import type { Plan } from "../plan/plan";
import { inDigitsOf } from "../plan/symbols";
import type { Layout } from "./layout";

export function digitParts({ plan, mantissa, minInteger, minFraction }: Layout): Parts {
  const { symbols, groups } = plan;
  if (mantissa.kind !== "finite") return partOf(mantissa.kind, symbols[mantissa.kind]);

  const parts: NumberPart[] = [];
  const write = (type: NumberPartType, value: string): unknown => value && parts.push({ type, value });
  const fraction = fractionDigits(mantissa).padEnd(minFraction, "0");
  const hasDecimal = fraction || plan.alwaysHasDecimal;
  const integer = integerDigits(mantissa).padStart(minInteger || +!hasDecimal, "0");
  const lastGroup = integer.length - groups.primary;
  let start = 0;
  if (lastGroup >= groups.minimum) {
    for (let end = lastGroup % groups.secondary || groups.secondary; end <= lastGroup; end += groups.secondary) {
      write("integer", inDigitsOf(symbols, integer.slice(start, end)));
      write("group", symbols.group);
      start = end;
    }
  }
  write("integer", inDigitsOf(symbols, integer.slice(start)));
  if (hasDecimal) write("decimal", symbols.decimal);
  write("fraction", inDigitsOf(symbols, fraction));
  return parts;
}

/** Wraps the digits so that the result is as long as the padding asks. */
export function padded(plan: Plan, number: Parts, wrapped: (number: Parts) => Parts): Parts {
  const parts = wrapped(number);
  const { padding } = plan.settings;
  const missing = padding ? padding.width - [...textOfParts(parts)].length : 0;
  if (missing <= 0) return parts;
  const fill = partOf("literal", padding!.character.repeat(missing));
  const at = {
    "before-prefix": 0,
    "after-prefix": Math.max(parts.indexOf(number[0]!), 0),
    "before-suffix": parts.indexOf(number.at(-1)!) + 1,
    "after-suffix": parts.length,
  }[padding!.position];
  return [...parts.slice(0, at), ...fill, ...parts.slice(at)];
}

export function layoutParts(layout: Layout): Parts {
  const { plan, frame } = layout;
  const [inner, ...outer] = frame.layers;
  return padded(plan, wrap(plan, inner, digitParts(layout)), (number) => wrapAll(plan, outer, number));
}

export function layoutText(layout: Layout): string {
  const { isReady, prefix, suffix } = layout.frame;
  return isReady && layout.mantissa.kind === "finite"
    ? prefix + textOfParts(digitParts(layout)) + suffix
    : textOfParts(layoutParts(layout));
}
