import { type Candidate, requestOf } from "./negotiation";

let chosen: Candidate | undefined;

/** English is built in, so it is always there. */
export const defaultLocale = (): Candidate => chosen ?? requestOf("en").longest!;

export function setDefaultLocale(locale: Candidate | undefined): void {
  chosen = locale;
}
