import { fail } from "@digitsmith/base";
import { DIGITS } from "./built-in";
import { type ResolvedLocale, keywordOf } from "./locale-tag";
import { overlay } from "./overlay";
import { sectionOf } from "./registry";
import type { SystemData } from "./sections";

export const NUMBERING_SYSTEMS: readonly string[] = Object.keys(DIGITS).sort();

export function digitsOf(system: string): readonly string[] {
  const digits = [...DIGITS[system]!];
  const zero = digits[0]!.codePointAt(0)!;
  return digits.length > 1 ? digits : Array.from({ length: 10 }, (_, value) => String.fromCodePoint(zero + value));
}

/** The decimal numbering system that a locale tag asks for, or the locale's own. */
export function numberingSystemOf(locale: ResolvedLocale): string {
  const data = sectionOf(locale.id, "numbers");
  const asked = keywordOf(locale, "nu") ?? data.numberingSystem;
  const system = asked === "native" ? data.nativeSystem : asked;
  return NUMBERING_SYSTEMS.includes(system)
    ? system
    : fail("INVALID_LOCALE", `"-u-nu-${system}" names no decimal numbering system. Write one such as "latn".`);
}

export function systemDataOf(locale: ResolvedLocale, system: string): SystemData {
  const data = sectionOf(locale.id, "numbers");
  return overlay(data.latn, data.systems[system] ?? {});
}
