// Converts one value a line.
import { isBlank } from "./input";
import type { Job } from "./job";
import { complaintOf } from "./messages";
import { type ShownMarks, marksShownBy, requireOneMeaning } from "./other-marks";
import type { OnError, Results } from "./results";

/** So many lines show which decimal mark the input has. Each is converted as soon as it comes, all the same. */
const SAMPLED_LINES = 200;
/** Several cells, or a header. */
const LIKE_A_ROW = /[;\t|]|,.*\p{L}|\p{L}.*,|^\P{N}*$/u;
const MAX_ROW_HINT_LENGTH = 1000;
/** A row of one column, as a spreadsheet saves it: in quotes, or with the delimiters of columns that were once used. */
const LONE_CELL = /^(?:"([^"]*)" *(?:([,;])\2*)?|([^,]*),+|([^;]*);+)$/;

/** The line without a spreadsheet's quotes and empty cells, unless they belong to the format. */
function valueOfLine(line: string, accepts: Job["accepts"]): string {
  if (isBlank(line)) return "";
  const last = line[line.length - 1];
  if ((last !== "," && last !== ";" && !line.includes('"')) || accepts(line)) return line;
  const [, inQuotes, , beforeCommas, beforeSemicolons] = LONE_CELL.exec(line.trim()) ?? [];
  const value = inQuotes ?? beforeCommas ?? beforeSemicolons ?? line;
  return isBlank(value) ? "" : value;
}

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
  results: Results,
  onError: OnError = "skip",
): Promise<void> {
  let number = 0;
  const sample: string[] = [];
  let marks: ShownMarks = new Map();
  for await (const batch of batches) {
    if (noun === "line" && number < SAMPLED_LINES) {
      sample.push(...batch.slice(0, SAMPLED_LINES - number).map((line) => valueOfLine(line, job.accepts)));
      marks = marksShownBy(sample, job.accepts);
    }
    for (const text of batch) {
      number++;
      try {
        results.text += `${noun === "line" ? convertLine(job, text, marks) : job.convert(text)}\n`;
      } catch (error) {
        const mayBeCsv = noun === "line" && number === 1 && LIKE_A_ROW.test(text.slice(0, MAX_ROW_HINT_LENGTH));
        await results.report(
          `${noun} ${number}`,
          complaintOf(error) + (mayBeCsv ? " For a CSV file, give --column." : ""),
        );
        if (onError === "stop") return;
        if (onError !== "skip") results.text += `${onError === "keep" ? text : ""}\n`;
      }
      if (results.isFull) await results.flush();
    }
    await results.flush();
  }
}
