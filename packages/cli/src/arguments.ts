// Reads the command line. A negative number and a pattern such as "-0" are arguments, not options.

export class UsageError extends Error {}

export interface Arguments {
  readonly flags: ReadonlySet<string>;
  readonly values: ReadonlyMap<string, string>;
  readonly positionals: readonly string[];
}

const FLAGS = ["help", "version", "parse", "spellout", "ordinal"];
const VALUES = ["locale", "pattern", "dialect", "currency", "rule-set", "mode"];
const SHORT = new Map([
  ["-h", "--help"],
  ["-v", "--version"],
  ["-l", "--locale"],
]);

export const HELP = `Usage: digitsmith [OPTIONS] SKELETON [VALUE...]
       digitsmith [OPTIONS] --pattern PATTERN [VALUE...]
       digitsmith [OPTIONS] --spellout | --ordinal [VALUE...]

Formats each value, or with none, each line of standard input.

  -l, --locale TAG       the locale; by default en
      --pattern PATTERN  a DecimalFormat pattern, in the place of the skeleton
      --dialect NAME     the pattern's dialect: icu (the default) or java
      --currency CODE    the currency of the pattern's ¤
      --spellout         numbers in words
      --ordinal          ordinals in digits
      --rule-set NAME    another rule set; alone, a numbering system such as roman-upper
      --parse            turn localized text into plain decimals
      --mode NAME        how --parse reads: strict, lenient (the default) or loose
  -h, --help             show this
  -v, --version          show the version

Examples:
  digitsmith --locale de compact-long 1500000      1,5 Millionen
  digitsmith --pattern '#,##0.00' -1234.5          -1,234.50
  digitsmith --locale de --parse '' 1.234,5        1234.5

Exit code: 0 if all went well, 1 if a value was bad, 2 if the arguments were.
`;

export function readArguments(words: readonly string[]): Arguments {
  const flags = new Set<string>();
  const values = new Map<string, string>();
  const positionals: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, name, attached] = /^--([a-z][^=]*)(?:=(.*))?$/s.exec(SHORT.get(word) ?? word) ?? [];
    if (word === "--") positionals.push(...rest.splice(0));
    else if (name === undefined) positionals.push(word);
    else if (FLAGS.includes(name) && attached === undefined) flags.add(name);
    else if (!VALUES.includes(name)) throw new UsageError(`There is no option ${word.slice(0, 60)}.`);
    else {
      const value = attached ?? rest.shift();
      if (value === undefined) throw new UsageError(`--${name} needs a value.`);
      values.set(name, value);
    }
  }
  return { flags, values, positionals };
}
