// What each locale reads in the user's text.
import { NumberParser, type ParseOptions } from "@digitsmith/core";
import { type Outcome, attempt, isRefusal, refusalOf } from "../attempt";
import { byId, element } from "../dom";
import { type LocaleEntry, isBuilt } from "../locales";
import { parseOptionsOf } from "../parse-options";
import type { State } from "../state";
import { showMessages } from "./messages";

type Reader = Pick<NumberParser, "parseDecimal">;

const readersOf = (entries: readonly LocaleEntry[], options?: ParseOptions): Outcome<Reader>[] =>
  entries.map(({ tag, formatter }) => ({
    tag,
    result: isBuilt(formatter) ? attempt(() => NumberParser.of(formatter, options)) : (formatter as Reader),
  }));

function parsedRow({ tag, result }: Outcome<string>): HTMLElement {
  const reading = isRefusal(result) ? element("dd", { class: "quiet" }, "not read") : element("dd", {}, result);
  return element("div", {}, element("dt", {}, tag), reading);
}

export function showParsed(state: State, entries: readonly LocaleEntry[]): void {
  // A format that cannot be read back is no mistake, so that is a note.
  const plainReaders = readersOf(entries);
  byId("parse-note").textContent = refusalOf(plainReaders) ?? "";
  const readable = entries.filter((_, index) => !isRefusal(plainReaders[index]!.result));
  byId("parse-controls").hidden = !readable.length;

  const readers = readersOf(readable, parseOptionsOf(state));
  showMessages("options", refusalOf(readers));
  const readings = (state.text ? readers : []).flatMap(({ tag, result: reader }) =>
    isRefusal(reader) ? [] : [{ tag, result: attempt(() => reader.parseDecimal(state.text)) }],
  );
  // Nor is it a mistake that one locale's text is no number in another.
  const isRead = readings.some(({ result }) => !isRefusal(result));
  showMessages("text", isRead ? undefined : refusalOf(readings));
  byId("parsed").replaceChildren(...(isRead ? readings.map(parsedRow) : []));
  byId("parsed-note").textContent = (isRead && refusalOf(readings)) || "";
}
