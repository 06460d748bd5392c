import { type LocalizedNumberFormatter, type NumberFormatError, NumberParser } from "@digitsmith/core";
import { type Content, element, errorText } from "./dom";

/** A locale's formatter, or why there is none. */
export interface LocaleEntry {
  readonly tag: string;
  readonly formatter: LocalizedNumberFormatter | NumberFormatError;
}

const LADDER = ["0", "0.008765", "0.8765", "1", "87.65", "8765", "-876500", "87650000"];
const PART_NAMES = {
  integer: "integer",
  group: "separator",
  fraction: "fraction",
  minusSign: "sign",
  unit: "currency or unit",
  compact: "compact word or exponent",
};

export const legend = (): Content[] =>
  Object.entries(PART_NAMES).flatMap(([type, name]) => [element("span", { "data-part": type }, `■ ${name}`), " "]);

const RIGHT_TO_LEFT_SCRIPTS = ["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"];

/** Not guessed from the text, since a Hebrew minus sign begins with a left-to-right mark. */
const directionOf = (locale: string): string =>
  RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(locale).maximize().script ?? "") ? "rtl" : "ltr";

function resultRow(formatter: LocalizedNumberFormatter, value: string, isJava: boolean): HTMLElement {
  let result: HTMLElement;
  try {
    // Java's dialect differs in how it rounds doubles, so there a value is one if that loses no digit.
    const input = isJava && String(Number(value)) === value.trim() ? Number(value) : value;
    const parts = formatter
      .formatToParts(input)
      .map(({ type, value }) => element("span", { "data-part": type, title: type }, value));
    result = element(
      "bdi",
      { lang: formatter.resolvedLocale(), dir: directionOf(formatter.resolvedLocale()) },
      ...parts,
    );
  } catch (error) {
    result = errorText(error);
  }
  return element("tr", {}, element("th", { scope: "row" }, value), element("td", {}, result));
}

export function localeCard({ tag, formatter }: LocaleEntry, value: string, isJava: boolean): HTMLElement {
  const rows =
    formatter instanceof Error
      ? [element("tr", {}, element("th", {}, errorText(formatter)))]
      : [value, ...LADDER].filter(Boolean).map((each) => resultRow(formatter, each, isJava));
  return element("div", { class: "locale" }, element("table", {}, element("caption", {}, tag), ...rows));
}

export function parsedRows({ tag, formatter }: LocaleEntry, text: string): HTMLElement[] {
  if (formatter instanceof Error || !text) return [];
  let result: Content;
  try {
    result = NumberParser.of(formatter).parseDecimal(text);
  } catch (error) {
    result = errorText(error);
  }
  return [element("dt", {}, tag), element("dd", {}, result)];
}

/** The format with its fault marked, the message, and a button that takes the suggestion. */
export function formatError(
  format: string,
  { offset, token = "", suggestion, message }: NumberFormatError,
  onFix: (format: string) => void,
): Content[] {
  if (offset === undefined) return [element("p", {}, message)];
  const [before, after] = [format.slice(0, offset), format.slice(offset + token.length)];
  const marked = [
    element("pre", { dir: "ltr" }, before, element("mark", {}, token || " "), after),
    element("p", {}, message),
  ];
  if (!suggestion) return marked;
  const button = element("button", { type: "button" }, `Use ${suggestion}`);
  // A suggestion is for the stem, unless the stem is one that takes a name.
  const [, stem = "", options = ""] = /^((?:unit|usage|numbering-system)\/|(?:per-)?measure-unit\/\w+-)?[^/]*(.*)/.exec(
    token,
  )!;
  button.addEventListener("click", () => onFix(before + stem + suggestion + options + after));
  return [...marked, button];
}
