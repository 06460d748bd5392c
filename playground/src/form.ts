// The controls that hold the state.
import { element } from "./dom";
import { kindsOf } from "./settings";
import { FIELDS, type Field, type State } from "./state";

type Control = HTMLInputElement | HTMLSelectElement;

export const controlOf = (field: Field): Control => document.querySelector<Control>(`[name=${field}]`)!;

const isCheckbox = (control: Control): control is HTMLInputElement => control.type === "checkbox";

/** The field that an event changed, with its new text. */
export function changeOf({ target }: Event): readonly [Field, string] | undefined {
  const field = FIELDS.find((name) => controlOf(name) === target);
  if (!field) return undefined;
  const control = controlOf(field);
  return [field, isCheckbox(control) && !control.checked ? "" : control.value];
}

export function fillForm(state: State): void {
  for (const field of FIELDS) {
    const control = controlOf(field);
    if (isCheckbox(control)) control.checked = !!state[field];
    else control.value = state[field];
  }
}

/** Hides what does not apply to this format. */
export function showControlsFor(state: State): void {
  const applies = kindsOf(state);
  for (const node of document.querySelectorAll<HTMLElement>("[data-for]")) node.hidden = !applies[node.dataset.for!];
}

/** Fills a select whose choices depend on the locales. Those under the heading "" stand in no group. */
export function offerChoices(field: Field, groups: Record<string, readonly string[]>, chosen: string): void {
  const control = controlOf(field);
  const isOffered = Object.values(groups).some((names) => names.includes(chosen));
  const offered = Object.entries(isOffered ? groups : { "": [chosen], ...groups }).filter(([, names]) => names.length);
  const key = JSON.stringify(offered);
  // Replacing the options would close the list while the user moves through it.
  if (control.dataset.offered !== key) {
    control.dataset.offered = key;
    control.replaceChildren(
      ...offered.flatMap(([label, names]) => {
        const options = names.map((name) => element("option", { value: name }, name));
        return label ? [element("optgroup", { label }, ...options)] : options;
      }),
    );
  }
  control.value = chosen;
}
