// Opens a file or standard input, finds its encoding, and gives its raw text piece by piece.
import { createReadStream, fstatSync } from "node:fs";
import type { Readable } from "node:stream";
import { type Encoding, UTF_8, UTF_16BE, UTF_16LE } from "./encodings";
import { BROKEN_STREAM, CommandError, quoted, systemCause } from "./errors";

export interface Input {
  readonly encoding: Encoding;
  /** The byte-order mark, which is not in the pieces. */
  readonly mark: Buffer;
  readonly pieces: AsyncIterableIterator<string>;
  /** Once the pieces are read: the odd byte that ends a damaged UTF-16 file. */
  leftover(): Buffer;
}

/** Whether a line or a cell has nothing but spaces, or the mark with which older programs end a file. */
export const isBlank = (text: string): boolean => !text.trim() || text === "\x1a";

export const STDIN = 0;
const SIGNATURE_BYTES = 4;
const SNIFFED_BYTES = 512;
const LINE_FEED = 0x0a;

const MARKS = [
  ["\xef\xbb\xbf", UTF_8],
  ["\xff\xfe", UTF_16LE],
  ["\xfe\xff", UTF_16BE],
] as const;

const OTHER_FORMATS = [
  ["PK\x03\x04", "a workbook or a zip archive. Save it as CSV"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook. Save it as CSV"],
  ["%PDF", "a PDF document. Export it as CSV"],
  ["\x1f\x8b", "compressed with gzip. Unpack it first"],
  ["\xff\xfe\0\0", "UTF-32. Save it as UTF-8"],
  ["\0\0\xfe\xff", "UTF-32. Save it as UTF-8"],
] as const;

let opened: Readable | undefined;

/** After an early end, a pipe that is still open would keep the command waiting. */
export function closeInput(): void {
  opened?.destroy();
}

export async function* chunksOf(file: string | undefined): AsyncGenerator<Buffer> {
  try {
    // Node would give a directory on standard input as an empty stream. See output.ts for why this asks for bigints.
    const isStream = file === undefined && !fstatSync(STDIN, { bigint: true }).isDirectory();
    opened = isStream ? process.stdin : createReadStream(file ?? "", { fd: file === undefined ? STDIN : undefined });
    yield* opened;
  } catch (error) {
    const source = file === undefined ? "the input" : quoted(file);
    throw new CommandError(`Cannot read ${source}: ${systemCause(error as NodeJS.ErrnoException)}.`, BROKEN_STREAM);
  }
}

/** By the zero bytes that digits, delimiters and line ends have in UTF-16. */
function unmarkedUtf16(start: string): Encoding | undefined {
  const zeros = [...start.matchAll(/\0/g)].map(({ index }) => index);
  if (!zeros.length || (zeros[0]! >= SIGNATURE_BYTES && zeros.length < start.length / 8)) return undefined;
  return 2 * zeros.filter((index) => index % 2).length >= zeros.length ? UTF_16LE : UTF_16BE;
}

/** Only a byte-order mark overrules the encoding that the user `named`. The `fallback` is for all but UTF-16. */
export async function openInput(
  chunks: AsyncIterator<Buffer>,
  named: Encoding | undefined,
  fallback: Encoding,
): Promise<Input> {
  let held: Buffer = Buffer.alloc(0);
  async function readMore(): Promise<boolean> {
    const next = await chunks.next();
    if (!next.done) held = held.length ? Buffer.concat([held, next.value]) : next.value;
    return !next.done;
  }
  // A short line that someone types must not wait for more.
  while (held.length < SIGNATURE_BYTES && !(held.length > 1 && held.at(-1) === LINE_FEED))
    if (!(await readMore())) break;

  const start = held.toString("latin1", 0, SNIFFED_BYTES);
  const otherFormat = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  if (otherFormat) throw new CommandError(`The input is ${otherFormat[1]}.`);
  const [mark = "", encoding = named ?? unmarkedUtf16(start) ?? fallback] =
    MARKS.find(([bytes]) => start.startsWith(bytes)) ?? [];
  held = held.subarray(mark.length);

  async function* pieces(): AsyncGenerator<string> {
    do {
      const whole = held.subarray(0, held.length - (held.length % encoding.unitSize));
      held = held.subarray(whole.length);
      if (whole.length) yield encoding.toRaw(whole);
    } while (await readMore());
  }
  return { encoding, mark: Buffer.from(mark, "latin1"), pieces: pieces(), leftover: () => held };
}
