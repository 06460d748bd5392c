// Draws everything that follows from a state.
import { attempt, isRefusal, refusalOf } from "../attempt";
import { type Unlocalized, builderOf, readDraft } from "../builder";
import { byId } from "../dom";
import { offerChoices } from "../form";
import { type LoadedLocales, type LocaleEntry, isBuilt, localize } from "../locales";
import { parseOptionsOf } from "../parse-options";
import type { State } from "../state";
import { ruleSetsOf } from "../words";
import { showAxis } from "./axis";
import { showCode } from "./code";
import { showCompiled } from "./compiled";
import { showFormatError, showMessages } from "./messages";
import { showField } from "./number-field";
import { showParsed } from "./parsed";
import { showResults } from "./results";

function entriesOf(state: State, tags: readonly string[], builder?: Unlocalized): LocaleEntry[] {
  const outcomes = tags.map((tag) => localize(state, tag, builder));
  showMessages("format", refusalOf(outcomes));
  return outcomes.flatMap(({ tag, result }) => (isRefusal(result) ? [] : [{ tag, formatter: result }]));
}

function showChosenLocale(state: State, entries: readonly LocaleEntry[]): void {
  const chosen = entries.find(({ tag }) => tag === state.chosenLocale) ?? entries[0]!;
  const { tag, formatter } = chosen;
  offerChoices("chosenLocale", { "": entries.map((entry) => entry.tag) }, tag);
  showCode(state, chosen);
  if (!isBuilt(formatter)) return;
  showAxis(state, tag, formatter);
  showField(state, tag, formatter, parseOptionsOf(state));
}

/** The text is read alone first, so that a fault of the fields beside it is not laid to it. */
function checkedBuilderOf(state: State, onFix: (format: string) => void): Unlocalized | undefined {
  const alone = attempt(() => readDraft({ ...state, currency: "" }));
  if (isRefusal(alone)) {
    showFormatError(state.format, alone, onFix);
    return undefined;
  }
  const builder = attempt(() => builderOf(state));
  if (!isRefusal(builder)) return builder;
  showMessages("settings", builder.message);
  return undefined;
}

export async function showPage(
  state: State,
  { tags, messages }: LoadedLocales,
  onFix: (format: string) => void,
): Promise<void> {
  showMessages("locales", ...messages);
  for (const place of ["format", "settings"] as const) showMessages(place);
  const isWords = state.syntax === "words";
  if (isWords) offerChoices("ruleSet", ruleSetsOf(tags), state.ruleSet);
  const builder = isWords ? undefined : checkedBuilderOf(state, onFix);
  const entries = isWords || builder ? entriesOf(state, tags, builder) : [];

  showResults(state, entries);
  byId("outputs").hidden = !entries.length;
  if (!entries.length) return;
  if (state.syntax !== "spreadsheet") showParsed(state, entries);
  showChosenLocale(state, entries);
  if (!isWords)
    await showCompiled(
      state,
      entries.map(({ tag }) => tag),
    );
}
