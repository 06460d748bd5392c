// Reads ahead, as far as is needed to find a file's layout.
import { setTimeout } from "node:timers/promises";
import { CommandError } from "../errors";
import type { Input } from "../input";
import type { Job } from "../job";
import { type Layout, layoutOf } from "./layout";
import { SAMPLED_ROWS, type TableRequest } from "./request";
import { MAX_CELL_LENGTH } from "./rows";

/** When a pipe pauses this long, the rows so far decide, so that results do not wait for a slow source. */
const PAUSE_MS = 300;

const pausesBefore = async (next: Promise<unknown>): Promise<boolean> =>
  (await Promise.race([next, setTimeout(PAUSE_MS, "pause", { ref: false })])) === "pause";

/** The layout, and all of the input's pieces, those that were read for it included. */
export async function sampleInput(
  { pieces, encoding }: Input,
  request: TableRequest,
  { accepts }: Job,
): Promise<{ layout: Layout; pieces: AsyncIterable<string> }> {
  let raw = "";
  let lineEnds = 0;
  let next: Promise<IteratorResult<string>> | undefined;
  const layoutSoFar = (isWhole: boolean): Layout => layoutOf({ raw, isWhole, encoding, accepts }, request);

  /** Titles alone must not pass for the table, so a header and a row below it are needed. */
  function earlyLayout(): Layout | undefined {
    try {
      const layout = layoutSoFar(false);
      const hasTable = layout.header ?? request.headerRow === 0;
      return hasTable && lineEnds > layout.rowsAbove ? layout : undefined;
    } catch (error) {
      if (error instanceof CommandError) return undefined;
      throw error;
    }
  }

  let layout: Layout | undefined;
  while (!layout) {
    next = pieces.next();
    if ((await pausesBefore(next)) && (layout = earlyLayout())) break;
    const piece = await next;
    next = undefined;
    if (!piece.done) {
      raw += piece.value;
      lineEnds += piece.value.match(/\r\n?|\n/g)?.length ?? 0;
    }
    if (piece.done || lineEnds > 2 * SAMPLED_ROWS || raw.length > MAX_CELL_LENGTH) layout = layoutSoFar(!!piece.done);
  }

  async function* again(): AsyncGenerator<string> {
    yield raw;
    const awaited = await next;
    if (awaited && !awaited.done) yield awaited.value;
    yield* pieces;
  }
  return { layout, pieces: again() };
}
