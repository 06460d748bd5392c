// A width counts the number and its sign, and not the format's literal text, as core's padding would.
import { type Parts, partOf, textOfParts } from "@digitsmith/base";
import { type Feature, type Planner, featureOf } from "@digitsmith/core/engine";
import type { Conversion } from "./read-format";

interface FieldWidth extends Pick<Conversion, "printf" | "before" | "after" | "width"> {
  readonly fill: "spaces-before" | "spaces-after" | "zeros";
}

function padded(parts: Parts, number: Parts, zero: string, { before, after, width, fill }: FieldWidth): Parts {
  const start = parts[0]?.value === before ? 1 : 0;
  const end = parts.length - (parts[parts.length - 1]?.value === after ? 1 : 0);
  const missing = Math.max(width - [...textOfParts(parts.slice(start, end))].length, 0);
  // Zeros go after the sign and after 0x. Infinity and NaN have no digits, and get spaces.
  const firstDigits = fill === "zeros" ? parts.indexOf(number.find(({ type }) => type === "integer")!) : -1;
  const at = firstDigits >= 0 ? firstDigits : fill === "spaces-after" ? end : start;
  return [
    ...parts.slice(0, at),
    ...partOf("literal", (firstDigits >= 0 ? zero : " ").repeat(missing)),
    ...parts.slice(at),
  ];
}

const PLANNER: Planner<FieldWidth> = {
  affixes: ({ symbols }, field) => ({ pad: (parts, number) => padded(parts, number, symbols.digits[0]!, field) }),
  describe: ({ symbols }, { before, width, fill }) => ({
    padding: {
      width,
      character: fill === "zeros" ? symbols.digits[0]! : " ",
      position:
        fill === "spaces-after" ? "before-suffix" : fill === "zeros" || before ? "after-prefix" : "before-prefix",
    },
  }),
};

/** It holds the setting `padding`, so that `.padding(…)` replaces it. */
export function fieldWidth({ printf, before, after, width, flags }: Conversion, takesZeros: boolean): Feature {
  const fill = flags.includes("-") ? "spaces-after" : takesZeros && flags.includes("0") ? "zeros" : "spaces-before";
  return featureOf("padding", { printf, before, after, width, fill }, PLANNER);
}
