import { once } from "node:events";
import { readFileSync } from "node:fs";
import { NumberFormatError } from "@digitsmith/core";
import { HELP, UsageError, readArguments } from "./arguments";
import { type Job, jobOf } from "./job";
import { linesOf } from "./lines";

const BAD_VALUE = 1;
const BAD_ARGUMENTS = 2;
const FLUSHED_LENGTH = 65_536;

async function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  if (text && !stream.write(text)) await once(stream, "drain");
}

/** An empty line stays empty. A bad one is reported and left out. */
async function convertAll(
  job: Job,
  batches: AsyncIterable<readonly string[]> | Iterable<readonly string[]>,
  noun: "line" | "value",
): Promise<void> {
  let number = 0;
  for await (const batch of batches) {
    let output = "";
    for (const text of batch) {
      number++;
      let complaint = "";
      try {
        output += noun === "line" && !text.trim() ? "\n" : `${convertDecoded(job, text)}\n`;
      } catch (error) {
        if (!(error instanceof NumberFormatError)) throw error;
        process.exitCode = BAD_VALUE;
        complaint = `digitsmith: ${noun} ${number}: ${error.message}\n`;
      }
      if (complaint || output.length > FLUSHED_LENGTH) {
        await write(process.stdout, output);
        await write(process.stderr, complaint);
        output = "";
      }
    }
    await write(process.stdout, output);
  }
}

/** Loose parsing would drop what the decoder could not read, and might change the number. */
function convertDecoded(job: Job, text: string): string {
  if (text.includes("\ufffd"))
    throw new NumberFormatError("INVALID_NUMBER", "The text is not UTF-8 or UTF-16. Save the file as UTF-8.");
  return job.convert(text);
}

async function main(words: readonly string[]): Promise<void> {
  const given = readArguments(words);
  if (given.flags.has("help")) return write(process.stdout, HELP);
  if (given.flags.has("version")) {
    const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as {
      version: string;
    };
    return write(process.stdout, `${version}\n`);
  }
  const job = jobOf(given);
  return job.values.length ? convertAll(job, [job.values], "value") : convertAll(job, linesOf(process.stdin), "line");
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError || error instanceof NumberFormatError)) throw error;
  process.stderr.write(`digitsmith: ${error.message}${error instanceof UsageError ? " See digitsmith --help." : ""}\n`);
  process.exitCode = BAD_ARGUMENTS;
}
