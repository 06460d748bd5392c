// Standard output and standard error.
import { fstatSync, writeFileSync } from "node:fs";
import { BROKEN_STREAM, CommandError, systemCause } from "./errors";

const STDOUT = 1;

// After a plain `fstatSync` of a pipe, Node's `realpathSync` stops following links, so that a later import can load a
// second copy of a library. The bigint form does not have that effect.
const goesToFile = fstatSync(STDOUT, { bigint: true }).isFile();

// A write learns of its failure through its callback. If complaints cannot be written, the exit code still tells.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

export async function write(data: string | Uint8Array): Promise<void> {
  if (!data.length) return;
  try {
    // Node's stream for a file overlooks a write that a full disk cuts short.
    if (goesToFile) return writeFileSync(STDOUT, data);
    const failure = await new Promise<Error | null | undefined>((done) => process.stdout.write(data, done));
    if (failure) throw failure;
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    // A reader such as `head` may close the pipe early, which is no fault.
    if (failure.code === "EPIPE") throw new CommandError("The output was closed before its end.", 0);
    throw new CommandError(`Cannot write the output: ${systemCause(failure)}.`, BROKEN_STREAM);
  }
}

export const tell = (message: string): Promise<unknown> =>
  new Promise((done) => process.stderr.write(`digitsmith: ${message}\n`, done));
