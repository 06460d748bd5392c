// The grammar of numbers as people say them. It is derived from the rules, so each kind is read in every language
// whose rules have a place for it. No reading of it is checked by writing it again, so it has to be exact by itself.
import { type Decimal, isZero } from "@digitsmith/base";
import { ruleForWhole } from "../choose-rule";
import { fromWhole, hasFraction, wholeOf } from "../number-parts";
import { type RuleLocale, pluralText } from "../rule-locale";
import {
  type Piece,
  type Rule,
  type RuleSet,
  type RuleSets,
  type Substitution,
  isSubstitution,
  setsReachedFrom,
  substitutionOf,
  substitutionsOf,
} from "../rules/model";
import { tryWrite } from "../write/writer";
import { type Grammar, type Phrase, type Step, cachedByRule, stepOf, wordsStep } from "./grammar";
import type { Readings } from "./invert";
import { type Speech, speechOf } from "./speech";
import { GAP, bareSpelling, spellingsOfRule } from "./spelling";

/** The sets that count things. They differ in gender or case. */
export const CARDINAL_SET = /^%spellout-(cardinal|numbering(?!-year|-days))/;

/** Besides plain vowels, these are typed for letters that a keyboard lacks. */
const DIGRAPHS: Readonly<Record<string, string>> = { ä: "ae", ö: "oe", ü: "ue", å: "aa", ø: "oe", đ: "dj" };

const HUNDRED = 100n;
const THOUSAND = 1000n;

/** This very object marks a quotient that was implied. */
const UNSAID_ONE = /* @__PURE__ */ fromWhole(1);

const hasOperand = (piece: Piece | undefined, operand: string): boolean =>
  piece !== undefined && isSubstitution(piece) && piece.operand === operand;

/** Figures, and a numerator whose zeros tell its denominator, are known to be right only by writing them again. */
const isReadOnlyAsWritten = ({ target }: Substitution): boolean =>
  target.kind === "pattern" || (target.kind === "set" && target.writesZeros);

/** "Twelve hundred": the rule that writes nine hundred also counts from eleven to ninety-nine of them. */
function countsHundreds(set: RuleSet, rule: Rule, { quotient, remainder }: Readings): boolean {
  if (rule.divisor !== HUNDRED || !quotient || !hasOperand(rule.pieces[0], "quotient")) return false;
  const count = wholeOf(quotient);
  const nineHundreds = 9n * HUNDRED + (remainder ? wholeOf(remainder) : 0n);
  return count > 10 && count < 100 && count % 10n !== 0n && ruleForWhole(set, nineHundreds) === rule;
}

/** "One point five million". After a smaller word, the digits could be meant to go on: "point five hundred". */
function countsWithFraction(set: RuleSet, rule: Rule, count: Decimal): boolean {
  const plural = wholeOf(count) < 2 ? 2n : wholeOf(count);
  return rule.divisor > THOUSAND && ruleForWhole(set, plural * rule.divisor) === rule;
}

class SpokenGrammar implements Grammar {
  readonly isSpoken = true;
  readonly phrasesOf = cachedByRule((rule, name) => this.#phrasesOf(rule, name));
  readonly #speech: Speech;
  /** The word for one, in each gender and case. */
  readonly #ones: readonly string[];

  constructor(
    sets: RuleSets,
    readonly locale: RuleLocale,
  ) {
    this.#speech = speechOf(locale.language);
    const cardinals = [...setsReachedFrom([...sets.values()])].filter(({ name }) => CARDINAL_SET.test(name));
    this.#ones = this.spellingsOf(cardinals.flatMap((set) => tryWrite(set, fromWhole(1), locale) || []));
  }

  readonly spellingsOf = (texts: readonly string[]): string[] => {
    const { respellings = [] } = this.#speech;
    return spellingsOfRule(
      texts
        .flatMap((text) => [text, ...respellings.map(([pattern, other]) => text.replace(pattern, other))])
        .flatMap((text) => [
          text,
          text.replace(/[äöüåøđ]/g, (letter) => DIGRAPHS[letter]!),
          text.replace(/[,'\u02bc\u2019]/g, ""),
        ]),
    );
  };

  accepts(set: RuleSet, rule: Rule, value: Decimal, readings: Readings): boolean {
    const { quotient, remainder } = readings;
    if (remainder && hasFraction(remainder)) return false;
    if (quotient && hasFraction(quotient)) return !hasFraction(value) && countsWithFraction(set, rule, quotient);
    const isClipped = quotient === UNSAID_ONE && remainder && !isZero(remainder) && wholeOf(remainder) < 10;
    if (isClipped && this.#speech.clipsLastPlace) return false;
    return ruleForWhole(set, wholeOf(value)) === rule || countsHundreds(set, rule, readings);
  }

  #phrasesOf(rule: Rule, name: string | undefined): Phrase[] {
    if (substitutionsOf(rule.pieces).some(isReadOnlyAsWritten)) return [];
    if (name) return this.#phrasesOfSpecial(rule, name);
    const isScale = rule.divisor >= HUNDRED && !substitutionOf(rule, "same");
    const full = { steps: this.#stepsOf(rule, rule.pieces) };
    return isScale ? [full, ...this.#phrasesForOne(rule)] : [full];
  }

  #phrasesOfSpecial(rule: Rule, name: string): Phrase[] {
    // Elsewhere a hyphen or a comma may be left out, but here it would be the sign or the decimal mark.
    const steps = rule.pieces.map((piece) =>
      stepOf(piece, (texts) => this.spellingsOf(texts).filter((spelling) => spelling || !bareSpelling(texts.join("")))),
    );
    if (["-x", "Inf", "NaN"].includes(name) || substitutionOf(rule, "same")) return [{ steps }];
    const fraction = substitutionOf(rule, "fraction");
    if (!fraction) return [];
    if (fraction.target.kind !== "digits" || !hasOperand(rule.pieces[0], "whole") || steps.length < 3)
      return [{ steps }];
    // "Point five"; and before the point, "one" agrees with no noun.
    const afterWhole = steps.slice(1);
    return [
      { steps },
      { steps: afterWhole, isOpening: true },
      { steps: [wordsStep(this.#ones), ...afterWhole], implied: { whole: fromWhole(1) } },
    ];
  }

  /** Before the remainder of a hundred or more, "and" may be said or left out. After a thousand, so may a comma. */
  #stepsOf({ divisor }: Rule, pieces: readonly Piece[]): Step[] {
    const steps = pieces.map((piece) => stepOf(piece, this.spellingsOf));
    const last = pieces.length - 1;
    if (divisor < HUNDRED || last < 1 || !hasOperand(pieces[last], "remainder")) return steps;
    const { and = "" } = this.#speech;
    const before = pieces[last - 1];
    if (and && typeof before === "string")
      steps[last - 1] = wordsStep(this.spellingsOf([before, before.replace(` ${and} `, " ")]));
    steps.splice(last, 0, wordsStep(spellingsOfRule(divisor < THOUSAND ? ["", and] : ["", and, ",", `,${and}`])));
    return steps;
  }

  /** One hundred, one thousand and so on, with "one" left out, added, or replaced by an article. */
  #phrasesForOne(rule: Rule): Phrase[] {
    const { articles = [], saysOneHundred } = this.#speech;
    const withOne = (words: readonly string[], pieces: readonly Piece[], place = 0): Phrase => {
      const steps = this.#stepsOf(rule, pieces);
      steps.splice(place, 0, wordsStep(words));
      return { steps, implied: { quotient: UNSAID_ONE } };
    };
    const withoutOne = (pieces: readonly Piece[], place = 0): Phrase[] => [
      { ...withOne([""], pieces, place), isOpening: articles.length > 0 },
      withOne(articles, pieces, place),
    ];

    const pieces = rule.pieces.map((piece) =>
      typeof piece !== "string" && piece.kind === "plural" ? pluralText(piece, "1", this.locale) : piece,
    );
    const place = pieces.findIndex((piece) => hasOperand(piece, "quotient"));
    if (place >= 0) {
      const rest = pieces.filter((_, index) => index !== place);
      // In Irish the quotient brings the word for a thousand. In Swahili it follows that word, as a remainder would.
      const hasOwnWord = rest.some((piece) => typeof piece === "string" && /\p{L}/u.test(piece));
      return hasOwnWord && (!place || !rule.hasRemainder) ? withoutOne(rest, place) : [];
    }

    const [first, ...others] = pieces;
    if (typeof first !== "string" || rule.base / rule.divisor !== 1n) return [];
    const [word = "", ...after] = first.split(GAP).filter(Boolean);
    if (after.length && this.#ones.includes(bareSpelling(word))) {
      const rest = [first.slice(first.indexOf(word) + word.length), ...others];
      return [...withoutOne(rest), withOne(this.#ones, rest)];
    }
    const mayAddOne = word && (rule.divisor >= THOUSAND || saysOneHundred);
    return mayAddOne ? [withOne([...this.#ones, ...articles], pieces)] : [];
  }
}

const grammars = /* @__PURE__ */ new WeakMap<RuleSets, SpokenGrammar>();

export function spokenGrammarOf(sets: RuleSets, locale: RuleLocale): Grammar {
  let grammar = grammars.get(sets);
  if (grammar?.locale.language !== locale.language) grammars.set(sets, (grammar = new SpokenGrammar(sets, locale)));
  return grammar;
}

/** The rules' own "and" and a speaker's could otherwise both be read. */
export function repeatsAnd(text: string, { language }: RuleLocale): boolean {
  const and = bareSpelling(speechOf(language).and ?? "");
  const words = and ? text.split(GAP).map(bareSpelling) : [];
  return words.some((word, index) => word === and && words[index + 1] === and);
}
