// Calls that are past a limit. Each entry makes its input and then gives the call, so that only the call is timed.
import {
  IntegerWidth,
  Notation,
  NumberFormatter,
  NumberParser,
  Precision,
  Scale,
  defineFormats,
  fromIntlOptions,
} from "@digitsmith/core";
import { DecimalFormat, forStyle, fromPattern, fromPrintf, fromSpreadsheet } from "@digitsmith/pattern-compat";
import { RuleBasedFormatter } from "@digitsmith/rule-based";

/** @type {<Input>(input: Input, call: (input: Input) => unknown) => () => () => unknown} */
const given = (input, call) => () => () => call(input);

/** @type {<Input>(make: () => Input, call: (input: Input) => unknown) => () => () => unknown} */
const made = (make, call) => () => given(make(), call)();

/** @type {(run: string, call: (text: string) => unknown) => () => () => unknown} */
const long = (run, call) => made(() => run.repeat(1e7 / run.length), call);

const en = NumberFormatter.withLocale("en");
const parser = NumberParser.of(en, { mode: "loose" });
/** @type {(value: number | string) => (rules: string) => string} */
const ruled = (value) => (rules) => RuleBasedFormatter.fromRules(rules, "en").format(value);
const doubling = Array.from({ length: 60 }, (_, level) => `%%s${level}: =%%s${level + 1}==%%s${level + 1}=;`).join("");

export const HOSTILE_INPUTS = {
  "a value's digits": long("9", en.format),
  "a value's exponent": given("1e999999999", en.format),
  "a value's small exponent": given("1e-999999999", en.format),
  "zeros as given": given("0.0e-999999999", en.precision(Precision.asGiven()).format),
  "a bigint": made(() => 1n << 33_000_000n, en.format),
  precision: given(1e7, Precision.fixedFraction),
  "integer width": given(1e7, IntegerWidth.zeroFillTo),
  "exponent digits": given(1e7, (count) => Notation.scientific().withMinExponentDigits(count)),
  scale: given("1e9999", Scale.byValue),
  "power of ten": given(1e9, Scale.powerOfTen),
  increment: given("1e-9999", Precision.increment),
  padding: given(1e9, (width) => en.padding({ width })),
  affix: long("x", (prefix) => en.affixes({ prefix })),
  symbol: long("x", (group) => en.symbols({ group })),
  option: long("x", (mode) => en.roundingMode(/** @type {"up"} */ (mode))),
  currency: long("x", (code) => en.currency(code)),
  skeleton: long(".0 ", NumberFormatter.forSkeleton),
  "digits in a skeleton": given(`.${"0".repeat(5000)}`, NumberFormatter.forSkeleton),
  "a format's key": long("x", (key) => defineFormats({ [key]: "x" })),
  "an Intl option": long("x", (unit) => fromIntlOptions({ style: "unit", unit })),
  pattern: long("#", fromPattern),
  "digits in a pattern": given("0".repeat(9000), fromPattern),
  "Java pattern": long("0", (pattern) => fromPattern(pattern, { dialect: "java" })),
  "localized pattern": long("0", (pattern) => new DecimalFormat("", "de").applyLocalizedPattern(pattern)),
  "spreadsheet code": long("0", fromSpreadsheet),
  "digits in a spreadsheet code": given(`0.${"0".repeat(9000)}`, (code) =>
    fromSpreadsheet(code).locale("en").format(1),
  ),
  "printf format": long("%%", fromPrintf),
  "printf width": given("%999999999d", fromPrintf),
  "printf precision": given("%.999999999f", fromPrintf),
  "a fraction's denominator": given(1e300, Notation.fraction),
  style: long("x", (style) => forStyle(/** @type {"number"} */ (style))),
  unit: long("meter-", (unit) => en.unit(unit)),
  "locale tag": long("de-", NumberFormatter.withLocale),
  "list of tags": made(() => Array(1e6).fill("xx"), NumberFormatter.withLocale),
  "parsed text": long("1", (text) => parser.parse(text)),
  "parsed digits": given("1".repeat(90_000), (text) => parser.parseDecimal(text)),
  "parsed exponent": given("1E999999999", (text) =>
    NumberParser.of(en.notation(Notation.scientific())).parseDecimal(text),
  ),
  "a piece's exponent": given("1e999999999 h 1 s", (text) =>
    NumberParser.of(en.unit("hour-and-minute-and-second")).parse(text),
  ),
  "partial text": long("1", (text) => parser.isPartial(text)),
  "rule text": long("0: a;", ruled(1)),
  "rules that loop": given("%a: =%b=; %b: =%a=;", ruled(1)),
  "rules that explode": given(`%a: =%%s0=; ${doubling} %%s60: x;`, ruled(1)),
  "rules that explode with no text": given(`%a: =%%s0=; ${doubling} %%s60: ;`, ruled("9".repeat(9000))),
  "parsed words": long("one ", (text) => RuleBasedFormatter.spellout("en").parse(text)),
  "ambiguous words": given("a".repeat(5000), (text) =>
    RuleBasedFormatter.fromRules("0: a; 1: a; 2/2: <<>>;", "en").parse(text),
  ),
};
