// Reads a whole text by the rules. A reading counts only if the rules write it as that text.
import { fail, quote, requireText } from "@digitsmith/base";
import { type Amount, amountOfText, plainText } from "../amount";
import type { RuleLocale } from "../rule-locale";
import type { RuleSet } from "../rules/model";
import { outputOf } from "../write";
import { Chart } from "./chart";
import { spellingOfText } from "./spelling";

const MAX_TEXT_LENGTH = 10_000;

const NON_FINITE = ["NaN", "Infinity", "-Infinity"].map(amountOfText);

/** Digits may be grouped or padded in any way that their pattern's parser accepts. */
function wordsOf(spelling: string, { digits }: RuleLocale, hasFraction: boolean): string {
  const inAscii = spelling.replace(/\p{Nd}/gu, (digit) =>
    digits.includes(digit) ? String(digits.indexOf(digit)) : digit,
  );
  return inAscii.replace(/\d(?:[^\p{L}\d]{0,3}\d)*/gu, (number) => {
    const bare = number.replace(/\D/g, "").replace(/^0+/, "");
    return `#${hasFraction ? bare.replace(/(?<!0)0+$/, "") : bare}`;
  });
}

/** A fraction may go on after what is written, with zeros: "one point five zero". */
function isWrittenAs(amount: Amount, output: string, spelling: string, locale: RuleLocale): boolean {
  const [written, read] = [spellingOfText(output), spelling].map((text) => wordsOf(text, locale, !!amount.fraction));
  return amount.fraction ? read!.startsWith(written!) : read === written;
}

/** The first of the sets that can read the text decides. */
export function readText(input: unknown, sets: readonly RuleSet[], locale: RuleLocale): string {
  const text = requireText(input, "text", MAX_TEXT_LENGTH);
  const spelling = spellingOfText(text);
  const chart = new Chart(spelling, locale);
  for (const set of sets) {
    const candidates = [...chart.readWhole(set), ...NON_FINITE].flatMap((amount) => {
      const output = outputOf(set, amount, locale);
      return output !== undefined && isWrittenAs(amount, output, spelling, locale)
        ? { value: plainText(amount), output }
        : [];
    });
    const exact = candidates.filter(({ output }) => output.toLowerCase() === text.trim().toLowerCase());
    const [value, other] = new Set((exact.length ? exact : candidates).map(({ value }) => value));
    if (other)
      fail("PARSE", `Cannot read ${quote(text)}: these rules write both ${quote(value)} and ${quote(other)} so.`, {
        index: 0,
        reason: "ambiguous",
      });
    if (value) return value;
  }
  const reason = spelling ? "unexpected-character" : "empty";
  fail("PARSE", `Cannot read ${quote(text)}: the rule set ${quote(sets[0]?.name)} writes no number so.`, {
    index: 0,
    reason,
  });
}
