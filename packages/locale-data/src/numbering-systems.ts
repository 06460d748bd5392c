import { fail } from "@digitsmith/base";
import { SYSTEM_DIGITS, SYSTEM_NAMES } from "./built-in";
import { type ResolvedLocale, keywordOf } from "./resolved-locale";
import { overlay } from "./overlay";
import { sectionOf } from "./registry";
import type { NumbersData, SystemData } from "./sections";

export const NUMBERING_SYSTEMS: readonly string[] = /* @__PURE__ */ SYSTEM_NAMES.split(" ");

export function digitsOf(system: string): readonly string[] {
  if (system === "latn") return [..."0123456789"];
  const digits = [...SYSTEM_DIGITS.split(" ")[NUMBERING_SYSTEMS.indexOf(system)]!];
  const zero = digits[0]!.codePointAt(0)!;
  return digits.length > 1 ? digits : Array.from({ length: 10 }, (_, value) => String.fromCodePoint(zero + value));
}

/**
 * The decimal numbering system that a locale tag asks for, or the locale's own. In UTS #35, "Numbering Systems",
 * `traditio` falls back to `native`, and `finance` to the default.
 */
export function numberingSystemIn(data: NumbersData, locale: ResolvedLocale): string {
  const { numberingSystem, nativeSystem, traditionalSystem } = data;
  const asked = keywordOf(locale, "nu") ?? numberingSystem;
  const system = { native: nativeSystem, traditio: traditionalSystem, finance: numberingSystem }[asked] ?? asked;
  return NUMBERING_SYSTEMS.includes(system)
    ? system
    : fail("INVALID_LOCALE", `"-u-nu-${asked}" names no decimal numbering system. Write one such as "latn".`);
}

export const systemDataIn = (data: NumbersData, system: string): SystemData =>
  data.systems[system] ? overlay(data.latn, data.systems[system]) : data.latn;

export const numberingSystemOf = (locale: ResolvedLocale): string =>
  numberingSystemIn(sectionOf(locale.id, "numbers"), locale);

export const systemDataOf = (locale: ResolvedLocale, system: string): SystemData =>
  systemDataIn(sectionOf(locale.id, "numbers"), system);
