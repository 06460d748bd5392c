// An input field that is tidied after each keystroke, by a formatter that can change under it.
import { type FieldEdit, type LocalizedNumberFormatter, NumberParser, type ParseOptions } from "@digitsmith/core";
import { unlessRefused } from "../attempt";
import { byId } from "../dom";
import { languageOf } from "./localized-text";

const EMPTY: FieldEdit = { text: "", caret: 0, value: null };

const input = byId("field") as HTMLInputElement;
let bound: { readonly formatter: LocalizedNumberFormatter; readonly parser: NumberParser } | undefined;
let shown = EMPTY;
/** Kept apart from what is shown, which a format on the way to another may round or be unable to read. */
let entered: string | null = null;
let selectionBefore: readonly [number | null, number | null] = [0, 0];

function show(edit: FieldEdit): void {
  shown = edit;
  input.value = edit.text;
  // Safari moves the focus to a field whose selection is set.
  if (document.activeElement === input) input.setSelectionRange(edit.caret, edit.caret);
  byId("field-value").textContent = JSON.stringify(edit.value);
}

const editOf = (value: string): FieldEdit | undefined =>
  unlessRefused(() => bound?.parser.edit(bound.formatter.format(value)));

function rememberSelection(event: Event): void {
  if (!(event as InputEvent).isComposing) selectionBefore = [input.selectionStart, input.selectionEnd];
}

function tidy(event: Event): void {
  if ((event as InputEvent).isComposing) return;
  const edit = unlessRefused(() => bound?.parser.edit(input.value, input.selectionStart ?? undefined));
  show(edit ?? shown);
  if (edit) entered = edit.value;
  else input.setSelectionRange(...selectionBefore);
}

/** `edit` must not see pasted text, since it would make 1540 of an English `15,40`. */
function replaceWith(event: Event, data: DataTransfer | null): void {
  event.preventDefault();
  const value = unlessRefused(() => bound?.parser.parseDecimal(data?.getData("text/plain") ?? ""));
  const edit = value && editOf(value);
  if (!edit) return;
  entered = value;
  show(edit);
}

for (const type of ["beforeinput", "compositionstart"]) input.addEventListener(type, rememberSelection);
for (const type of ["input", "compositionend"]) input.addEventListener(type, tidy);
input.addEventListener("paste", (event) => replaceWith(event, event.clipboardData));
input.addEventListener("drop", (event) => replaceWith(event, event.dataTransfer));

/** The field keeps its value, in the new format. */
export function bindField(tag: string, formatter: LocalizedNumberFormatter, options: ParseOptions): void {
  const parser = unlessRefused(() => NumberParser.of(formatter, { exponent: false, ...options }));
  bound = parser && { formatter, parser };
  input.disabled = !parser;
  input.placeholder = parser ? "" : "Needs a parser: see Parse";
  Object.assign(input, languageOf(tag));
  show((entered && editOf(entered)) || EMPTY);
}
