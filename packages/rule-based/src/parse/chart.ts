// Finds every value that a rule set writes from a place in the text on. Each set is tried once at each place, and
// whoever asks for it again is told its results as they come. So rules that begin with themselves, or refer to each
// other, cost no more than others, and the time is polynomial.
import { type Decimal, compare, isZero, plainText } from "@digitsmith/base";
import type { Budget } from "../budget";
import { cached } from "../cached";
import { fromDigits, fromWhole, wholeOf, withoutNegativeZero } from "../number-parts";
import { type RuleLocale, pluralText } from "../rule-locale";
import {
  type PluralChoice,
  type Rule,
  type RuleSet,
  type Substitution,
  type Target,
  substitutionOf,
} from "../rules/model";
import { tryWrite } from "../write/writer";
import type { Grammar, Step } from "./grammar";
import { type Readings, valueOf } from "./invert";
import { type Reading, patternReadings } from "./pattern-readings";

const DIGITS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const RESULT_WORK = 40;
const RULE_WORK = 3;
const FILTER_WORK = 2;

/**
 * A fraction may end after any of its digits, and to try each end would take quadratic time. So beyond this many
 * digits, it ends only where no digit follows.
 */
const SHORT_FRACTION = 30;

/** A number has one sign, though the words of other rules may look like more. Any further sign is not followed. */
const MAX_SIGNS = 3;

type Listener = (value: Decimal, end: number) => void;

/** A quick test that spares a listener the results it has no use for. */
type Filter = (whole: bigint, end: number) => boolean;

const ANY: Filter = () => true;

/** The whole part is what filters ask about, many times over. */
interface Result {
  readonly value: Decimal;
  readonly whole: bigint;
  readonly end: number;
}

interface Entry {
  readonly results: Map<string, Result>;
  readonly listeners: ((result: Result) => void)[];
}

/** One phrase of a rule, as it is being matched. */
interface Attempt {
  readonly rule: Rule;
  readonly start: number;
  readonly steps: readonly Step[];
  /** The rule writes no value from here on. */
  readonly limit: bigint | undefined;
  finish(readings: Readings, end: number): void;
}

export class Chart {
  /** How far any words were matched. */
  furthest = 0;

  readonly #entries = new Map<RuleSet | Target, Entry[]>();
  /** Work waits here and not on the stack, which therefore cannot overflow. */
  readonly #agenda: (() => void)[] = [];
  /** The places where a number begins, the start and each place after a sign, with the count of signs before them. */
  readonly #openings = new Map([[0, 0]]);
  readonly #digitSpellings = new Map<RuleSet, (readonly string[])[]>();

  constructor(
    readonly text: string,
    readonly grammar: Grammar,
    readonly locale: RuleLocale,
    readonly budget: Budget,
  ) {}

  /** The values that the set may write as the text, or as a beginning of it. */
  readingsOf(set: RuleSet): Reading[] {
    const readings: Reading[] = [];
    this.#bySet(set, 0, (value, end) => readings.push([value, end]));
    for (let task = this.#agenda.pop(); task; task = this.#agenda.pop()) task();
    return readings;
  }

  /** The values that the set may write as the whole text. */
  valuesOf(set: RuleSet): Decimal[] {
    return this.readingsOf(set).flatMap(([value, end]) => (end === this.text.length ? value : []));
  }

  /** `search` runs only for the first who asks, and reports to all. */
  #ask(
    key: RuleSet | Target,
    start: number,
    listener: Listener,
    wants: Filter,
    search: (report: Listener) => void,
  ): void {
    const entries = cached(this.#entries, key, () => []);
    const isNew = !entries[start];
    const { results, listeners }: Entry = (entries[start] ??= { results: new Map(), listeners: [] });
    const tell = ({ value, whole, end }: Result): void => {
      this.budget.spend(FILTER_WORK);
      if (!wants(whole, end)) return;
      this.budget.spend(RESULT_WORK);
      this.#agenda.push(() => listener(value, end));
    };
    listeners.push(tell);
    results.forEach(tell);
    if (!isNew) return;
    this.#agenda.push(() =>
      search((value, end) => {
        const identity = `${end} ${plainText(value)}`;
        this.budget.spend(RESULT_WORK + identity.length * (value.exponent < 0 ? 1 : 3));
        if (results.has(identity)) return;
        const result = { value, whole: wholeOf(value), end };
        results.set(identity, result);
        for (const each of listeners) each(result);
      }),
    );
  }

  #bySet(set: RuleSet, start: number, listener: Listener, wants = ANY): void {
    this.#ask(set, start, listener, wants, (report) => {
      set.special.forEach((rule, name) => this.#byRule(undefined, rule, name, start, report));
      // A rule also writes the round values of the next one.
      set.rules.forEach((rule, index) => this.#byRule(set, rule, undefined, start, report, set.rules[index + 2]?.base));
    });
  }

  /** With a `set`, the rule counts only for the values that the set would choose it for. */
  #byRule(
    set: RuleSet | undefined,
    rule: Rule,
    name: string | undefined,
    start: number,
    report: Listener,
    limit?: bigint,
  ): void {
    this.budget.spend(RULE_WORK);
    for (const { steps, implied = {}, isOpening } of this.grammar.phrasesOf(rule, name)) {
      if (!this.#mayBeAt(steps[0], start) || (isOpening && !this.#openings.has(start))) continue;
      const finish: Attempt["finish"] = (readings, end) => {
        const value = valueOf(rule, name, !!set?.isForFractions, readings);
        const isChosen = set && !set.isForFractions && value?.kind === "finite";
        if (value && (!isChosen || this.grammar.accepts(set, rule, value, readings))) report(value, end);
      };
      this.#match({ rule, start, steps, limit, finish }, 0, start, implied);
    }
  }

  /** The text keeps a space between two figures, which may be from two steps. */
  #pastSpace(at: number): number {
    return this.text[at] === " " || this.text[at] === "\n" ? at + 1 : at;
  }

  #mayBeAt(step: Step | undefined, start: number): boolean {
    const at = this.#pastSpace(start);
    return step?.kind !== "words" || step.spellings.some((spelling) => this.text.startsWith(spelling, at));
  }

  #match(attempt: Attempt, index: number, start: number, readings: Readings): void {
    const step = attempt.steps[index];
    this.budget.spend(1);
    if (!step) return attempt.finish(readings, start);
    const at = this.#pastSpace(start);
    if (step.kind === "substitution") this.#matchSubstitution(attempt, index, step, at, readings);
    const spellings =
      step.kind === "words"
        ? step.spellings
        : step.kind === "plural"
          ? this.#spellingsOfChoice(step, attempt.rule, readings)
          : this.#spellingsOfAgreement(step, readings);
    for (const spelling of spellings) {
      if (!this.text.startsWith(spelling, at)) continue;
      this.furthest = Math.max(this.furthest, at + spelling.length);
      this.#match(attempt, index + 1, at + spelling.length, readings);
    }
  }

  /** A plural choice that shows its count is matched by the count that was read before it. */
  #spellingsOfChoice(choice: PluralChoice, rule: Rule, { quotient, same }: Readings): readonly string[] {
    const count = quotient ? wholeOf(quotient) : (same ? wholeOf(same) : rule.base) / rule.divisor;
    this.budget.spend(RESULT_WORK);
    return this.grammar.spellingsOf([...choice.forms.values(), pluralText(choice, String(count), this.locale)]);
  }

  /** Of two substitutions of one number, one is often only a word that agrees with it, and may be either. */
  #spellingsOfAgreement({ operand, target }: Substitution, readings: Readings): readonly string[] {
    const earlier = readings[operand];
    const output = earlier && this.#tryWrite(target, earlier);
    return output === undefined ? [] : this.grammar.spellingsOf([output]);
  }

  #tryWrite(target: Target, value: Decimal): string | undefined {
    const output = target.kind === "set" ? tryWrite(target.set, value, this.locale) : undefined;
    this.budget.spend(RESULT_WORK + (output?.length ?? 0));
    return output;
  }

  #matchSubstitution(attempt: Attempt, index: number, step: Substitution, at: number, readings: Readings): void {
    const { rule, start, steps, limit } = attempt;
    const { operand, target } = step;
    if (operand === "absolute" && !this.#openings.has(at)) {
      const signs = (this.#openings.get(start) ?? 0) + 1;
      if (signs > MAX_SIGNS) return;
      this.#openings.set(at, signs);
    }
    // A speaker may count hundreds past their rule's limit, as in "twelve hundred".
    const isLimited =
      operand === "quotient" && limit !== undefined && !(this.grammar.isSpoken && rule.divisor === 100n);
    const fits: Filter = (whole, end) =>
      (operand !== "remainder" || whole < rule.divisor) &&
      (!isLimited || whole * rule.divisor < limit) &&
      this.#mayBeAt(steps[index + 1], end);
    const earlier = this.grammar.isSpoken ? readings[operand] : undefined;
    const agrees = (value: Decimal): boolean => {
      if (!earlier || !compare(earlier, value)) return true;
      const first = substitutionOf(rule, operand)!.target;
      return first !== target && this.#tryWrite(first, value) === (this.#tryWrite(first, earlier) ?? null);
    };
    const goOn: Listener = (value, end) => {
      if (agrees(value)) this.#match(attempt, index + 1, end, { ...readings, [operand]: value });
    };
    this.#byTarget(target, at, goOn, fits);
  }

  #byTarget(target: Target, start: number, listener: Listener, wants = ANY): void {
    if (target.kind === "set" && !target.writesZeros) return this.#bySet(target.set, start, listener, wants);
    this.#ask(target, start, listener, wants, (report) => {
      if (target.kind === "rule") this.#byRule(undefined, target.rule, undefined, start, report);
      else if (target.kind === "digits") this.#byDigits(target.set, start, report);
      else if (target.kind === "pattern") {
        const formatter = this.locale.localize(target.builder);
        for (const [value, end] of patternReadings(formatter, this.locale, this.text, start, this.budget))
          report(withoutNegativeZero(value), end);
      } else {
        this.#bySet(target.set, start, (value, end) =>
          isZero(value) ? this.#byTarget(target, end, report) : report(value, end),
        );
      }
    });
  }

  #spellingsOfDigit(set: RuleSet, digit: number): readonly string[] {
    const output = this.#tryWrite({ kind: "set", set, writesZeros: false }, fromWhole(digit));
    const isFigure = output === this.locale.digits[digit];
    return this.grammar.spellingsOf(output === undefined ? [] : isFigure ? [output, `${digit}`] : [output]);
  }

  /** Two readings up to a place are enough to show that the text is ambiguous. */
  #byDigits(set: RuleSet, start: number, report: Listener): void {
    const spellings = cached(this.#digitSpellings, set, () =>
      DIGITS.map((digit) => this.#spellingsOfDigit(set, digit)),
    );
    const readingCounts = new Map<number, number>();
    const pending: [digits: string, end: number][] = [["", start]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [digits, end] = next;
      const at = this.#pastSpace(end);
      let goesOn = false;
      this.budget.spend(spellings.length);
      spellings.forEach((ofDigit, digit) => {
        for (const spelling of ofDigit) {
          if (!spelling || !this.text.startsWith(spelling, at)) continue;
          goesOn = true;
          const count = readingCounts.get(at + spelling.length) ?? 0;
          readingCounts.set(at + spelling.length, count + 1);
          if (count < 2) pending.push([digits + digit, at + spelling.length]);
        }
      });
      this.furthest = Math.max(this.furthest, end);
      if (digits && (!goesOn || digits.length <= SHORT_FRACTION)) report(fromDigits("", digits), end);
    }
  }
}
