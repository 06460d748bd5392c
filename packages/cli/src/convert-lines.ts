// Converts one value a line.
import type { Job } from "./job";
import { valueOfLine } from "./lone-cell";
import { type OnError, complaintOf, report } from "./on-error";
import { type ShownMarks, marksShownBy, requireOneMeaning } from "./other-marks";
import { write } from "./output";

const FLUSHED_LENGTH = 65_536;
/** So many lines show which decimal mark the input has. Each is converted as soon as it comes, all the same. */
const SAMPLED_LINES = 200;
/** Several cells, or a header. */
const LIKE_A_ROW = /[;\t|]|,.*\p{L}|\p{L}.*,|^\P{N}*$/u;
const MAX_ROW_HINT_LENGTH = 1000;

function convertLine({ convert, accepts, groupMark }: Job, line: string, marks: ShownMarks): string {
  const value = valueOfLine(line, accepts);
  if (!value) return "";
  const result = convert(value);
  requireOneMeaning(value, marks, groupMark);
  return result;
}

/** An empty line stays empty. */
export async function convertLines(
  job: Job,
  batches: AsyncIterable<readonly string[]> | Iterable<readonly string[]>,
  noun: "line" | "value",
  onError: OnError = "skip",
): Promise<void> {
  let number = 0;
  const sample: string[] = [];
  let marks = marksShownBy(sample);
  for await (const batch of batches) {
    if (noun === "line" && number < SAMPLED_LINES) {
      sample.push(...batch.slice(0, SAMPLED_LINES - number).map((line) => valueOfLine(line, job.accepts)));
      marks = marksShownBy(sample);
    }
    let output = "";
    for (const text of batch) {
      number++;
      let complaint = "";
      try {
        output += `${noun === "line" ? convertLine(job, text, marks) : job.convert(text)}\n`;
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
