// What speakers of a language say that CLDR's rules do not write, and that cannot be told from the rules.

export interface Speech {
  /** Stands for "one" before a hundred, a thousand and so on. Without either, such a word only begins a number. */
  readonly articles?: readonly string[];
  /** May come after a hundred, a thousand and so on. */
  readonly and?: string;
  /** Other ways to say the rules' words: a pattern, and what replaces it. */
  readonly respellings?: readonly (readonly [RegExp, string])[];
  /** Whether "one hundred" is said too, where the rules have "hundred". Before a thousand, "one" is always read. */
  readonly saysOneHundred?: boolean;
  /** Whether "thousand five" is short for 1,500, so that it must not be read as 1,005. */
  readonly clipsLastPlace?: boolean;
}

// prettier-ignore
const SPEECH: Readonly<Record<string, Speech>> = {
  af: { and: "en", saysOneHundred: true, respellings: [[/^min /, "minus "], [/^min /, "negatief "]] },
  ar: { respellings: [[/مائ/, "مئ"], [/^ناقص/, "سالب"]] },
  az: { respellings: [[/^əksi/, "mənfi"]] },
  da: { and: "og", saysOneHundred: true, respellings: [[/hundrede/, "hundred"], [/tusind\b/, "tusinde"]] },
  de: { and: "und", respellings: [[/^zwei$/, "zwo"], [/^minus/, "negativ"]] },
  el: { respellings: [[/^μείον/, "πλην"]] },
  en: { articles: ["a"], and: "and", respellings: [[/^minus/, "negative"], [/^zero$/, "nought"], [/^zero$/, "oh"]] },
  es: { and: "y", respellings: [[/^menos/, "negativo"]] },
  fi: { saysOneHundred: true },
  fil: { respellings: [[/^minus/, "negatibo"], [/^minus/, "negatibong"]] },
  fo: { and: "og" },
  // The s of "quatre-vingts" and "deux cents" is silent, and so is that of "millions".
  fr: { and: "et", respellings: [[/^s$/, ""], [/[ -](cent|vingt)\b/, "$&s"], [/(ion|iard)s\b/, "$1"]] },
  gu: { respellings: [[/^નકારાત્મક/, "ઋણ"], [/^નકારાત્મક/, "માઇનસ"]] },
  hi: { respellings: [[/^ऋण/, "माइनस"], [/^ऋण/, "ऋणात्मक"]] },
  hu: { saysOneHundred: true },
  id: { respellings: [[/^negatif/, "minus"]] },
  is: { and: "og" },
  it: { and: "e" },
  ja: { saysOneHundred: true, respellings: [[/^マイナス/, "負の"]] },
  kk: { saysOneHundred: true },
  km: { clipsLastPlace: true },
  ko: { saysOneHundred: true },
  ky: { saysOneHundred: true },
  lo: { clipsLastPlace: true },
  ms: { respellings: [[/^negatif/, "minus"]] },
  my: { clipsLastPlace: true },
  nb: { and: "og", saysOneHundred: true },
  nl: { and: "en", saysOneHundred: true, respellings: [[/^min /, "minus "], [/^min /, "negatief "]] },
  nn: { and: "og" },
  no: { and: "og", saysOneHundred: true },
  pt: { and: "e", respellings: [[/^menos/, "negativo"]] },
  ro: { articles: ["o", "un"], and: "și" },
  sv: { and: "och" },
  sw: { respellings: [[/^kasoro/, "hasi"]] },
  th: { clipsLastPlace: true, respellings: [[/^ลบ/, "ติดลบ"]] },
  tr: { saysOneHundred: true, respellings: [[/^eksi/, "negatif"]] },
  vi: { clipsLastPlace: true, respellings: [[/nghìn/, "ngàn"], [/lẻ/, "linh"]] },
  yue: { respellings: [[/^十/, "一十"]] },
  zh: { respellings: [[/^十/, "一十"]] },
};

export const speechOf = (language: string): Speech => SPEECH[language] ?? {};
