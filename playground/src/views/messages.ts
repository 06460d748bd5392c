// Each mistake has one place on the page, beside the controls that can mend it.
import type { NumberFormatError } from "@digitsmith/core";
import { type Content, byId, element } from "../dom";

export type Place = "format" | "settings" | "value" | "locales" | "options" | "text" | "axis";

function fill(place: Place, content: readonly Content[]): void {
  byId(`${place}-error`).replaceChildren(...content);
  for (const control of document.querySelectorAll(`[aria-describedby~=${place}-error]`))
    control.setAttribute("aria-invalid", String(content.length > 0));
}

/** With no message, it clears the place. */
export function showMessages(place: Place, ...messages: (string | undefined)[]): void {
  fill(
    place,
    messages.flatMap((message) => (message ? [element("p", {}, message)] : [])),
  );
}

/** The format with its fault marked, the message, and a button that takes the suggestion. */
export function showFormatError(
  format: string,
  { offset, token = "", suggestion, message }: NumberFormatError,
  onFix: (format: string) => void,
): void {
  if (offset === undefined) return showMessages("format", message);
  const [before, after] = [format.slice(0, offset), format.slice(offset + token.length)];
  const marked = [
    element("pre", { dir: "ltr" }, before, element("mark", {}, token || " "), after),
    element("p", {}, message),
  ];
  if (!suggestion) return fill("format", marked);
  const button = element("button", { type: "button" }, `Use ${suggestion}`);
  // A suggestion is for the stem, unless the stem is one that takes a name.
  const [, stem = "", options = ""] = /^((?:unit|usage|numbering-system)\/|(?:per-)?measure-unit\/\w+-)?[^/]*(.*)/.exec(
    token,
  )!;
  button.addEventListener("click", () => onFix(before + stem + suggestion + options + after));
  fill("format", [...marked, button]);
}
