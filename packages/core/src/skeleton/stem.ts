import { fail } from "@digitsmith/base";
import type { Settings } from "../settings/settings";

/** One stem of the skeleton syntax, which knows both how it is read and how it is written. */
export interface Stem {
  /** The long name, which the normal form uses. */
  readonly name?: string;
  /** The concise spelling, or the shape of a stem such as `.00` that has no name. */
  readonly concise?: string | RegExp;
  /** Takes the options that it understands off the front of the list. */
  read(options: string[], stem: string): Settings;
  /** The token that says these settings, if it is this stem's to say. */
  write?(settings: Settings): string | false | undefined;
}

export function badOption(expected: string): never {
  fail("INVALID_ARGUMENT", `It takes ${expected}.`);
}

export const takeOption = (options: string[], sample: string): string =>
  options.shift() ?? badOption(`an option, as in /${sample}`);

export function noStemFor(what: string): never {
  fail("NOT_A_SKELETON", `A skeleton has no stem for ${what}. Keep this setting in code, on top of forSkeleton.`);
}
