// Splits a rule text into named sets of rules, each with its place in the text.
import { fail, quote, requireText } from "@digitsmith/base";

export interface RuleSource {
  /** What stands before the colon, if there is one. */
  readonly descriptor: string | undefined;
  readonly body: string;
  readonly text: string;
  readonly offset: number;
}

export interface SetSource {
  readonly name: string;
  readonly isParsed: boolean;
  readonly rules: RuleSource[];
}

const MAX_RULE_TEXT_LENGTH = 200_000;
const MAX_RULE_LENGTH = 2000;

export function refuseRule({ text, offset }: Pick<RuleSource, "text" | "offset">, reason: string): never {
  fail("RULE_SYNTAX", `Bad rule ${quote(text)} at offset ${offset}: ${reason}.`, { offset, token: text });
}

// Only these are skipped: a no-break space at the start of a rule's text is part of it.
const afterBlanks = (text: string): string => text.replace(/^[ \t\r\n\f\v\ufeff]+/, "");

export function splitRules(input: unknown): SetSource[] {
  const all = requireText(input, "rule text", MAX_RULE_TEXT_LENGTH, "RULE_SYNTAX");
  const sets: SetSource[] = [];
  const names = new Set<string>();
  for (const { 0: statement, index } of all.matchAll(/[^;]*;|[^;]+/g)) {
    let text = afterBlanks(statement);
    if (!text) break;
    const placeOfText = (): Pick<RuleSource, "text" | "offset"> => ({
      text: text.replace(/;$/, ""),
      offset: index + statement.length - text.length,
    });
    requireText(text, "rule", MAX_RULE_LENGTH);
    if (text[0] === "%") {
      const [heading, name, noParse] =
        /^(%%?[^\s:%@<>=]+)(@noparse)?\s*:/.exec(text) ??
        refuseRule(placeOfText(), "a rule set begins with its name and a colon, as in %words:");
      if (names.has(name!)) refuseRule(placeOfText(), `there is already a rule set ${name}`);
      names.add(name!);
      sets.push({ name: name!, isParsed: !noParse, rules: [] });
      text = afterBlanks(text.slice(heading.length));
      if (!text) refuseRule(placeOfText(), `the rule set ${name} has no rules`);
    } else if (!sets.length) sets.push({ name: "%default", isParsed: true, rules: [] });

    const place = placeOfText();
    // The colon of a plural choice's "offset:" ends no descriptor.
    const colon = place.text.split("$(", 1)[0]!.indexOf(":");
    // An apostrophe keeps the spaces after it.
    const body = afterBlanks(place.text.slice(colon + 1)).replace(/^'/, "");
    sets[sets.length - 1]!.rules.push({
      ...place,
      descriptor: colon < 0 ? undefined : place.text.slice(0, colon).trim(),
      body,
    });
  }
  // This set holds collation rules for ICU's parser, not number rules.
  const numberSets = sets.filter(({ name }) => name !== "%%lenient-parse");
  if (numberSets.every(({ name }) => name.startsWith("%%")))
    refuseRule({ text: all, offset: 0 }, "there is no public rule set");
  return numberSets;
}
