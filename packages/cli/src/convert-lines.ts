// Converts one value a line.
import { isBlank } from "./input";
import type { Job } from "./job";
import { type OnError, complaintOf, report } from "./on-error";
import { write } from "./output";

const FLUSHED_LENGTH = 65_536;
/** A spreadsheet saves a lone column so, where a number has a comma. */
const QUOTED = /^\s*"([^"]*)"\s*$/;
const LIKE_A_ROW = /[;\t|]|,.*\p{L}|\p{L}.*,/u;
const MAX_ROW_HINT_LENGTH = 1000;

/** Quotes are taken off unless they belong to the format. */
function convertLine({ convert, accepts }: Job, line: string): string {
  if (isBlank(line)) return "";
  const inner = line.includes('"') && !accepts(line) ? QUOTED.exec(line)?.[1] : undefined;
  return inner === "" ? "" : convert(inner ?? line);
}

/** An empty line stays empty. */
export async function convertLines(
  job: Job,
  batches: AsyncIterable<readonly string[]> | Iterable<readonly string[]>,
  noun: "line" | "value",
  onError: OnError = "skip",
): Promise<void> {
  let number = 0;
  for await (const batch of batches) {
    let output = "";
    for (const text of batch) {
      number++;
      let complaint = "";
      try {
        output += `${noun === "line" ? convertLine(job, text) : job.convert(text)}\n`;
      } catch (error) {
        complaint = complaintOf(error);
        if (onError === "blank" || onError === "keep") output += `${onError === "keep" ? text : ""}\n`;
      }
      if (complaint || output.length > FLUSHED_LENGTH) {
        await write(output);
        output = "";
      }
      if (!complaint) continue;
      const mayBeCsv = noun === "line" && number === 1 && LIKE_A_ROW.test(text.slice(0, MAX_ROW_HINT_LENGTH));
      await report(`${noun} ${number}`, complaint + (mayBeCsv ? " For a CSV file, give --column." : ""));
      if (onError === "stop") return;
    }
    await write(output);
  }
}
