import type { NumberInput } from "@digitsmith/base";
import { submitPlain } from "./attributes";
import { createEditor } from "./editor";
import type { FieldFormatter } from "./field-format";
import { listenersOf } from "./listeners";
import { type NumberFieldOptions, requireOptions, requireValue } from "./options";
import { refuse } from "./values";

/** An input that {@link bindNumberField} has made a number field. */
export interface NumberField {
  /** The exact value that the text shows, such as `"1234.5"`, or `null` while there is none. */
  readonly value: string | null;
  /**
   * Shows a value, rounded as the formatter rounds it; `null` empties the field. It does not call `onValue`. If the
   * field has that value already, the text stays as the user is typing it. It throws `INVALID_ARGUMENT` for anything
   * but a finite number.
   */
  setValue(value: NumberInput | null | undefined): void;
  /** Shows the value in another format. It calls `onValue` if that rounds it, and throws as `bindNumberField` does. */
  setFormatter(formatter: FieldFormatter): void;
  /** Removes the field's listeners and attributes. The text stays. */
  destroy(): void;
}

/**
 * Makes a text input a number field. While the user types, the digits are grouped and the fraction is capped. On
 * leaving, the text is the formatter's own. The input's form submits the plain value.
 *
 * It throws `INVALID_ARGUMENT` for a wrong option, for an input with no caret such as `type="number"`, and for a format
 * that does not show the value's own digits, such as one that converts units.
 *
 * @example
 * ```ts
 * bindNumberField(input, price.locale("de"), { min: 0, onValue: (value) => save(value) });
 * ```
 */
export function bindNumberField(
  input: HTMLInputElement,
  formatter: FieldFormatter,
  options: NumberFieldOptions = {},
): NumberField {
  if (typeof input?.selectionStart !== "number") refuse("input", 'an <input type="text">');
  const checked = requireOptions(options);
  const editor = createEditor(input, formatter, checked);
  const connection = new AbortController();
  const { signal } = connection;
  for (const [type, listener] of Object.entries(listenersOf(input, editor, checked)))
    input.addEventListener(type, listener as EventListener, { signal });
  const { form } = input;
  form?.addEventListener("formdata", (event) => submitPlain(event.formData, input, editor.value() ?? ""), { signal });
  // The browser resets the text after this event.
  form?.addEventListener("reset", () => setTimeout(editor.report), { signal });

  return {
    get value() {
      return editor.value();
    },
    setValue: (value) => editor.setValue(requireValue(value)),
    setFormatter: editor.setFormatter,
    destroy() {
      connection.abort();
      editor.destroy();
    },
  };
}
