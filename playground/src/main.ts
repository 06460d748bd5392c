import { NumberFormatter, type UnlocalizedNumberFormatter } from "@digitsmith/core";
import { loadLocale } from "@digitsmith/locale-data/load";
import { fromPattern } from "@digitsmith/pattern-compat";
import { chainOf } from "./chain";
import { asFormatError, byId, errorText } from "./dom";
import { FIELDS, type State, hashOf, stateOf } from "./state";
import { type LocaleEntry, formatError, legend, localeCard, parsedRows } from "./views";

const MAX_LOCALES = 24;
const SECTIONS = ["units", "currency-names"] as const;

const form = byId("inputs") as HTMLFormElement;
const field = (name: keyof State): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

const builderOf = ({ syntax, format }: State): UnlocalizedNumberFormatter =>
  syntax === "skeleton"
    ? NumberFormatter.forSkeleton(format)
    : fromPattern(format, { dialect: syntax as "icu" | "java" });

async function localize(builder: UnlocalizedNumberFormatter, tag: string): Promise<LocaleEntry> {
  try {
    await loadLocale(tag, SECTIONS);
    const formatter = builder.locale(tag);
    // Settings that do not fit together are reported once, not for each value.
    formatter.format(0);
    return { tag, formatter };
  } catch (error) {
    return { tag, formatter: asFormatError(error) };
  }
}

function showCode(builder: UnlocalizedNumberFormatter, { syntax, format }: State): void {
  try {
    const skeleton = builder.toSkeleton();
    byId("skeleton").textContent = skeleton;
    byId("chain").textContent = chainOf(skeleton);
  } catch (error) {
    byId("skeleton").replaceChildren(errorText(error));
    byId("chain").textContent =
      `fromPattern(${JSON.stringify(format)}${syntax === "java" ? ', { dialect: "java" }' : ""})`;
  }
  document.querySelector<HTMLButtonElement>("[data-copies=skeleton]")!.disabled = !!byId("skeleton").firstElementChild;
}

function useFormat(format: string): void {
  field("format").value = format;
  field("format").focus();
  onInput();
}

let latest: State | undefined;

async function show(state: State): Promise<void> {
  latest = state;
  let builder: UnlocalizedNumberFormatter | undefined;
  try {
    builder = builderOf(state);
    byId("format-error").replaceChildren();
  } catch (error) {
    byId("format-error").replaceChildren(...formatError(state.format, asFormatError(error), useFormat));
  }
  field("format").setAttribute("aria-invalid", String(!builder));
  byId("outputs").hidden = !builder;
  if (!builder) return;

  showCode(builder, state);
  const tags = state.locales.split(/[\s,]+/).filter(Boolean);
  const entries = await Promise.all(tags.slice(0, MAX_LOCALES).map((tag) => localize(builder, tag)));
  // A later keystroke may have overtaken this one while its locales loaded.
  if (latest !== state) return;
  byId("results").replaceChildren(...entries.map((entry) => localeCard(entry, state.value, state.syntax === "java")));
  byId("parsed").replaceChildren(...entries.flatMap((entry) => parsedRows(entry, state.text)));
}

function onInput(): void {
  const state = stateOf(new FormData(form));
  history.replaceState(null, "", hashOf(state));
  void show(state);
}

function readUrl(): void {
  const state = stateOf(new URLSearchParams(location.hash.slice(1)));
  for (const name of FIELDS) field(name).value = state[name];
  void show(state);
}

async function copy(button: HTMLElement): Promise<void> {
  const source = byId(button.dataset.copies!);
  // Where the clipboard is not allowed, the text is left selected.
  getSelection()?.selectAllChildren(source);
  await navigator.clipboard?.writeText(source.textContent).catch(() => undefined);
}

// Unit names in a skeleton can be checked only once some locale's units are there.
await loadLocale("en", SECTIONS);
byId("legend").append(...legend());
for (const button of document.querySelectorAll<HTMLElement>("[data-copies]"))
  button.addEventListener("click", () => void copy(button));
document.addEventListener("input", onInput);
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", readUrl);
readUrl();
