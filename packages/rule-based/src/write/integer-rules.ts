// A rule set laid out for safe integers, which most values and nearly all of their parts are. It needs no bigint, and
// each of its objects has one shape. It is made from the rules alone: nothing that a call writes is kept.
import { cached } from "../cached";
import { ruleForWhole } from "../choose-rule";
import type { Piece, PluralChoice, Rule, RuleSet } from "../rules/model";

/** The rules for values below this are found by index, since a search mispredicts its branches. */
const INDEXED_VALUES = 100;

const WORD_BITS = 32;

/** Languages have single words for about so many numbers. */
const INLINED_OPERANDS = 20;
/** Longer texts are no words, and their copies would only take memory. */
const MAX_INLINED_LENGTH = 40;
/** How many sets an operand is followed through, if each only hands it on. */
const MAX_HANDOVERS = 3;

/** A substitution or a plural choice, with the rule's text around it. Only a first step has text before it. */
export interface IntegerStep {
  readonly operand: "same" | "quotient" | "remainder";
  /** The set that writes the operand, or else the plural choice that goes by it. */
  readonly set: IntegerSet | undefined;
  readonly choice: PluralChoice | undefined;
  readonly before: string;
  readonly after: string;
  /**
   * By operand, where its rule is plain text: that text joined with the step's own. Joining strings is most of the
   * cost of writing, so it is done here, once, for each such pair of rules.
   */
  readonly inlined: readonly (string | undefined)[];
}

export interface IntegerRule {
  readonly source: Rule;
  readonly base: number;
  readonly divisor: number;
  /** All of a rule that has no steps. */
  readonly text: string;
  /** Read it with `stepsOf`, which makes it on the rule's first use. */
  steps: readonly IntegerStep[] | null | undefined;
  readonly textLength: number;
  /** Whether a multiple of the divisor is left to the rule before, as in `ruleForWhole`. */
  readonly skipsMultiples: boolean;
}

export class IntegerSet {
  #rules: readonly IntegerRule[] | undefined;
  readonly #indexed: (IntegerRule | undefined)[] = [];
  /** How many rules have a base under 1, 2, 4, 8 and so on, which leaves few to search. The last entry is all. */
  readonly #countsByBits: number[] = [];

  constructor(readonly source: RuleSet) {}

  ruleFor(value: number): IntegerRule | undefined {
    // Sets call each other in circles, so each is laid out on its first use.
    const rules = this.#rules ?? this.#layOut();
    if (value < INDEXED_VALUES) return this.#indexed[value];
    const bits = value < 2 ** WORD_BITS ? WORD_BITS - Math.clz32(value) : WORD_BITS + 1;
    return search(rules, value, this.#countsByBits[bits - 1]!, this.#countsByBits[bits]!);
  }

  #layOut(): readonly IntegerRule[] {
    const { isForFractions, rules: sources } = delegateOf(this.source);
    const rules = (this.#rules = isForFractions ? [] : sources.map(integerRuleOf));
    for (let value = 0; value < INDEXED_VALUES; value++) this.#indexed.push(search(rules, value, 0, rules.length));
    for (let bits = 0; bits <= WORD_BITS; bits++)
      this.#countsByBits.push(rules.filter(({ base }) => base < 2 ** bits).length);
    this.#countsByBits.push(rules.length);
    return rules;
  }
}

const integerSets = /* @__PURE__ */ new WeakMap<RuleSet, IntegerSet>();

export const integerSetOf = (set: RuleSet): IntegerSet => cached(integerSets, set, () => new IntegerSet(set));

/** The rule is the last before `low`, or one of those from there up to `high`. */
function search(rules: readonly IntegerRule[], value: number, low: number, high: number): IntegerRule | undefined {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rules[middle]!.base <= value) low = middle + 1;
    else high = middle;
  }
  if (!low) return undefined;
  const rule = rules[low - 1]!;
  return rule.skipsMultiples && Math.floor(value / rule.divisor) * rule.divisor === value ? rules[low - 2] : rule;
}

/** The set that a rule only hands its value to, as `=%other=` does. */
function receiverOf({ pieces }: Rule): RuleSet | undefined {
  const [piece] = pieces;
  const isHandover = pieces.length === 1 && typeof piece === "object" && "operand" in piece && piece.operand === "same";
  return isHandover && piece.target.kind === "set" ? piece.target.set : undefined;
}

/** The set that writes all of this one's integers: most often itself. */
function delegateOf(set: RuleSet): RuleSet {
  const [rule, second] = set.rules;
  return (rule && !rule.base && !second && receiverOf(rule)) || set;
}

/** What a set writes for a value, if that is the text of one rule. */
function plainTextOf(set: RuleSet, value: bigint, handovers = 0): string | undefined {
  const rule = set.isForFractions ? undefined : ruleForWhole(set, value);
  if (!rule) return undefined;
  const receiver = receiverOf(rule);
  if (receiver) return handovers < MAX_HANDOVERS ? plainTextOf(receiver, value, handovers + 1) : undefined;
  return rule.pieces.every((piece) => typeof piece === "string") ? rule.pieces.join("") : undefined;
}

function stepOf(piece: Exclude<Piece, string>, before: string, after: string, rule: Rule): IntegerStep | undefined {
  if (piece.kind === "plural")
    return { operand: "quotient", set: undefined, choice: piece, before, after, inlined: [] };
  const { operand, target } = piece;
  if (target.kind !== "set" || (operand !== "same" && operand !== "quotient" && operand !== "remainder"))
    return undefined;
  const inlined: (string | undefined)[] = [];
  const count = operand === "remainder" ? Math.min(Number(rule.divisor), INLINED_OPERANDS) : INLINED_OPERANDS;
  for (let value = 0; value < count && before.length + after.length < MAX_INLINED_LENGTH; value++) {
    const text = plainTextOf(target.set, BigInt(value));
    // Unlike +, join makes one flat string.
    inlined.push(text === undefined || text.length > MAX_INLINED_LENGTH ? undefined : [before, text, after].join(""));
  }
  return { operand, set: integerSetOf(target.set), choice: undefined, before, after, inlined };
}

function textAt({ pieces }: Rule, index: number): string {
  const piece = pieces[index];
  return typeof piece === "string" ? piece : "";
}

function makeSteps(rule: Rule): readonly IntegerStep[] | null {
  const first = rule.pieces.findIndex((piece) => typeof piece !== "string");
  const steps = rule.pieces.flatMap((piece, index) =>
    typeof piece === "string"
      ? []
      : stepOf(piece, index === first ? textAt(rule, 0) : "", textAt(rule, index + 1), rule),
  );
  return steps.every((step) => step !== undefined) ? steps : null;
}

/** Null, if a piece takes more than integers and rule sets: a pattern, or the rule before this one. */
export const stepsOf = (rule: IntegerRule): readonly IntegerStep[] | null =>
  rule.steps === undefined ? (rule.steps = makeSteps(rule.source)) : rule.steps;

function integerRuleOf(source: Rule): IntegerRule {
  const { base, divisor, pieces, hasRemainder } = source;
  return {
    source,
    // A base that a double cannot hold is above every safe integer, rounded or not.
    base: Number(base),
    divisor: Number(divisor),
    text: textAt(source, 0),
    steps: undefined,
    textLength: pieces.reduce((length, _, index) => length + textAt(source, index).length, 0),
    skipsMultiples: hasRemainder && base % divisor !== 0n,
  };
}
