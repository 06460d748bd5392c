import type { NumberPart } from "@digitsmith/base";
import type { Plan } from "./plan";
import { layoutParts } from "./write";

const DIRECTION_MARKS = "\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e";

const isBlank = (character: string): boolean => !character.trim() || DIRECTION_MARKS.includes(character);

/** Parts as callers get them: fresh objects, with the blanks at a part's edges moved into literals. */
export function tidyParts<Part extends NumberPart & { readonly source?: string }>(parts: readonly Part[]): Part[] {
  const tidy: Part[] = [];
  function add(part: Part, type: NumberPart["type"], value: string): void {
    if (!value) return;
    const last = tidy.length ? tidy[tidy.length - 1] : undefined;
    const joins = type === "literal" && last?.type === type && last.source === part.source;
    tidy.push({ ...part, type, value: joins ? tidy.pop()!.value + value : value });
  }
  for (const part of parts) {
    const { type, value } = part;
    let [start, end] = [0, value.length];
    if (type !== "group" && type !== "decimal") {
      while (start < end && isBlank(value[start]!)) start++;
      while (start < end && isBlank(value[end - 1]!)) end--;
    }
    add(part, "literal", value.slice(0, start));
    add(part, type, value.slice(start, end));
    add(part, "literal", value.slice(end));
  }
  return tidy;
}

export const exactParts = (plan: Plan, input: unknown): NumberPart[] =>
  tidyParts(layoutParts(plan.convert.layOutInput(input)));
