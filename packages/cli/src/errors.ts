// What can go wrong, and the exit code of each.
import { NumberFormatError } from "@digitsmith/core";

export const BAD_VALUE = 1;
export const BAD_ARGUMENTS = 2;
export const BROKEN_STREAM = 3;

/** Ends the command with one line on standard error. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode = BAD_ARGUMENTS,
  ) {
    super(message);
  }
}

export function refuseUsage(message: string): never {
  throw new CommandError(`${message} See digitsmith --help.`);
}

/** Refuses one value, as the libraries do. */
export function refuseValue(message: string): never {
  throw new NumberFormatError("INVALID_NUMBER", message);
}

const QUOTED_LENGTH = 60;

export const quoted = (text: string): string =>
  JSON.stringify(text.slice(0, QUOTED_LENGTH)) + (text.length > QUOTED_LENGTH ? "…" : "");

/** "no space left on device", out of Node's "ENOSPC: no space left on device, write". */
export const systemCause = ({ message, code }: NodeJS.ErrnoException): string =>
  /^\w+: ([^,]+)/.exec(message)?.[1] ?? code ?? message;
