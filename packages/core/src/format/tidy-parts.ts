import type { NumberPart } from "../plan/part";

// From the first to the last character that is no space and no direction mark.
const CONTENT = /[^\s\u061c\u200e\u200f\u202a-\u202e](?:.*[^\s\u061c\u200e\u200f\u202a-\u202e])?/s;

/** Parts as callers get them: fresh objects, with the blanks at a part's edges moved into literals. */
export function tidyParts<Part extends NumberPart & { readonly source?: string }>(parts: readonly Part[]): Part[] {
  const tidy: Part[] = [];
  function add(part: Part, type: NumberPart["type"], value: string): void {
    const last = tidy.at(-1);
    const joins = type === "literal" && last?.type === type && last.source === part.source;
    if (value) tidy.push({ ...part, type, value: joins ? tidy.pop()!.value + value : value });
  }
  for (const part of parts) {
    const { type, value } = part;
    const content = type === "group" || type === "decimal" ? value : (CONTENT.exec(value)?.[0] ?? "");
    const start = value.indexOf(content);
    add(part, "literal", value.slice(0, start));
    add(part, type, content);
    add(part, "literal", value.slice(start + content.length));
  }
  return tidy;
}
