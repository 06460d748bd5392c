import { readFileSync } from "node:fs";
import { isatty } from "node:tty";
import { NumberFormatter } from "@digitsmith/core";
import { type Arguments, choiceOf, readArguments } from "./arguments";
import { convertLines } from "./convert-lines";
import { convertColumns } from "./csv/convert-columns";
import { tableRequestOf } from "./csv/request";
import { STDIN } from "./descriptors";
import { WINDOWS_1252, encodingNamed, unmarkedEncoding } from "./encodings";
import { BAD_ARGUMENTS, CommandError, refuseUsage } from "./errors";
import { HELP } from "./help";
import { type Input, chunksOf, closeInput, openInput } from "./input";
import { jobOf, localeOf } from "./job";
import { linesOf } from "./lines";
import { ON_ERROR, complaintOf } from "./on-error";
import { tell, write } from "./output";

/**
 * Loose parsing drops the words that it does not know, so "5 млн" in another code page would be 5. It takes bytes for
 * Windows-1252 only in a locale whose magnitude words that can spell.
 */
function mayBeWindows1252(given: Arguments): boolean {
  if (given.value("mode") !== "loose") return true;
  const { format } = NumberFormatter.forSkeleton("compact-long").locale(localeOf(given));
  return WINDOWS_1252.encode([1e3, 5e3, 5e6, 5e9].map(format).join("")) !== undefined;
}

async function inputOf(given: Arguments, awaited: string, file?: string): Promise<Input> {
  const label = given.value("encoding");
  const named = label === undefined ? undefined : encodingNamed(label);
  if (file === undefined && isatty(STDIN))
    await tell(
      `Waiting for ${awaited} on standard input. End with ${process.platform === "win32" ? "Ctrl-Z" : "Ctrl-D"}.`,
    );
  return openInput(chunksOf(file), { named, fallback: unmarkedEncoding(mayBeWindows1252(given)) });
}

async function main(words: readonly string[]): Promise<void> {
  const given = readArguments(words);
  if (given.has("help")) return write(HELP);
  if (given.has("version")) {
    const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as {
      version: string;
    };
    return write(`${version}\n`);
  }
  const job = await jobOf(given);
  const onError = choiceOf(given, "on-error", ON_ERROR);
  if (given.has("column")) {
    const request = tableRequestOf(given);
    if (job.operands.length > 1) refuseUsage("--column takes one file, and no values.");
    return convertColumns(job, await inputOf(given, "a CSV file", job.operands[0]), request, onError);
  }
  if (job.operands.length) return convertLines(job, [job.operands], "value", onError);
  return convertLines(job, linesOf(await inputOf(given, "values, one a line,")), "line", onError);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  await tell(error instanceof CommandError ? error.message : complaintOf(error));
  process.exitCode = error instanceof CommandError ? error.exitCode : BAD_ARGUMENTS;
} finally {
  closeInput();
}
