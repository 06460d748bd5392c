// CLDR's other codes for regions. They are built in, since a tag of any language may have any of them.
import { REGION_CODES } from "./built-in";

/** Maps each code and each of its aliases to the code, all in lower case. built-in.d.ts describes the text. */
function unpack(packed: string): ReadonlyMap<string, string> {
  const codes = new Map<string, string>();
  let number = 0;
  for (const [, step, upperCase, aliases] of packed.matchAll(/(\d*)([A-Z]{2})([a-z,]*)/g)) {
    const code = upperCase!.toLowerCase();
    if (step) codes.set(String((number += +step)).padStart(3, "0"), code);
    for (const alias of ["", ...aliases!.split(",")]) codes.set(alias[1] ? alias : code + alias, code);
  }
  return codes;
}

let regions: ReadonlyMap<string, string> | undefined;

/** Every code of a country or territory, in lower case, with today's code for it. */
export const regionCodes = (): ReadonlyMap<string, string> => (regions ??= unpack(REGION_CODES));

/**
 * Today's code of a country or territory: "DE" for "de", "dd", "deu" and "276". An unknown code and a group of regions
 * ("419") give undefined.
 */
export const currentRegionOf = (code: string): string | undefined => regionCodes().get(code)?.toUpperCase();
