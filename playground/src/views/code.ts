// The code for the format, and the buttons that copy it.
import { NumberFormatter } from "@digitsmith/core";
import { patternToSkeleton } from "@digitsmith/pattern-compat";
import { attempt, isRefusal } from "../attempt";
import { isPattern, patternOptionsOf } from "../builder";
import { byId } from "../dom";
import type { LocaleEntry } from "../locales";
import { programOf } from "../program/program";
import { settingsOf } from "../settings";
import type { State } from "../state";

const CONFIRMATION_MS = 1500;

async function copy(button: HTMLElement): Promise<void> {
  const source = byId(button.dataset.copies!);
  try {
    await navigator.clipboard.writeText(source.textContent);
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = "Copy"), CONFIRMATION_MS);
  } catch {
    // Where the clipboard is not allowed, the user can still copy a selection.
    getSelection()?.selectAllChildren(source);
  }
}

for (const button of document.querySelectorAll<HTMLElement>("[data-copies]"))
  button.addEventListener("click", () => void copy(button));

function showSkeleton(state: State): void {
  const skeleton = attempt(() =>
    isPattern(state.syntax)
      ? patternToSkeleton(state.format, patternOptionsOf(state))
      : NumberFormatter.forSkeleton(state.format).toSkeleton(),
  );
  const setters = Object.keys(settingsOf(state));
  const leftOut = setters.length ? `A skeleton has no stem for this ${setters.join(" or ")}.` : "";
  byId("skeleton").textContent = isRefusal(skeleton) ? "" : skeleton;
  byId("skeleton-note").textContent = isRefusal(skeleton) ? skeleton.message : leftOut;
  document.querySelector<HTMLButtonElement>("[data-copies=skeleton]")!.disabled = isRefusal(skeleton);
}

export function showCode(state: State, entry: LocaleEntry): void {
  byId("program").textContent = programOf(state, entry);
  const hasSkeleton = state.syntax === "skeleton" || isPattern(state.syntax);
  byId("skeleton-card").hidden = !hasSkeleton;
  if (hasSkeleton) showSkeleton(state);
}
