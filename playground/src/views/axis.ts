// An axis whose labels come from forValues, beside what the formatter gives for each tick alone.
import { type LocalizedNumberFormatter, forValues } from "@digitsmith/core";
import { unlessRefused } from "../attempt";
import { byId, element } from "../dom";
import type { State } from "../state";
import { ticksOf } from "../ticks";
import { localizedText } from "./localized-text";
import { showMessages } from "./messages";

export function showAxis(state: State, tag: string, formatter: LocalizedNumberFormatter): void {
  const ticks = ticksOf(state);
  showMessages("axis", ticks ? undefined : "An axis goes from one number to a greater one, such as from 0 to 2.5.");
  byId("axis").hidden = !ticks;
  if (!ticks) return;
  const shared = unlessRefused(() => forValues(formatter, ticks));
  const label = (tick: number, by?: LocalizedNumberFormatter): HTMLElement =>
    localizedText(tag, unlessRefused(() => by?.format(tick)) ?? "–");
  const rows = ticks.map((tick) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, label(tick, shared)),
      element("td", { class: "gridline", "aria-hidden": "true" }),
      element("td", { class: "quiet" }, label(tick, formatter)),
    ),
  );
  byId("ticks").replaceChildren(...rows.reverse());
}
