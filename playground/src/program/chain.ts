// Writes the builder chain that a skeleton in normal form stands for.

type Call = readonly [token: RegExp, call: (...groups: string[]) => string];

const count = (text: string, character: string): number => text.split(character).length - 1;

function digitsCall(text: string, digit: string, kind: string): string {
  const [min, max] = [count(text, digit), text.length];
  if (text.endsWith("*")) return `min${kind}(${min})`;
  if (min === max) return `fixed${kind}(${min})`;
  return min === (digit === "@" ? 1 : 0) ? `max${kind}(${max})` : `minMax${kind}(${min}, ${max})`;
}

function precisionOption(option: string): string {
  if (option === "w") return '.trailingZeroDisplay("hide-if-whole")';
  const min = count(option, "@");
  if (option.endsWith("*")) return `.withMinDigits(${min})`;
  if (!/[rs]$/.test(option)) return `.withMaxDigits(${option.length})`;
  return `.withSignificantDigits(${min}, ${option.length - 1}, "${option.endsWith("r") ? "relaxed" : "strict"}")`;
}

const optionsOf = (options: string, callOf: (option: string) => string): string =>
  options.split("/").slice(1).map(callOf).join("");

const precision = (call: string, options: string): string =>
  `precision(Precision.${call}${optionsOf(options, precisionOption)})`;

const exponentOption = (option: string): string =>
  option[0] === "*" ? `.withMinExponentDigits(${option.length - 1})` : `.withExponentSignDisplay("${option.slice(5)}")`;

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

const CALLS: readonly Call[] = [
  [
    /^(compact-\w+|scientific|engineering)(.*)/,
    (name, options) => `notation(Notation.${camelCase(name)}()${optionsOf(options, exponentOption)})`,
  ],
  [/^(percent|permille)$/, (unit) => `unit("${unit}")`],
  [/^(currency|unit|usage|numbering-system)\/(.+)/, (name, value) => `${camelCase(name)}("${value}")`],
  [/^latin$/, () => 'numberingSystem("latn")'],
  [/^(rounding-mode|unit-width|sign|decimal)-(.+)/, (name, value) => `${camelCase(name)}("${value}")`],
  [/^group-(.+)/, (strategy) => `grouping("${strategy}")`],
  [/^scale\/(.+)/, (factor) => `scale(Scale.byValue("${factor}"))`],
  [/^precision-(integer|unlimited)(.*)/, (name, options) => precision(`${name}()`, options)],
  [/^precision-currency-(\w+)(.*)/, (usage, options) => precision(`currency("${usage}")`, options)],
  [/^precision-increment\/([^/]+)(.*)/, (increment, options) => precision(`increment("${increment}")`, options)],
  [/^\.([^/]*)(.*)/, (digits, options) => precision(digitsCall(digits, "0", "Fraction"), options)],
  [/^(@[^/]*)(.*)/, (digits, options) => precision(digitsCall(digits, "@", "SignificantDigits"), options)],
  [
    /^integer-width(?:-trunc|\/(.*))/,
    (digits = "") =>
      `integerWidth(IntegerWidth.zeroFillTo(${count(digits, "0")})${digits[0] === "*" ? "" : `.truncateAt(${digits.length})`})`,
  ],
];

export function chainOf(skeleton: string): string {
  const calls = skeleton
    .split(" ")
    .filter(Boolean)
    .map((token) => {
      const [shape, call] = CALLS.find(([shape]) => shape.test(token))!;
      return `\n  .${call(...shape.exec(token)!.slice(1))}`;
    });
  return `NumberFormatter.with()${calls.join("")}`;
}
