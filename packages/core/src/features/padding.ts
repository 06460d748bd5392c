import { type Parts, partOf, requireCount, requireFields, requireOneOf, textOfParts } from "@digitsmith/base";
import { featureOf } from "../engine/feature";
import type { Feature, Planner } from "../engine/plan";
import type { PadPosition } from "../option-constants";
import { requireCharacter } from "./literal";

/** Padding to a fixed width. */
export interface Padding {
  /** The least length of the whole text, in code points. */
  readonly width: number;
  /** One character. By default a space. */
  readonly character?: string;
  /** By default `before-prefix`. */
  readonly position?: PadPosition;
}

const POSITIONS: readonly PadPosition[] = ["before-prefix", "after-prefix", "before-suffix", "after-suffix"];

function padded(parts: Parts, number: Parts, { width, character, position }: Required<Padding>): Parts {
  const missing = width - [...textOfParts(parts)].length;
  if (missing <= 0) return parts;
  const at = {
    "before-prefix": 0,
    "after-prefix": Math.max(parts.indexOf(number[0]!), 0),
    "before-suffix": parts.indexOf(number[number.length - 1]!) + 1,
    "after-suffix": parts.length,
  }[position];
  return [...parts.slice(0, at), ...partOf("literal", character.repeat(missing)), ...parts.slice(at)];
}

const PLANNER: Planner<Required<Padding>> = {
  affixes: (_, padding) => ({ pad: (parts, number) => padded(parts, number, padding) }),
  describe: (_, padding) => ({ padding }),
};

/**
 * Pads to a width: `{ width: 6, character: "*" }` gives `***-12`. The default is no padding.
 *
 * @throws `INVALID_ARGUMENT` for an unknown field or a bad value in one.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * createFormat(en, padding({ width: 6, character: "*" }))(-12); // => "***-12"
 * ```
 */
export function padding(options: Padding): Feature {
  const {
    width,
    character = " ",
    position = "before-prefix",
  } = requireFields<Padding>(options, "padding", {
    width: requireCount,
    character: requireCharacter,
    position: (position, what) => requireOneOf(position, what, POSITIONS),
  });
  return featureOf("padding", { width: requireCount(width, "width"), character, position }, PLANNER);
}
