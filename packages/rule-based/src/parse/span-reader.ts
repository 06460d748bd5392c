// Finds the values that a rule set writes as a span of the text. Each set and span is worked out once, which keeps
// the time polynomial.
import { NumberParser } from "@digitsmith/core";
import { type Amount, amountOfText, fractionAmount, plainText } from "../amount";
import { Budget } from "../budget";
import { ruleForWhole } from "../choose-rule";
import type { RuleLocale } from "../rule-locale";
import type { Piece, Rule, RuleSet, Target } from "../rules/model";
import { type Readings, amountOf, isSame } from "./invert";
import { spellingOfRule } from "./spelling";

const WORK = 3_000_000;
const PATTERN_WORK = 100;
const LONGEST_DIGIT_WORD = 40;

/** A piece as it is matched: the spellings that it may have, or a substitution. */
type Step = readonly string[] | Exclude<Piece, string | { kind: "plural" }>;

const stepsByRule = new WeakMap<Rule, readonly Step[]>();

function stepsOf(rule: Rule): readonly Step[] {
  let steps = stepsByRule.get(rule);
  if (!steps) {
    const spellings = (texts: string[]): string[] => [
      ...new Set(
        texts
          .map(spellingOfRule)
          .flatMap((text) => [
            text,
            text.replace(/-(?!$)/g, ""),
            text.replaceAll("-", ""),
            text.replace(/(?!^)-/g, ""),
          ]),
      ),
    ];
    steps = rule.pieces.map((piece) =>
      typeof piece === "string"
        ? spellings([piece])
        : piece.kind === "plural"
          ? spellings([...piece.forms.values()])
          : piece,
    );
    stepsByRule.set(rule, steps);
  }
  return steps;
}

const isText = (step: Step | undefined): step is readonly string[] => Array.isArray(step);

export class SpanReader {
  readonly #budget = new Budget(WORK);
  readonly #known = new Map<RuleSet, Map<number, readonly Amount[]>>();
  /** The sets that are being worked out, outermost first, with their spans. */
  readonly #open: (readonly [RuleSet, number])[] = [];
  /** The outermost of those that was asked for again. What depends on it is not final yet. */
  #reentered = Infinity;

  constructor(
    readonly text: string,
    readonly locale: RuleLocale,
  ) {}

  bySet(set: RuleSet, start: number, end: number): readonly Amount[] {
    const span = start * (this.text.length + 1) + end;
    const known = this.#knownFor(set);
    const answer = known.get(span);
    if (answer) return answer;
    const depth = this.#open.length;
    for (let at = depth - 1; at >= 0 && this.#open[at]![1] === span; at--) {
      if (this.#open[at]![0] !== set) continue;
      this.#reentered = Math.min(this.#reentered, at);
      return [];
    }

    this.#budget.enter(set.name);
    this.#open.push([set, span]);
    const found = new Map<string, Amount>();
    const keep = (amount: Amount): unknown => found.set(plainText(amount), amount);
    for (const [name, rule] of set.special) this.#byRule(rule, name, false, start, end).forEach(keep);
    for (const rule of set.rules) {
      for (const amount of this.#byRule(rule, undefined, set.isForFractions, start, end)) {
        if (
          set.isForFractions ||
          amount.kind !== "finite" ||
          amount.fraction ||
          ruleForWhole(set, amount.whole) === rule
        )
          keep(amount);
      }
    }
    this.#open.pop();
    this.#budget.leave();

    const amounts = [...found.values()];
    if (this.#reentered >= depth) {
      this.#reentered = Infinity;
      known.set(span, amounts);
    }
    return amounts;
  }

  #knownFor(key: RuleSet): Map<number, readonly Amount[]> {
    let known = this.#known.get(key);
    if (!known) this.#known.set(key, (known = new Map()));
    return known;
  }

  #byRule(rule: Rule, name: string | undefined, isForFractions: boolean, start: number, end: number): Amount[] {
    const { text } = this;
    const steps = stepsOf(rule);
    const amounts: Amount[] = [];
    const last = steps.at(-1);
    this.#budget.spend(1);
    if (isText(last) && !last.some((spelling) => text.endsWith(spelling, end))) return amounts;

    const match = (index: number, at: number, readings: Readings): void => {
      const step = steps[index];
      if (!step) {
        const amount = at === end && amountOf(rule, name, isForFractions, readings);
        if (amount) amounts.push(amount);
      } else if (isText(step)) {
        for (const spelling of step)
          if (at + spelling.length <= end && text.startsWith(spelling, at))
            match(index + 1, at + spelling.length, readings);
      } else {
        const next = steps[index + 1];
        for (let stop = next ? at : end; stop <= end; stop++) {
          this.#budget.spend(1);
          const isFinalText = isText(next) && index + 2 === steps.length;
          if (
            isText(next) &&
            !next.some(
              (spelling) => text.startsWith(spelling, stop) && (!isFinalText || stop + spelling.length === end),
            )
          )
            continue;
          for (const amount of this.#byTarget(step.target, at, stop)) {
            this.#budget.spend(10);
            const earlier = readings[step.operand];
            if (!earlier || isSame(earlier, amount)) match(index + 1, stop, { ...readings, [step.operand]: amount });
          }
        }
      }
    };
    match(0, start, {});
    return amounts;
  }

  #byTarget(target: Target, start: number, end: number): readonly Amount[] {
    if (target.kind === "rule") return this.#byRule(target.rule, undefined, false, start, end);
    if (target.kind === "digits") return this.#byDigits(target.set, start, end);
    if (target.kind === "pattern") return this.#byPattern(target, start, end);
    const amounts = this.bySet(target.set, start, end);
    if (!target.writesZeros) return amounts;
    const afterZeros = this.#digitsAt(target.set, start, end).filter(([digit]) => digit === "0");
    return [...amounts, ...afterZeros.flatMap(([, stop]) => this.#byTarget(target, stop, end))];
  }

  /** The digits whose words begin at `start`, each with where it ends. */
  #digitsAt(set: RuleSet, start: number, end: number): (readonly [digit: string, stop: number])[] {
    const digits: [string, number][] = [];
    for (let stop = start + 1; stop <= Math.min(end, start + LONGEST_DIGIT_WORD); stop++) {
      for (const amount of this.bySet(set, start, stop))
        if (/^\d$/.test(plainText(amount))) digits.push([plainText(amount), stop]);
    }
    return digits;
  }

  #byDigits(set: RuleSet, start: number, end: number): Amount[] {
    const reached = new Map([[start, ""]]);
    for (let at = start; at < end; at++) {
      const digits = reached.get(at);
      if (digits !== undefined)
        for (const [digit, stop] of this.#digitsAt(set, at, end)) reached.set(stop, digits + digit);
    }
    const digits = reached.get(end);
    return digits ? [fractionAmount(digits)] : [];
  }

  #byPattern(target: Target & { kind: "pattern" }, start: number, end: number): readonly Amount[] {
    const text = this.text.slice(start, end);
    if (!/^\P{N}{0,9}\p{N}/u.test(text)) return [];
    this.#budget.spend(PATTERN_WORK + 10 * text.length);
    const formatter = this.locale.localize(target.builder);
    const parser = NumberParser.of(formatter);
    if (parser.tryParse(text) === undefined) return [];
    const value = parser.parseDecimal(text);
    // What the pattern would have rounded is not something that it wrote.
    return NumberParser.of(formatter, { round: true }).parseDecimal(text) === value ? [amountOfText(value)] : [];
  }
}
