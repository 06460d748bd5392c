// Keeps the controls, the URL and the page in step.
import { byId } from "./dom";
import { Drafts } from "./drafts";
import { EXAMPLES } from "./examples";
import { changeOf, controlOf, fillForm, showControlsFor } from "./form";
import { loadData, loadLocales } from "./locales";
import { parseOptionsOf } from "./parse-options";
import { settingsOf } from "./settings";
import { type State, type Syntax, hashOf, stateOf } from "./state";
import { markExample } from "./views/examples";
import { showPage } from "./views/page";
import { showStems } from "./views/stems";

let current: State;
let drafts: Drafts;

// Unit names in a skeleton can be checked only once some locale's units are there.
const englishData = loadData("en", "skeleton");

async function show(state: State, note = ""): Promise<void> {
  current = state;
  byId("switch-note").textContent = note;
  showControlsFor(state);
  markExample(state);
  document.body.ariaBusy = "true";
  const [locales] = await Promise.all([loadLocales(state), englishData]);
  // A later keystroke may have overtaken this one while its locales loaded.
  if (current !== state) return;
  if (state.syntax === "skeleton") showStems(state.format, useFormat);
  await showPage(state, locales, mendFormat);
  if (current === state) document.body.ariaBusy = "false";
}

function update(change: Partial<State>, note?: string): void {
  void show({ ...current, ...change }, note);
  history.replaceState(null, "", hashOf(current));
}

function useFormat(format: string): void {
  update({ format });
  fillForm(current);
}

/** The button that was pressed is gone, so the focus needs another place. */
function mendFormat(format: string): void {
  useFormat(format);
  controlOf("format").focus();
}

function switchSyntax(syntax: Syntax): void {
  const { draft, note } = drafts.switch(current, syntax);
  update(draft, note);
  fillForm(current);
}

function onInput(event: Event): void {
  const change = changeOf(event);
  if (!change) return;
  const [field, text] = change;
  if (field === "syntax") switchSyntax(text as Syntax);
  else update({ [field]: text });
}

function readUrl(): void {
  const state = location.hash ? stateOf(location.hash) : EXAMPLES[0].state;
  drafts = new Drafts();
  fillForm(state);
  if (Object.keys(parseOptionsOf(state)).some((name) => name !== "mode")) byId("options").setAttribute("open", "");
  if (Object.keys(settingsOf(state)).length) byId("settings").setAttribute("open", "");
  void show(state);
}

// On a phone, the lists would push the results off the screen.
if (matchMedia("(min-width: 44rem)").matches) byId("stems-details").setAttribute("open", "");
document.addEventListener("input", onInput);
document.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", readUrl);
readUrl();
