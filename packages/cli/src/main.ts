import { readFileSync } from "node:fs";
import { isatty } from "node:tty";
import { NumberFormatter } from "@digitsmith/core";
import { type Arguments, readArguments } from "./arguments";
import { convertLines } from "./convert-lines";
import { convertColumns } from "./csv/convert-columns";
import { tableRequestOf } from "./csv/request";
import { WINDOWS_1252, encodingNamed, unmarkedEncoding } from "./encodings";
import { BAD_ARGUMENTS, BAD_VALUE, CommandError, quoted, refuseUsage } from "./errors";
import { HELP } from "./help";
import { type Input, STDIN, chunksOf, closeInput, openInput } from "./input";
import { jobOf, localeOf } from "./job";
import { linesOf } from "./lines";
import { complaintOf } from "./messages";
import { tell, write } from "./output";
import { ON_ERROR, Results } from "./results";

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
  return openInput(chunksOf(file), named, unmarkedEncoding(mayBeWindows1252(given)));
}

async function run(words: readonly string[], results: Results): Promise<void> {
  if (words[0] === "compile") return (await import("./compile/compile-command")).compileCommand(words.slice(1));
  const given = readArguments(words);
  if (given.has("help")) return write(HELP);
  if (given.has("version")) {
    const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
    return write(`${(JSON.parse(manifest) as { version: string }).version}\n`);
  }
  const job = await jobOf(given);
  const action = given.value("on-error");
  const onError = ON_ERROR.find((choice) => choice === action);
  if (action !== onError) refuseUsage(`--on-error takes ${ON_ERROR.join(", ")}; not ${quoted(action!)}.`);
  if (given.has("column")) {
    const request = tableRequestOf(given);
    if (job.operands.length > 1) refuseUsage("--column takes one file, and no values.");
    return convertColumns(job, await inputOf(given, "a CSV file", job.operands[0]), request, results, onError);
  }
  if (job.operands.length) return convertLines(job, [job.operands], "value", results, onError);
  return convertLines(job, linesOf(await inputOf(given, "values, one a line,")), "line", results, onError);
}

/** Runs the command, and returns its exit code. */
export async function main(words: readonly string[]): Promise<number> {
  const results = new Results();
  let exitCode = 0;
  try {
    await run(words, results);
  } catch (error) {
    await tell(error instanceof CommandError ? error.message : complaintOf(error));
    exitCode = error instanceof CommandError ? error.exitCode : BAD_ARGUMENTS;
  } finally {
    closeInput();
  }
  return exitCode || (results.hasBadValue ? BAD_VALUE : 0);
}
