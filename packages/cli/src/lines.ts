// Cuts the input into decoded lines, in constant memory.
import type { Input } from "./input";

/** Above every limit of the libraries, which then refuse the line by themselves. */
const MAX_LINE_LENGTH = 400_000;

/** The lines of each piece, without their ends, which may be LF, CRLF or CR. */
export async function* linesOf({ pieces, encoding, leftover }: Input): AsyncGenerator<string[]> {
  let unfinished = "";
  let endedWithReturn = false;
  for await (const piece of pieces) {
    const raw: string = endedWithReturn && piece[0] === "\n" ? piece.slice(1) : piece;
    endedWithReturn = raw.endsWith("\r");
    const end = Math.max(raw.lastIndexOf("\n"), raw.lastIndexOf("\r")) + 1;
    if (end) {
      const text = encoding.decode(unfinished + raw.slice(0, end));
      // Splitting at a string is several times faster than at a pattern.
      yield (text.includes("\r") ? text.replaceAll("\r\n", "\n").replaceAll("\r", "\n") : text)
        .slice(0, -1)
        .split("\n");
      unfinished = "";
    }
    unfinished += raw.slice(end);
    // The dots keep a line that is cut short from passing for an empty one.
    if (unfinished.length > MAX_LINE_LENGTH) unfinished = `${unfinished.slice(0, MAX_LINE_LENGTH)}...`;
  }
  const last = encoding.decode(unfinished) + (leftover().length ? "\ufffd" : "");
  if (last) yield [last];
}
