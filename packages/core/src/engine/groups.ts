import { UNLIMITED } from "@digitsmith/base";
import type { NumberPattern } from "@digitsmith/locale-data/internal";

/** The `primary` size is UNLIMITED for no grouping. */
export interface Groups {
  readonly primary: number;
  readonly secondary: number;
  readonly minimum: number;
  /** The size of the groups after the decimal separator, if there are any. */
  readonly fraction?: number;
}

export const NO_GROUPS: Groups = { primary: UNLIMITED, secondary: UNLIMITED, minimum: 1 };

export const groupsOf = ([, primary, secondary]: NumberPattern, minimum: number): Groups =>
  primary ? { primary, secondary, minimum } : NO_GROUPS;
