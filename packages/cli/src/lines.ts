// Decodes a byte stream into lines, in constant memory.

/** Above every limit of the libraries, which then refuse the line by themselves. */
const MAX_LINE_LENGTH = 200_000;
const SNIFFED_BYTES = 4;

/** By the byte-order mark, or else by the zero bytes that ASCII digits have in UTF-16. */
function encodingOf(start: Uint8Array): string {
  const [first, second] = start;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const zero = start.subarray(0, SNIFFED_BYTES).indexOf(0);
  return zero < 0 ? "utf-8" : zero % 2 ? "utf-16le" : "utf-16be";
}

async function* decoded(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let start = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decoder) yield decoder.decode(chunk, { stream: true });
    else {
      start = Buffer.concat([start, chunk]);
      // A short line that someone types must not wait for more.
      if (start.length < SNIFFED_BYTES && !(start.length > 1 && start.at(-1) === 0x0a)) continue;
      decoder = new TextDecoder(encodingOf(start));
      yield decoder.decode(start, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : new TextDecoder(encodingOf(start)).decode(start);
}

/** The lines of each chunk, without their ends, which may be LF, CRLF or CR. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let unfinished = "";
  let endedWithReturn = false;
  for await (const text of decoded(chunks)) {
    if (!text) continue;
    const lines = (endedWithReturn && text[0] === "\n" ? text.slice(1) : text).split(/\r\n|\n|\r/);
    endedWithReturn = text.endsWith("\r");
    // The mark keeps a line that is cut short from passing for an empty one.
    lines[0] =
      unfinished.length > MAX_LINE_LENGTH ? `${unfinished.slice(0, MAX_LINE_LENGTH)}…` : unfinished + lines[0]!;
    unfinished = lines.pop()!;
    yield lines;
  }
  if (unfinished) yield [unfinished];
}
