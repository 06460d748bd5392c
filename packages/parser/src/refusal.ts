// The error for a text that cannot be read: the part at fault, the cause, and what would read it.
import { NumberFormatError, fail, quote } from "@digitsmith/base";
import type { CheckedOptions } from "./options";
import type { Fault } from "./outcome";

/** What `call` gives, or nothing if the library refuses it. */
export function unlessRefused<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (error instanceof NumberFormatError) return undefined;
    throw error;
  }
}

/** The sentence for the first option that makes `reads` true, or nothing. Programs may rewrite this one form. */
export function optionAdvice(
  fault: Fault,
  options: CheckedOptions,
  reads: (options: CheckedOptions) => boolean,
): string {
  const remedies: CheckedOptions[] =
    options.mode === "strict"
      ? [{ exponent: true }, { mode: "lenient" }]
      : [...(fault.remedies ?? []), { exponent: true }, { compact: true }, { mode: "loose" }];
  const withRemedy = ({ signs, aliases, ...others }: CheckedOptions): CheckedOptions => ({
    ...options,
    ...others,
    aliases: aliases ?? options.aliases,
    signs: signs ?? options.signs,
  });
  const [name, value] = Object.entries(remedies.find((remedy) => reads(withRemedy(remedy))) ?? {})[0] ?? [];
  return name ? ` The option \`${name}: ${JSON.stringify(value)}\` would read it.` : "";
}

export const methodAdvice = (method: string): string => ` The method \`${method}\` would read it.`;

export function refuseText(text: string, { from, to, reason, cause }: Fault, sample: string, advice: string): never {
  const why = cause.replace("{0}", () => quote(text.slice(from, to)));
  fail("PARSE", `Cannot read ${quote(text)} at index ${from}: ${why}. The format is like ${quote(sample)}.${advice}`, {
    index: from,
    reason,
  });
}
