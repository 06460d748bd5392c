// Remembers the text of each syntax while the user switches between them.
import type { Draft } from "./builder";
import { convert } from "./convert";
import type { Syntax, TextSyntax } from "./state";

export interface Switch {
  readonly draft: Draft;
  /** Tells the user what became of the text. */
  readonly note: string;
}

const NAMES: Readonly<Record<TextSyntax, string>> = {
  skeleton: "skeleton",
  icu: "ICU pattern",
  java: "Java pattern",
  spreadsheet: "spreadsheet code",
  printf: "printf format",
};

const STARTERS: Partial<Record<TextSyntax, string>> = {
  skeleton: ".00",
  spreadsheet: "#,##0.00;[Red](#,##0.00)",
  printf: "%.2f",
};

const starterOf = (syntax: TextSyntax): Draft => ({ syntax, format: STARTERS[syntax] ?? "#,##0.00", currency: "" });

export class Drafts {
  readonly #kept = new Map<TextSyntax, Draft>();
  /** Going back to a syntax that was shown since the last edit restores its text as it was typed. */
  readonly #shownSinceEdit = new Set<TextSyntax>();
  #last: TextSyntax | undefined;

  switch(current: Draft, to: Syntax): Switch {
    this.#keep(current);
    const result = to === "words" ? { draft: { ...current, syntax: to }, note: "" } : this.#arriveAt(to);
    if (to !== "words") this.#kept.set(to, result.draft);
    return result;
  }

  #keep({ syntax, format, currency }: Draft): void {
    if (syntax === "words") return;
    const before = this.#kept.get(syntax);
    if (before?.format !== format || before.currency !== currency) this.#shownSinceEdit.clear();
    this.#kept.set(syntax, { syntax, format, currency });
    this.#shownSinceEdit.add(syntax);
    this.#last = syntax;
  }

  #arriveAt(to: TextSyntax): Switch {
    const kept = this.#kept.get(to) ?? starterOf(to);
    const from = this.#last;
    if (!from || this.#shownSinceEdit.has(to)) return { draft: kept, note: "" };
    const converted = convert(this.#kept.get(from)!, to);
    if (!converted) {
      const note = `Your ${NAMES[from]} could not be converted. It is kept for when you switch back.`;
      return { draft: kept, note };
    }
    const caveat = [from, to].includes("skeleton")
      ? " Only a skeleton lets each locale place symbols and group digits its own way."
      : " The dialects can round a tie differently.";
    return { draft: converted, note: `Converted from your ${NAMES[from]}.${caveat}` };
  }
}
