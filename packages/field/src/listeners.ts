// What the input's events mean. The browser changes the text first, since a phone's keyboard cannot be stopped, and the
// editor then writes its own text over that.
import { UNLIMITED } from "@digitsmith/base";
import { type Editor, type Selection, hasFocus, selectionOf } from "./editor";
import type { CheckedOptions } from "./options";

type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void };

export function listenersOf(input: HTMLInputElement, editor: Editor, { step }: CheckedOptions): Listeners {
  let isComposing = false;
  /** The value at the last "change" event, or when the user came. */
  let changed = editor.value();

  /** The event has the text as it was copied. In the input, a line break would be a space, which parts groups. */
  function paste(event: Event, data: DataTransfer | null, selection: Selection): void {
    const text = data?.getData("text/plain");
    if (!text || input.readOnly) return;
    event.preventDefault();
    editor.paste(text, selection);
  }

  function keydown(event: KeyboardEvent): void {
    const { key } = event;
    if (isComposing || input.readOnly) return;
    editor.endChange();
    // A keyboard for another script has no Z or Y, but gives their codes.
    const letter = String.fromCharCode(event.keyCode);
    const direction = +(key === "ArrowUp") - +(key === "ArrowDown");
    if ((event.ctrlKey || event.metaKey) && !event.altKey && (letter === "Z" || letter === "Y")) {
      event.preventDefault();
      editor.undo(event.shiftKey || letter === "Y");
    } else if (direction && step) {
      event.preventDefault();
      editor.step(direction);
    }
    // Enter submits the form, with no blur.
    else if (key === "Enter") editor.finish(true);
    else if (/^(Arrow|Home|End)/.test(key)) editor.endRun();
  }

  return {
    keydown,
    pointerdown: editor.endRun,
    beforeinput(event) {
      if (event.inputType.startsWith("history")) {
        event.preventDefault();
        editor.undo(event.inputType === "historyRedo");
      } else if (!isComposing) editor.beginChange();
    },
    input(event) {
      if (!isComposing) editor.endChange((event as InputEvent).inputType ?? "");
    },
    compositionstart() {
      isComposing = true;
      editor.beginChange();
    },
    compositionend() {
      isComposing = false;
      editor.endChange("insertCompositionText");
    },
    paste: (event) => paste(event, event.clipboardData, selectionOf(input)),
    drop: (event) => paste(event, event.dataTransfer, [0, UNLIMITED]),
    focus() {
      changed = editor.value();
      editor.focus();
    },
    change() {
      changed = editor.value();
    },
    blur() {
      // The user who only turns to another window has not finished.
      if (hasFocus(input) && !input.ownerDocument.hasFocus()) return;
      editor.endChange();
      editor.finish(false);
      // The browser sends none for a change that it did not make, such as a paste or a step.
      if (editor.value() !== changed) input.dispatchEvent(new Event("change", { bubbles: true }));
    },
  };
}
