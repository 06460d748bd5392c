// What the input tells its form, the keyboard of a phone, and a screen reader.
import type { FieldFormat } from "./field-format";
import type { CheckedOptions } from "./options";
import { isBelow } from "./values";

export type Attributes = Record<string, string | false | null | undefined>;

/** Empty if the value is in range. A limit with its sign needs no translation. */
export function rangeMessageOf(value: string | null, format: FieldFormat, options: CheckedOptions): string {
  const { min, max, rangeMessage } = options;
  if (isBelow(value, min)) return rangeMessage || `≥ ${format.textOf(min!)}`;
  if (isBelow(max, value)) return rangeMessage || `≤ ${format.textOf(max!)}`;
  return "";
}

export function attributesOf(value: string | null, format: FieldFormat, options: CheckedOptions): Attributes {
  const { min, max, step } = options;
  // eslint-disable-next-line no-restricted-globals -- no feature tells that an iPhone's keypads have no minus key
  const lacksMinus = /iPhone/.test(navigator.userAgent) && format.hasNegatives && (!min || isBelow(min, "0"));
  const isWhole = !format.maxFraction || options.entry === "till";
  return {
    inputmode: lacksMinus ? "text" : isWhole ? "numeric" : "decimal",
    "aria-invalid": !!rangeMessageOf(value, format, options) && "true",
    // Only a field that the arrow keys change is a spin button, and only that role has these attributes.
    role: step && "spinbutton",
    "aria-valuemin": step && min,
    "aria-valuemax": step && max,
    "aria-valuenow": step && value,
    "aria-valuetext": step && value && format.textOf(value),
  };
}

/** Gives a function that sets the attributes, and removes those that it set before. The page's own are left alone. */
export function attributeSetterOf(input: HTMLInputElement): (attributes: Attributes) => void {
  const own = new Set<string>();
  return (attributes) => {
    for (const name of [...own, ...Object.keys(attributes)]) {
      const value = attributes[name];
      if (value && (own.has(name) || !input.hasAttribute(name))) {
        input.setAttribute(name, value);
        own.add(name);
      } else if (own.delete(name)) input.removeAttribute(name);
    }
  };
}

/** Puts the plain value in the place of the input's text. Other inputs may have the same name. */
export function submitPlain(data: FormData, { name, value: text, disabled }: HTMLInputElement, plain: string): void {
  const values = data.getAll(name);
  const index = values.indexOf(text);
  if (disabled || index < 0) return;
  values[index] = plain;
  values.forEach((each, place) => (place ? data.append(name, each) : data.set(name, each)));
}
