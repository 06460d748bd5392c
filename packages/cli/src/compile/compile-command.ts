// digitsmith compile: a file of formats to an ES module.
import { parseArgs } from "node:util";
import { compileFile, writeOutput } from "@digitsmith/compiler/files";
import { NumberFormatError } from "@digitsmith/core";
import { BAD_VALUE, BROKEN_STREAM, CommandError, systemCause } from "../errors";
import { tell, write } from "../output";

const HELP = `Usage: digitsmith compile FILE --locales LIST --out MODULE [--currencies LIST] [--check]

Compiles formats to an ES module, and writes its declarations beside it.

  FILE               JSON as defineFormats takes it, or a JavaScript module that exports formatters
  --locales LIST     such as en,de,pt-BR. The first is for visitors who want none of them
  --out MODULE       such as src/formats.js
  --currencies LIST  such as USD,JPY: the codes that currency(code) takes
  --check            write nothing, and exit with 1 if the files are not up to date

Example: digitsmith compile formats.json --locales en,de,fr --out src/formats.js
`;

const OPTIONS = {
  locales: { type: "string", multiple: true },
  currencies: { type: "string", multiple: true },
  out: { type: "string" },
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

function refuseUsage(message: string): never {
  throw new CommandError(`${message} See digitsmith compile --help.`);
}

function readArguments(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the fault. The rest is advice that does not fit here.
    refuseUsage(`${(error as Error).message.split(/\.\s/)[0]!}.`);
  }
}

/** PowerShell passes en,de as one argument with a space. */
const itemsOf = (lists: readonly string[] = []): string[] =>
  lists
    .join()
    .split(/[,\s]+/)
    .filter(Boolean);

export async function compileCommand(words: readonly string[]): Promise<void> {
  const { values, positionals } = readArguments([...words]);
  if (values.help) return write(HELP);
  const [input, extra] = positionals;
  const locales = itemsOf(values.locales);
  if (input === undefined || extra !== undefined) refuseUsage("Give one file of formats.");
  if (!locales.length) refuseUsage("Give the --locales, as in --locales en,de.");
  const out = values.out ?? refuseUsage("Give the module to write, as in --out src/formats.js.");
  try {
    const output = await compileFile({ input, out, locales, currencies: itemsOf(values.currencies) });
    const stale = output.stale.map(([path]) => path);
    if (values.check && stale.length)
      throw new CommandError(`Not up to date: ${stale.join(", ")}. Run the command without --check.`, BAD_VALUE);
    writeOutput(output);
    for (const note of output.notes) await tell(note);
  } catch (error) {
    if (error instanceof NumberFormatError) throw new CommandError(error.message);
    const failure = error as NodeJS.ErrnoException;
    if (!failure.syscall) throw error;
    const isInput = failure.path === input;
    throw new CommandError(
      `Cannot ${isInput ? `read ${input}` : `write ${out}`}: ${systemCause(failure)}.`,
      BROKEN_STREAM,
    );
  }
}
