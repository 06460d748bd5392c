import { NumberFormatter } from "@digitsmith/core";
import { type Content, element } from "../dom";

const RIGHT_TO_LEFT_SCRIPTS = ["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"];

/** The direction is not guessed from the text, since a Hebrew minus sign begins with a left-to-right mark. */
export function languageOf(tag: string): { lang: string; dir: string } {
  const lang = NumberFormatter.withLocale(tag).resolvedLocale();
  return { lang, dir: RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(lang).maximize().script ?? "") ? "rtl" : "ltr" };
}

export const localizedText = (tag: string, ...content: Content[]): HTMLElement =>
  element("bdi", languageOf(tag), ...content);
