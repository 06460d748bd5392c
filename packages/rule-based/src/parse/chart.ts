// Finds every value that a rule set writes from a place in the text on. Each set is tried once at each place, and
// whoever asks for it again is told its results as they come. So rules that begin with themselves, or refer to each
// other, cost no more than others, and the time is polynomial.
import { type Amount, fractionAmount, plainText } from "../amount";
import { Budget } from "../budget";
import { ruleForWhole } from "../choose-rule";
import type { RuleLocale } from "../rule-locale";
import type { Rule, RuleSet, Substitution, Target } from "../rules/model";
import { outputOf } from "../write";
import { type Readings, amountOf } from "./invert";
import { patternReadings } from "./pattern-readings";
import { spellingsOfRule } from "./spelling";

const WORK = 1_200_000;
const RESULT_WORK = 40;
const FILTER_WORK = 2;

type Listener = (amount: Amount, end: number) => void;

/** A quick test that spares a listener the results it has no use for. */
type Filter = (amount: Amount, end: number) => boolean;

const ANY: Filter = () => true;

interface Entry {
  readonly results: Map<string, readonly [Amount, number]>;
  readonly listeners: Listener[];
}

/** A piece as it is matched: the spellings that it may have, or a substitution. */
type Step = readonly string[] | Substitution;

const stepsByRule = new WeakMap<Rule, readonly Step[]>();

function stepsOf(rule: Rule): readonly Step[] {
  let steps = stepsByRule.get(rule);
  if (!steps) {
    steps = rule.pieces.map((piece) =>
      typeof piece === "string"
        ? spellingsOfRule([piece])
        : piece.kind === "plural"
          ? spellingsOfRule([...piece.forms.values()])
          : piece,
    );
    stepsByRule.set(rule, steps);
  }
  return steps;
}

export class Chart {
  readonly #budget = new Budget(WORK);
  readonly #entries = new Map<RuleSet | Target, Entry[]>();
  /** Work waits here and not on the stack, which therefore cannot overflow. */
  readonly #agenda: (() => void)[] = [];

  constructor(
    readonly text: string,
    readonly locale: RuleLocale,
  ) {}

  /** The values that the set may write as the whole text. */
  readWhole(set: RuleSet): Amount[] {
    const amounts: Amount[] = [];
    this.#bySet(set, 0, (amount, end) => end === this.text.length && amounts.push(amount));
    for (let task = this.#agenda.pop(); task; task = this.#agenda.pop()) task();
    return amounts;
  }

  /** `search` runs only for the first who asks, and reports to all. */
  #ask(
    key: RuleSet | Target,
    start: number,
    listener: Listener,
    wants: Filter,
    search: (report: Listener) => void,
  ): void {
    if (!this.#entries.has(key)) this.#entries.set(key, []);
    const entries = this.#entries.get(key)!;
    const isNew = !entries[start];
    const { results, listeners } = (entries[start] ??= { results: new Map(), listeners: [] as Listener[] });
    const tell: Listener = (amount, end) => {
      this.#budget.spend(FILTER_WORK);
      if (!wants(amount, end)) return;
      this.#budget.spend(RESULT_WORK);
      this.#agenda.push(() => listener(amount, end));
    };
    listeners.push(tell);
    for (const [amount, end] of results.values()) tell(amount, end);
    if (!isNew) return;
    this.#agenda.push(() =>
      search((amount, end) => {
        const identity = `${end} ${plainText(amount)}`;
        this.#budget.spend(RESULT_WORK + 3 * identity.length);
        if (results.has(identity)) return;
        results.set(identity, [amount, end]);
        for (const each of listeners) each(amount, end);
      }),
    );
  }

  #bySet(set: RuleSet, start: number, listener: Listener, wants = ANY): void {
    this.#ask(set, start, listener, wants, (report) => {
      for (const [name, rule] of set.special) this.#byRule(rule, name, false, start, report);
      set.rules.forEach((rule, index) => {
        const check: Listener = (amount, end) => {
          const isWhole = !set.isForFractions && amount.kind === "finite" && !amount.fraction;
          if (!isWhole || ruleForWhole(set, amount.whole) === rule) report(amount, end);
        };
        // A rule also writes the round values of the next one.
        this.#byRule(rule, undefined, set.isForFractions, start, check, set.rules[index + 2]?.base);
      });
    });
  }

  /** The rule writes no value from `limit` on. */
  #byRule(
    rule: Rule,
    name: string | undefined,
    isForFractions: boolean,
    start: number,
    report: Listener,
    limit?: bigint,
  ): void {
    const steps = stepsOf(rule);
    const match = (index: number, at: number, readings: Readings): void => {
      const step = steps[index];
      this.#budget.spend(1);
      if (!step) {
        const amount = amountOf(rule, name, isForFractions, readings);
        if (amount) report(amount, at);
      } else if ("operand" in step) {
        // Of two substitutions of one number, one is often only a word that agrees with it, and may be either.
        const earlier = readings[step.operand];
        const agreeing =
          earlier && step.target.kind === "set" ? outputOf(step.target.set, earlier, this.locale) : undefined;
        this.#budget.spend(earlier ? RESULT_WORK + (agreeing?.length ?? 0) : 0);
        if (agreeing !== undefined) matchText(spellingsOfRule([agreeing]), index, at, readings);
        const next = steps[index + 1];
        const fits: Filter = (amount, end) =>
          (step.operand !== "remainder" || amount.whole < rule.divisor) &&
          (step.operand !== "quotient" || limit === undefined || amount.whole * rule.divisor < limit) &&
          (!next || "operand" in next || next.some((spelling) => this.text.startsWith(spelling, end)));
        const goOn: Listener = (amount, end) => match(index + 1, end, { ...readings, [step.operand]: amount });
        this.#byTarget(step.target, at, goOn, fits);
      } else matchText(step, index, at, readings);
    };
    const matchText = (spellings: readonly string[], index: number, at: number, readings: Readings): void => {
      for (const spelling of spellings)
        if (this.text.startsWith(spelling, at)) match(index + 1, at + spelling.length, readings);
    };
    match(0, start, {});
  }

  #byTarget(target: Target, start: number, listener: Listener, wants = ANY): void {
    if (target.kind === "set" && !target.writesZeros) return this.#bySet(target.set, start, listener, wants);
    this.#ask(target, start, listener, wants, (report) => {
      if (target.kind === "rule") this.#byRule(target.rule, undefined, false, start, report);
      else if (target.kind === "digits") this.#byDigits(target.set, start, report);
      else if (target.kind === "pattern") {
        for (const [amount, end] of patternReadings(
          this.locale.localize(target.builder),
          this.text,
          start,
          this.#budget,
        ))
          report(amount, end);
      } else {
        this.#bySet(target.set, start, (amount, end) =>
          plainText(amount) === "0" ? this.#byTarget(target, end, report) : report(amount, end),
        );
      }
    });
  }

  /** Two readings up to a place are enough to show that the text is ambiguous. */
  #byDigits(set: RuleSet, start: number, report: Listener): void {
    const readingCounts = new Map<number, number>();
    const goOn = (digits: string, at: number): void =>
      this.#bySet(set, at, (amount, end) => {
        const count = readingCounts.get(end) ?? 0;
        if (end === at || count > 1 || amount.whole > 9 || !/^\d$/.test(plainText(amount))) return;
        readingCounts.set(end, count + 1);
        report(fractionAmount(digits + amount.whole), end);
        goOn(digits + amount.whole, end);
      });
    goOn("", start);
  }
}
