// A card for each locale: the user's value, and a ladder of others.
import { attempt, isRefusal, refusalOf } from "../attempt";
import { valueOf } from "../builder";
import { type Content, byId, element } from "../dom";
import { type Formatter, type LocaleEntry, isBuilt } from "../locales";
import { settingsOf } from "../settings";
import type { State } from "../state";
import { localizedText } from "./localized-text";
import { showMessages } from "./messages";

const LADDER = ["0", "0.008765", "0.8765", "1", "87.65", "8765", "-876500", "87650000"];
const WHOLE_LADDER = ["0", "1", "21", "80", "1999", "87650", "2000000"];
const PART_NAMES = {
  integer: "integer",
  group: "separator",
  fraction: "fraction",
  minusSign: "sign",
  unit: "currency or unit",
  compact: "compact word or exponent",
};

byId("legend").append(
  ...Object.entries(PART_NAMES).map(([type, name]) => element("span", { "data-part": type }, `■ ${name}`)),
);

function partsOf(formatter: Formatter, input: number | string): Content[] {
  if (isBuilt(formatter))
    return formatter
      .formatToParts(input)
      .map(({ type, value }) => element("span", { "data-part": type, title: type }, value));
  const color = "colorOf" in formatter && formatter.colorOf(input);
  const text = formatter.format(input);
  return [color ? element("span", { "data-color": color, title: color }, text) : text];
}

function ladderOf(state: State): string[] {
  const { convertFrom, autoPrefix, substitutes } = settingsOf(state);
  const ladder = state.syntax === "words" || convertFrom || autoPrefix ? WHOLE_LADDER : LADDER;
  return substitutes ? [...ladder, "-Infinity"] : ladder;
}

function resultRow({ tag, formatter }: LocaleEntry, text: string, state: State): HTMLElement {
  const parts = attempt(() => partsOf(formatter, valueOf(text, state.syntax)));
  const result = isRefusal(parts)
    ? element("span", { class: "quiet", title: parts.message }, "–")
    : localizedText(tag, ...parts);
  const attributes: Record<string, string> = text === state.value ? { class: "own" } : {};
  return element("tr", attributes, element("th", { scope: "row" }, text), element("td", {}, result));
}

function localeCard(entry: LocaleEntry, state: State): HTMLElement {
  const rows = [...new Set([state.value, ...ladderOf(state)])]
    .filter(Boolean)
    .map((text) => resultRow(entry, text, state));
  return element("div", { class: "card" }, element("table", {}, element("caption", {}, entry.tag), ...rows));
}

export function showResults(state: State, entries: readonly LocaleEntry[]): void {
  const outcomes = (state.value ? entries : []).map(({ tag, formatter }) => ({
    tag,
    result: attempt(() => formatter.format(valueOf(state.value, state.syntax))),
  }));
  showMessages("value", refusalOf(outcomes));
  byId("results").replaceChildren(...entries.map((entry) => localeCard(entry, state)));
  // A screen reader hears one result for a keystroke, and not every table.
  const first = outcomes[0]?.result;
  byId("first-result").textContent = typeof first === "string" ? first : "";
}
