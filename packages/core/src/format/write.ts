// The one writer of a layout, as text or as parts.
import { fractionDigits, integerDigits } from "../decimal/decimal";
import { wrap, wrapAll } from "../plan/frame";
import { type NumberPart, type NumberPartType, type Parts, partOf, textOfParts } from "../plan/part";
import type { Plan } from "../plan/plan";
import { inOwnDigits } from "../plan/symbols";
import type { Layout } from "./layout";

function writeDigits(
  { plan, mantissa, minInteger, minFraction }: Layout,
  write: (type: NumberPartType, text: string) => void,
): void {
  const { symbols, groups } = plan;
  if (mantissa.kind !== "finite") return write(mantissa.kind, symbols[mantissa.kind]);

  const fraction = fractionDigits(mantissa).padEnd(minFraction, "0");
  const hasDecimal = fraction || plan.alwaysHasDecimal;
  const integer = integerDigits(mantissa).padStart(minInteger || +!hasDecimal, "0");
  let start = 0;
  const lastGroup = integer.length - groups.primary;
  if (lastGroup >= groups.minimum) {
    for (let end = lastGroup % groups.secondary || groups.secondary; end <= lastGroup; end += groups.secondary) {
      write("integer", inOwnDigits(symbols, integer.slice(start, end)));
      write("group", symbols.group);
      start = end;
    }
  }
  write("integer", inOwnDigits(symbols, integer.slice(start)));
  if (hasDecimal) write("decimal", symbols.decimal);
  write("fraction", inOwnDigits(symbols, fraction));
}

export function digitParts(layout: Layout): Parts {
  const parts: NumberPart[] = [];
  writeDigits(layout, (type, value) => value && parts.push({ type, value }));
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
  const { frame } = layout;
  if (!frame.isReady || layout.mantissa.kind !== "finite") return textOfParts(layoutParts(layout));
  let text = frame.prefix;
  writeDigits(layout, (_, piece) => (text += piece));
  return text + frame.suffix;
}
