// What the chart matches for each rule. This file has the grammar of the text as the rules write it.
import type { Decimal } from "@digitsmith/base";
import { cached } from "../cached";
import { ruleForWhole } from "../choose-rule";
import { hasFraction, wholeOf } from "../number-parts";
import type { Piece, PluralChoice, Rule, RuleSet, Substitution } from "../rules/model";
import type { Readings } from "./invert";
import { spellingsOfRule } from "./spelling";

export interface Words {
  readonly kind: "words";
  readonly spellings: readonly string[];
}

/** A plural choice is a step of its own only if it shows its count. */
export type Step = Words | Substitution | PluralChoice;

/** One way to say what a rule writes. */
export interface Phrase {
  readonly steps: readonly Step[];
  /** The parts of the number that go without saying. */
  readonly implied?: Readings;
  /** Whether it stands only at the beginning of a number, or after its sign. */
  readonly isOpening?: boolean;
}

export interface Grammar {
  /** A spoken reading stands as it is. A written one is written again and compared with the text. */
  readonly isSpoken: boolean;
  /** `name` is a special rule's, such as "-x". */
  phrasesOf(rule: Rule, name: string | undefined): readonly Phrase[];
  spellingsOf(texts: readonly string[]): readonly string[];
  /** Whether a normal rule of the set is the one for a value that it was read as. */
  accepts(set: RuleSet, rule: Rule, value: Decimal, readings: Readings): boolean;
}

export const wordsStep = (spellings: readonly string[]): Words => ({ kind: "words", spellings });

export function stepOf(piece: Piece, spellingsOf: Grammar["spellingsOf"]): Step {
  if (typeof piece === "string") return wordsStep(spellingsOf([piece]));
  if (piece.kind === "substitution") return piece;
  const forms = [...piece.forms.values()];
  return forms.some((form) => form.includes("#")) ? piece : wordsStep(spellingsOf(forms));
}

/** Keeps each rule's phrases for as long as the rule lives. */
export function cachedByRule(make: Grammar["phrasesOf"]): Grammar["phrasesOf"] {
  const kept = new WeakMap<Rule, readonly Phrase[]>();
  return (rule, name) => kept.get(rule) ?? cached(kept, rule, () => make(rule, name));
}

export const WRITTEN_GRAMMAR: Grammar = {
  isSpoken: false,
  phrasesOf: /* @__PURE__ */ cachedByRule(({ pieces }) => [
    { steps: pieces.map((piece) => stepOf(piece, spellingsOfRule)) },
  ]),
  spellingsOf: spellingsOfRule,
  accepts: (set, rule, value) => hasFraction(value) || ruleForWhole(set, wholeOf(value)) === rule,
};
