// Writes a whole module that does what the page shows for one locale, on a server, where the locales' data loads by itself.
import { type LocalizedNumberFormatter, NumberParser, forValues } from "@digitsmith/core";
import { RuleBasedFormatter } from "@digitsmith/rule-based";
import { unlessRefused } from "../attempt";
import { valueOf } from "../builder";
import { type Formatter, type LocaleEntry, isBuilt } from "../locales";
import { parseOptionsOf } from "../parse-options";
import type { State } from "../state";
import { ticksOf } from "../ticks";
import { type Code, formatterCodeOf } from "./formatter-code";
import { literal, optionsArgument } from "./literal";

const MODULES: Readonly<Record<string, string>> = {
  fromPattern: "digitsmith/pattern-compat",
  fromPrintf: "digitsmith/pattern-compat",
  fromSpreadsheet: "digitsmith/pattern-compat",
  RuleBasedFormatter: "digitsmith/rule-based",
};
const MAX_LINE = 100;

/** A line that prints an expression, with what it prints. A call that the library refuses has no line. */
function printed(expression: string, evaluate: () => unknown): string[] {
  const result = unlessRefused(evaluate);
  if (result === undefined) return [];
  const [statement, comment] = [`console.log(${expression});`, `// => ${literal(result)}`];
  return [statement + (statement.length + comment.length < MAX_LINE ? " " : "\n") + comment];
}

/** A declaration and the lines that use it, or nothing if there are no such lines. */
const paragraph = (declaration: string, lines: readonly string[], name: string): Code[] =>
  lines.length ? [{ text: [declaration, ...lines].join("\n"), names: [name] }] : [];

function formatting(state: State, formatter: Formatter): string[] {
  const value = valueOf(state.value, state.syntax);
  // In the java dialect, a text and a number with the same digits are two values.
  const asWritten = state.syntax !== "java" && String(Number(value)) === value ? Number(value) : value;
  return printed(`formatter.format(${literal(asWritten)})`, () => formatter.format(asWritten));
}

function parsing(state: State, formatter: LocalizedNumberFormatter): Code[] {
  const options = parseOptionsOf(state);
  const parser = unlessRefused(() => NumberParser.of(formatter, options));
  if (!parser) return [];
  const lines = printed(`parser.parseDecimal(${literal(state.text)})`, () => parser.parseDecimal(state.text));
  return paragraph(`const parser = NumberParser.of(formatter${optionsArgument(options)});`, lines, "NumberParser");
}

function labelling(state: State, formatter: LocalizedNumberFormatter): Code[] {
  const ticks = ticksOf(state);
  if (!ticks) return [];
  const lines = printed("ticks.map(forValues(formatter, ticks).format)", () =>
    ticks.map(forValues(formatter, ticks).format),
  );
  return paragraph(`const ticks = ${literal(ticks)};`, lines, "forValues");
}

function usesOf(state: State, formatter: Formatter): Code[] {
  const lines = formatting(state, formatter);
  if (formatter instanceof RuleBasedFormatter)
    lines.push(...printed(`formatter.parseDecimal(${literal(state.text)})`, () => formatter.parseDecimal(state.text)));
  const first = { text: lines.join("\n"), names: [] };
  return isBuilt(formatter) ? [first, ...parsing(state, formatter), ...labelling(state, formatter)] : [first];
}

function importLines(names: readonly string[]): string[] {
  const moduleOf = (name: string): string => MODULES[name] ?? "digitsmith";
  const sorted = [...new Set(names)].sort();
  return [...new Set(sorted.map(moduleOf))].sort().map((module) => {
    const own = sorted.filter((name) => moduleOf(name) === module);
    return `import { ${own.join(", ")} } from "${module}";`;
  });
}

export function programOf(state: State, { tag, formatter }: LocaleEntry): string {
  const made = formatterCodeOf(state, tag);
  const body: Code[] = [{ ...made, text: `const formatter = ${made.text};` }, ...usesOf(state, formatter)];
  const imports = importLines(body.flatMap(({ names }) => names));
  return [imports.join("\n"), ...body.map(({ text }) => text)].filter(Boolean).join("\n\n");
}
