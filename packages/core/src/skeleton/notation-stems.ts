import type { Feature } from "../engine/plan";
import { type CompactRule, compactLong, compactShort } from "../features/notation/compact";
import {
  type ScientificRule,
  engineering,
  scientific,
  withExponentSignDisplay,
  withMinExponentDigits,
} from "../features/notation/scientific";
import { simple } from "../features/notation/simple";
import type { SignDisplay } from "../option-constants";
import { type Stem, badOption, hasOnly } from "./stem";

type Rule = Partial<CompactRule & ScientificRule>;

const compactStem = (words: "short" | "long", concise: string, notation: () => Feature): Stem<Rule> => ({
  name: `compact-${words}`,
  concise,
  read: () => [notation()],
  write: (rule) => rule.words === words && hasOnly(rule, "words") && `compact-${words}`,
});

const withExponent = (notation: Feature<"scientific">, digits: number, sign: string): Feature[] => [
  withExponentSignDisplay(withMinExponentDigits(notation, digits), sign as SignDisplay),
];

const exponentStem = (name: string, interval: number, notation: () => Feature<"scientific">): Stem<Rule> => ({
  name,
  read(options) {
    let [digits, sign] = [1, "auto"];
    for (const option of options.splice(0)) {
      if (/^[*+]e+$/.test(option)) digits = option.length - 1;
      else sign = /^sign-(.*)/.exec(option)?.[1] ?? badOption("options such as /*ee and /sign-always");
    }
    return withExponent(notation(), digits, sign);
  },
  write: (rule) =>
    rule.interval === interval &&
    hasOnly(rule, "interval", "minExponentDigits", "exponentSign") &&
    name +
      (rule.minExponentDigits! > 1 ? `/*${"e".repeat(rule.minExponentDigits!)}` : "") +
      (rule.exponentSign === "auto" ? "" : `/sign-${rule.exponentSign}`),
});

export const NOTATION_STEMS: readonly Stem<Rule>[] = [
  { name: "notation-simple", read: () => [simple()], write: (rule) => hasOnly(rule) && "" },
  compactStem("short", "K", compactShort),
  compactStem("long", "KK", compactLong),
  exponentStem("scientific", 1, scientific),
  exponentStem("engineering", 3, engineering),
  {
    concise: /^EE?(\+[!?])?0+$/,
    read(_, stem) {
      const sign = stem.includes("!") ? "always" : stem.includes("?") ? "except-zero" : "auto";
      return withExponent(stem[1] === "E" ? engineering() : scientific(), stem.length - stem.indexOf("0"), sign);
    },
  },
];
