// Writes the fast path's one unrolled piece. A call with a fixed number of arguments makes a flat string in one step.
import { writeFileSync } from "node:fs";

const LONGEST = 40;

const argumentsFor = (length) => Array.from({ length }, (_, at) => `table[stencil[${at}]!]!`).join(", ");
const writers = Array.from(
  { length: LONGEST + 1 },
  (_, length) => `  (${length ? "stencil" : ""}) => text(${argumentsFor(length)}),\n`,
);

writeFileSync(
  new URL("../src/fast/unrolled.generated.ts", import.meta.url),
  `// Written by generator/source.mjs.
import { CODE_TABLE, type Stencil } from "./code-table";

const table = CODE_TABLE;
const text = String.fromCharCode;

/** By the stencil's length. */
export const WRITERS: readonly ((stencil: Stencil) => string)[] = [
${writers.join("")}];
`,
);
