// The settings that a skeleton has no stem for. Each is a field of a record, and a setter of the builder.
import type { FormatRecord } from "@digitsmith/core";
import type { State } from "./state";

export type Settings = Pick<
  FormatRecord,
  "notation" | "convertFrom" | "autoPrefix" | "clock" | "unitSeparator" | "grouping" | "substitutes"
>;

const SEPARATORS: Readonly<Record<string, string>> = { nothing: "", space: " ", comma: ", " };

/** Which kinds of control apply to a state, by the names that the page's `data-for` has. */
export function kindsOf({ syntax, format, notation }: State): Record<string, boolean> {
  const skeleton = syntax === "skeleton";
  const unit = skeleton && format.includes("unit/");
  return {
    skeleton,
    unit,
    mixed: unit && format.includes("-and-"),
    fraction: skeleton && notation === "fraction",
    pattern: syntax === "icu" || syntax === "java",
    words: syntax === "words",
    digits: syntax !== "words",
    readable: syntax !== "spreadsheet",
    builder: syntax !== "words" && syntax !== "spreadsheet",
  };
}

/** Text that is no number stays text, for the library to refuse by name. */
const countOf = (text: string): number | string => (/^\s*\d+\s*$/.test(text) ? Number(text) : text);

function notationOf({ notation, denominator, glyphs }: State): Settings["notation"] {
  if (notation !== "fraction") return { [notation]: true };
  return { fraction: countOf(denominator), ...(glyphs && { withGlyphs: true }) };
}

/** A control that is hidden counts for nothing, and keeps its text for when it is shown again. */
export function settingsOf(state: State): Settings {
  const { skeleton, unit, mixed } = kindsOf(state);
  const { notation, autoPrefix, clock, unitSeparator, fractionGroup, negativeInfinity } = state;
  const convertFrom = state.convertFrom.trim();
  return {
    ...(skeleton && notation && { notation: notationOf(state) }),
    ...(unit && convertFrom && { convertFrom }),
    ...(unit && autoPrefix && { autoPrefix }),
    ...(mixed && clock && { clock: clock === "zeroFill" ? { zeroFill: true } : true }),
    ...(mixed && unitSeparator && { unitSeparator: SEPARATORS[unitSeparator] }),
    ...(skeleton && fractionGroup && { grouping: { primary: 3, fraction: Number(fractionGroup) } }),
    ...(skeleton && negativeInfinity && { substitutes: { negativeInfinity } }),
  };
}
