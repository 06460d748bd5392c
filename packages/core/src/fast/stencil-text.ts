import type { Stencil } from "./code-table";
import { WRITERS } from "./unrolled.generated";

const LONGEST = WRITERS.length - 1;

function longText(stencil: Stencil): string {
  const rest = textOfStencil(stencil.subarray(LONGEST));
  return WRITERS[LONGEST]!(stencil) + rest;
}

/** The text of a stencil, with the digits that are in the table now. */
export const textOfStencil = (stencil: Stencil): string =>
  stencil.length > LONGEST ? longText(stencil) : WRITERS[stencil.length]!(stencil);
