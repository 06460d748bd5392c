// What C adds to core's radix: capitals, the prefixes of the flag #, and no digit for zero at a precision of zero.
import { type Parts, partOf } from "@digitsmith/base";
import { type Feature, type Layout, type Planner, radix } from "@digitsmith/core/engine";
import type { Conversion } from "./read-format";

function inStyleOfC(digits: Parts, { plan, mantissa }: Layout, { letter, flags, precision }: Conversion): Parts {
  const hasPrefix = flags.includes("#");
  const zero = plan.symbols.digits[0]!;
  if (hasPrefix && letter === "o")
    return digits.map((part, index) =>
      index || part.value.startsWith(zero) ? part : { ...part, value: zero + part.value },
    );
  if (!mantissa.digits) return precision === 0 ? [] : digits;
  return [
    ...partOf("literal", hasPrefix && "xXb".includes(letter) ? `0${letter}` : ""),
    ...(letter === "X" ? digits.map(({ type, value }) => ({ type, value: value.toUpperCase() })) : digits),
  ];
}

const PLANNER: Planner<Conversion> = {
  digits: ({ digits: { write } }, conversion) => ({ write: (layout) => inStyleOfC(write(layout), layout, conversion) }),
};

export function integerNotation(base: number, conversion: Conversion): Feature {
  const notation = radix(base);
  return {
    ...notation,
    value: { ...(notation.value as object), ...conversion },
    planners: [...notation.planners, PLANNER],
  };
}
