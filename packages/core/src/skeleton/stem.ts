import { fail } from "@digitsmith/base";
import type { Feature, Features } from "../engine/plan";

/** One stem of the skeleton syntax, which knows both how it is read and how it is written. */
export interface Stem<Value = unknown> {
  /** The long name, which the normal form uses. */
  readonly name?: string | undefined;
  /** The concise spelling, or the shape of a stem such as `.00` that has no name. */
  readonly concise?: string | RegExp | undefined;
  /** Takes the options that it understands off the front of the list. */
  read(options: string[], stem: string): Feature[];
  /** The token that says this value of the setting, if it is this stem's to say. */
  write?(value: Value, features: Features): string | false | undefined;
}

/** The stems that say one setting, of which the first that can is written. */
export interface StemGroup {
  readonly setting: string;
  readonly stems: readonly Stem[];
}

export function badOption(expected: string): never {
  fail("INVALID_ARGUMENT", `It takes ${expected}.`);
}

export const takeOption = (options: string[], sample: string): string =>
  options.shift() ?? badOption(`an option, as in /${sample}`);

/** Whether a value has no field but these. So a refinement that no stem knows of is never lost in silence. */
export const hasOnly = (value: object, ...fields: string[]): boolean =>
  Object.entries(value).every(([field, given]) => given === undefined || fields.includes(field));
