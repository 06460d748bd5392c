// Reads the command line. A negative number and a pattern such as "-0" are arguments, not options.
import { refuseUsage } from "./errors";
import { PARSE_SWITCHES, PARSE_VALUES } from "./parse-flags";

export interface Arguments {
  has(name: string): boolean;
  /** The option's last value. */
  value(name: string): string | undefined;
  /** Every value of an option that may be repeated. */
  values(name: string): readonly string[];
  readonly positionals: readonly string[];
}

const SWITCHES = ["help", "version", "parse", "spellout", "ordinal", ...PARSE_SWITCHES];
const FILE_VALUES = ["column", "delimiter", "header", "encoding", "on-error"];
const FORMAT_VALUES = ["locale", "pattern", "spreadsheet", "printf", "dialect", "currency", "rule-set"];
const VALUES = [...FORMAT_VALUES, ...FILE_VALUES, ...PARSE_VALUES];
const SHORT = new Map([
  ["-h", "--help"],
  ["-v", "--version"],
  ["-l", "--locale"],
]);

export function readArguments(words: readonly string[]): Arguments {
  const options = new Map<string, string[]>();
  const positionals: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, name, attached] = /^--([a-z][^=]*)(?:=(.*))?$/s.exec(SHORT.get(word) ?? word) ?? [];
    if (word === "--") positionals.push(...rest.splice(0));
    else if (name === undefined) positionals.push(word);
    else if (SWITCHES.includes(name))
      options.set(name, attached === undefined ? [] : refuseUsage(`--${name} takes no value.`));
    else if (!VALUES.includes(name)) refuseUsage(`There is no option ${word.slice(0, 60)}.`);
    else {
      const value = attached ?? rest.shift() ?? refuseUsage(`--${name} needs a value.`);
      options.set(name, [...(options.get(name) ?? []), value]);
    }
  }
  return {
    has: (name) => options.has(name),
    value: (name) => options.get(name)?.at(-1),
    values: (name) => options.get(name) ?? [],
    positionals,
  };
}
