// A list for each group of stems. They show what the skeleton says, and a choice rewrites it.
import { NumberFormatter } from "@digitsmith/core";
import { unlessRefused } from "../attempt";
import { byId, element } from "../dom";
import { STEM_GROUPS, stemIn, withStem } from "../stems";

let normal: string | undefined;
let onFormat: (format: string) => void;

const controls = STEM_GROUPS.map((group) => {
  const options = Object.entries(group.choices).flatMap(([label, choices]) => {
    const own = Object.entries(choices).map(([value, text]) => element("option", { value }, text));
    return label ? [element("optgroup", { label }, ...own)] : own;
  });
  /** Shows a stem that was typed, and that the list does not have. */
  const typed = element("option", { hidden: "" }) as HTMLOptionElement;
  const select = element("select", {}, ...options, typed) as HTMLSelectElement;
  select.addEventListener("change", () => onFormat(withStem(normal ?? "", group, select.value)));
  return { group, select, typed };
});

byId("stems").append(...controls.map(({ group, select }) => element("label", {}, group.label, select)));

/** While the skeleton has a fault, a choice would lose its text, so the lists are disabled. */
export function showStems(format: string, onChoice: (format: string) => void): void {
  normal = unlessRefused(() => NumberFormatter.forSkeleton(format).toSkeleton());
  onFormat = onChoice;
  for (const { group, select, typed } of controls) {
    select.disabled = normal === undefined;
    if (normal === undefined) continue;
    select.value = typed.value = typed.textContent = stemIn(normal, group);
  }
}
