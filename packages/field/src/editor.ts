// A field's state: the entry, the steps that led to it, and the text and attributes that show it.
import { UNLIMITED } from "@digitsmith/base";
import type { TypedEntry } from "@digitsmith/parser/editing";
import { attributeSetterOf, attributesOf, rangeMessageOf } from "./attributes";
import { type Change, afterChange, changeBetween, fits, setupOf } from "./changes";
import type { FieldFormatter } from "./field-format";
import { type CheckedOptions, requireValue } from "./options";
import { plainOf, stepped } from "./values";

export type Selection = readonly [start: number, end: number];

export interface Editor {
  /** Unless the browser is changing the text, this first takes over a text that came with no event. */
  value(): string | null;
  setValue(value: string | null): void;
  setFormatter(formatter: FieldFormatter): void;
  /** Calls `onValue` if the page has not heard of the value yet. */
  report(): void;
  /** The browser is about to change the selected text. */
  beginChange(): void;
  /** The browser has changed the text, or will not after all. */
  endChange(inputType?: string): void;
  paste(text: string, selection: Selection): void;
  step(direction: number): void;
  undo(isRedo: boolean): void;
  /** The caret has moved, so the next key does not continue the last ones. */
  endRun(): void;
  focus(): void;
  /** Rounds the value, and shows the formatter's own text unless the user is still editing. */
  finish(isEditing: boolean): void;
  destroy(): void;
}

const EMPTY: TypedEntry = { negative: false, digits: "", caret: 0 };
const MAX_UNDO_STEPS = 200;

export const selectionOf = (input: HTMLInputElement): Selection => [input.selectionStart!, input.selectionEnd!];

export const hasFocus = (input: HTMLInputElement): boolean => (input.getRootNode() as Document).activeElement === input;

export function createEditor(input: HTMLInputElement, formatter: FieldFormatter, options: CheckedOptions): Editor {
  const setAttributes = attributeSetterOf(input);
  let setup = setupOf(formatter, options);
  let entry = EMPTY;
  let value: string | null = null;
  let reported: string | null;
  /** The text that the field last wrote. */
  let text: string | undefined;
  /** The selection before the change that the browser is making. */
  let before: Selection | undefined;
  let isDestroyed = false;
  /** Writing the text empties the browser's own history, so the field has one. */
  let done: [TypedEntry, Selection][] = [];
  let undone: typeof done = [];

  function show(next: TypedEntry, selection?: Selection, isEditing = true): void {
    if (isDestroyed) return;
    entry = next;
    value = setup.valueIn(entry);
    const written = setup.write(entry);
    const caret = written.stops[entry.caret]!;
    text = (!isEditing && value && setup.textOf(value)) || written.text;
    if (input.value !== text) input.value = text;
    // Without the focus, Safari would take it.
    if (hasFocus(input)) input.setSelectionRange(...(selection ?? [caret, caret]));
    input.setCustomValidity(rangeMessageOf(value, setup, options));
    setAttributes(attributesOf(value, setup, options));
  }

  /** A value from the page is no step that the user could undo. */
  function load(next: string | null): void {
    done = [];
    undone = [];
    show(setup.entryOf(next), undefined, hasFocus(input));
  }

  /** Text from the HTML, a form's reset or a script comes with no event. */
  function currentValue(): string | null {
    const given = input.value;
    if (given === text || before) return value;
    const read = { ...EMPTY, ...setup.read(given) };
    const shown = setup.valueIn(read);
    // In German, "1.234" is a plain value unless the formatter writes it.
    if (/^-?\d+(\.\d+)?$/.test(given) && setup.textOf(shown ?? "0") !== given) load(plainOf(given));
    else if (!setup.isTill && setup.write(read).text === given) show(read, selectionOf(input));
    else load(shown);
    return value;
  }

  function report(): void {
    if (currentValue() !== reported) options.onValue?.((reported = value));
    reported = value;
  }

  /** A change that is refused leaves the text and the selection as they were. */
  function apply(next: TypedEntry | undefined, selection = selectionOf(input)): void {
    if (next && (next.digits !== entry.digits || next.negative !== entry.negative)) {
      done = [...done.slice(-MAX_UNDO_STEPS), [entry, selection]];
      undone = [];
    }
    show(next ?? entry, next ? undefined : selection);
    report();
  }

  const applyChange = (change: Change, selection?: Selection): void =>
    apply(afterChange(entry, change, setup), selection);

  if (options.value !== undefined) load(requireValue(options.value));
  reported = currentValue();

  return {
    value: currentValue,
    report,
    setValue(next) {
      // "-0" is on its way to "-0.5", and a page that keeps numbers hands it back as 0.
      if (next !== currentValue() && !(next === "0" && value === "-0")) load(next);
      reported = value;
    },
    setFormatter(next) {
      if (next === formatter) return;
      currentValue();
      setup = setupOf(next, options);
      formatter = next;
      load(value);
      report();
    },
    beginChange() {
      before = undefined;
      currentValue();
      before = selectionOf(input);
    },
    endChange(inputType) {
      const caret = input.selectionEnd!;
      const growth = input.value.length - text!.length;
      // Autofill announces nothing, and replaces all of the text. A keyboard that a page draws announces nothing either.
      const start = growth > 0 ? caret - 1 : caret;
      const selection = before ?? (Math.abs(growth) === 1 ? [start, start] : [0, UNLIMITED]);
      const isChanged = inputType !== undefined && (before || input.value !== text);
      before = undefined;
      if (isChanged) applyChange(changeBetween(text!, input.value, selection, caret, inputType), selection);
    },
    paste(pasted, [start, end]) {
      currentValue();
      applyChange({ start, end, text: pasted });
    },
    step(direction) {
      const next = setup.entryOf(stepped(currentValue(), options.step!, direction, options.min, options.max));
      if (fits(next, entry, setup)) apply(next);
    },
    undo(isRedo) {
      const step = (isRedo ? undone : done).pop();
      if (!step) return;
      (isRedo ? done : undone).push([entry, selectionOf(input)]);
      show(...step);
      report();
    },
    endRun() {
      entry = { ...entry, run: undefined };
    },
    focus() {
      currentValue();
      // A text such as "1.2K" gives way to all its digits.
      if (setup.write(entry).text !== text) show(entry, [0, UNLIMITED]);
    },
    finish(isEditing) {
      show(setup.entryOf(currentValue()), undefined, isEditing);
      report();
    },
    destroy() {
      isDestroyed = true;
      setAttributes({});
      input.setCustomValidity("");
    },
  };
}
