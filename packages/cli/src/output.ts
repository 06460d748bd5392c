// Standard output and standard error, and the end of the command when one of them fails.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { STDOUT, statusOf } from "./descriptors";
import { BROKEN_STREAM, systemCause } from "./errors";

const goesToFile = statusOf(STDOUT).isFile();

function endOnFailure(error: NodeJS.ErrnoException): never {
  // A reader such as `head` may close the pipe early, which is no fault.
  const isClosed = error.code === "EPIPE";
  process.stderr.write(
    `digitsmith: ${isClosed ? "The output was closed before its end" : `Cannot write the output: ${systemCause(error)}`}.\n`,
  );
  process.exit(isClosed ? undefined : BROKEN_STREAM);
}

process.stdout.on("error", endOnFailure);
// With no place for complaints, the exit code still tells of them.
process.stderr.on("error", () => {});

export async function write(data: string | Uint8Array): Promise<void> {
  if (!data.length) return;
  try {
    // Node's stream for a file overlooks a write that a full disk cuts short.
    if (goesToFile) writeFileSync(STDOUT, data);
    else if (!process.stdout.write(data)) await once(process.stdout, "drain");
  } catch (error) {
    endOnFailure(error as NodeJS.ErrnoException);
  }
}

export const tell = (message: string): Promise<unknown> =>
  new Promise((done) => process.stderr.write(`digitsmith: ${message}\n`, done));
