// CLDR's other codes for languages and regions.
import { LANGUAGE_CODES, REGION_CODES, SUCCESSORS } from "./built-in";

/** Maps each code and each of its aliases to the code, all in lower case. built-in.d.ts describes the text. */
function unpack(packed: string): ReadonlyMap<string, string> {
  const codes = new Map<string, string>();
  let number = 0;
  for (const [, step, upperCase, aliases] of packed.matchAll(/(\d*)([A-Z-]+)([a-z,]*)/g)) {
    const code = upperCase!.toLowerCase();
    if (step) codes.set(String((number += +step)).padStart(3, "0"), code);
    for (const alias of ["", ...aliases!.split(",")]) codes.set(alias[1] ? alias : code + alias, code);
  }
  return codes;
}

let languages: ReadonlyMap<string, string> | undefined;
let regions: ReadonlyMap<string, string> | undefined;

/** Today's code, in lower case, of a language that has data: "he" for "iw", "de" for "deu", "sr-latn" for "sh". */
export const canonicalLanguageOf = (code: string): string => (languages ??= unpack(LANGUAGE_CODES)).get(code) ?? code;

/**
 * Today's code of a country or territory: "DE" for "de", "dd", "deu" and "276". Of a region that was split, it is the
 * part where `language` is at home. An unknown code and a group of regions ("419") give undefined.
 */
export const canonicalRegionOf = (code: string, language?: string): string | undefined =>
  SUCCESSORS[code]?.split(` ${language}-`)[1]?.slice(0, 2) ??
  (regions ??= unpack(REGION_CODES)).get(code)?.toUpperCase();
