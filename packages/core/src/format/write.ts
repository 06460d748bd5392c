// The one writer of a layout, as text or as parts.
import { ZERO_CODE } from "../decimal/decimal";
import { wrap, wrapAll } from "../plan/frame";
import { type NumberPart, type NumberPartType, type Parts, partOf, textOfParts } from "../plan/part";
import type { Plan } from "../plan/plan";
import { CODES, textOfCodes } from "./codes";
import type { Layout } from "./layout";

/** Takes a symbol, or else the mantissa's digits from `start` to `end`. Beyond its ends the digits are zeros. */
type Sink = (layout: Layout, type: NumberPartType, symbol: string | undefined, start: number, end: number) => void;

function writeDigits(layout: Layout, write: Sink): void {
  const { plan, mantissa } = layout;
  const { symbols, groups } = plan;
  if (mantissa.kind !== "finite") return write(layout, mantissa.kind, symbols[mantissa.kind], 0, 0);

  const point = mantissa.digits.length + mantissa.exponent;
  const places = Math.max(layout.minFraction, 0 - mantissa.exponent);
  const hasDecimal = places > 0 || plan.alwaysHasDecimal;
  let start = point - Math.max(point, layout.minInteger || +!hasDecimal);
  const lastGroup = point - groups.primary;
  if (lastGroup - start >= groups.minimum) {
    for (
      let end = start + ((lastGroup - start) % groups.secondary || groups.secondary);
      end <= lastGroup;
      end += groups.secondary
    ) {
      write(layout, "integer", undefined, start, end);
      write(layout, "group", symbols.group, 0, 0);
      start = end;
    }
  }
  write(layout, "integer", undefined, start, point);
  if (hasDecimal) write(layout, "decimal", symbols.decimal, 0, 0);
  write(layout, "fraction", undefined, point, point + places);
}

export function digitParts(layout: Layout): Parts {
  const parts: NumberPart[] = [];
  writeDigits(layout, ({ plan, mantissa }, type, text = "", start, end) => {
    for (let index = start; index < end; index++) text += plan.symbols.digits[+(mantissa.digits[index] ?? 0)]!;
    parts.push(...partOf(type, text));
  });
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

let codeCount = 0;

const writeCodes: Sink = ({ plan, mantissa: { digits } }, _, symbol, start, end) => {
  const { zero } = plan.symbols;
  let at = codeCount;
  if (symbol) for (let index = 0; index < symbol.length; index++) CODES[at++] = symbol.charCodeAt(index);
  for (let index = start; index < end; index++)
    CODES[at++] = zero + (index >>> 0 < digits.length ? digits.charCodeAt(index) - ZERO_CODE : 0);
  codeCount = at;
};

export function layoutText(layout: Layout): string {
  const { frame, plan, mantissa } = layout;
  if (frame.isReady && plan.symbols.zero && mantissa.kind === "finite") {
    codeCount = 0;
    writeCodes(layout, "literal", frame.prefix, 0, 0);
    writeDigits(layout, writeCodes);
    writeCodes(layout, "literal", frame.suffix, 0, 0);
    if (codeCount <= CODES.length) return textOfCodes(codeCount);
  }
  return textOfParts(layoutParts(layout));
}
