// Calls that are past a limit. Each entry makes its input first, so that only the call is timed.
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
import { DecimalFormat, forStyle, fromPattern } from "@digitsmith/pattern-compat";
import { RuleBasedFormatter } from "@digitsmith/rule-based";

const long = (text) => () => text.repeat(1e7 / text.length);
const just = (value) => () => value;
const en = NumberFormatter.withLocale("en");
const parser = NumberParser.of(en, { mode: "loose" });
const ruled = (value) => (rules) => RuleBasedFormatter.fromRules(rules, "en").format(value);
const doubling = Array.from({ length: 60 }, (_, level) => `%%s${level}: =%%s${level + 1}==%%s${level + 1}=;`).join("");

export const HOSTILE_INPUTS = {
  "a value's digits": [long("9"), en.format],
  "a value's exponent": [just("1e999999999"), en.format],
  "a value's small exponent": [just("1e-999999999"), en.format],
  "zeros as given": [just("0.0e-999999999"), en.precision(Precision.asGiven()).format],
  "a bigint": [() => 1n << 33_000_000n, en.format],
  precision: [just(1e7), Precision.fixedFraction],
  "integer width": [just(1e7), IntegerWidth.zeroFillTo],
  "exponent digits": [just(1e7), (count) => Notation.scientific().withMinExponentDigits(count)],
  scale: [just("1e9999"), Scale.byValue],
  "power of ten": [just(1e9), Scale.powerOfTen],
  increment: [just("1e-9999"), Precision.increment],
  padding: [just(1e9), (width) => en.padding({ width })],
  affix: [long("x"), (prefix) => en.affixes({ prefix })],
  symbol: [long("x"), (group) => en.symbols({ group })],
  option: [long("x"), (mode) => en.roundingMode(mode)],
  currency: [long("x"), (code) => en.currency(code)],
  skeleton: [long(".0 "), NumberFormatter.forSkeleton],
  "digits in a skeleton": [just(`.${"0".repeat(5000)}`), NumberFormatter.forSkeleton],
  "a format's key": [long("x"), (key) => defineFormats({ [key]: "x" })],
  "an Intl option": [long("x"), (unit) => fromIntlOptions({ style: "unit", unit })],
  pattern: [long("#"), fromPattern],
  "digits in a pattern": [just("0".repeat(9000)), fromPattern],
  "Java pattern": [long("0"), (pattern) => fromPattern(pattern, { dialect: "java" })],
  "localized pattern": [long("0"), (pattern) => new DecimalFormat("", "de").applyLocalizedPattern(pattern)],
  style: [long("x"), forStyle],
  unit: [long("meter-"), (unit) => en.unit(unit)],
  "locale tag": [long("de-"), NumberFormatter.withLocale],
  "list of tags": [() => Array(1e6).fill("xx"), NumberFormatter.withLocale],
  "parsed text": [long("1"), (text) => parser.parse(text)],
  "parsed digits": [just("1".repeat(90_000)), (text) => parser.parseDecimal(text)],
  "parsed exponent": [
    just("1E999999999"),
    (text) => NumberParser.of(en.notation(Notation.scientific())).parseDecimal(text),
  ],
  "partial text": [long("1"), (text) => parser.isPartial(text)],
  "rule text": [long("0: a;"), ruled(1)],
  "rules that loop": [just("%a: =%b=; %b: =%a=;"), ruled(1)],
  "rules that explode": [just(`%a: =%%s0=; ${doubling} %%s60: x;`), ruled(1)],
  "rules that explode with no text": [just(`%a: =%%s0=; ${doubling} %%s60: ;`), ruled("9".repeat(9000))],
  "parsed words": [long("one "), (text) => RuleBasedFormatter.spellout("en").parse(text)],
  "ambiguous words": [
    just("a".repeat(5000)),
    (text) => RuleBasedFormatter.fromRules("0: a; 1: a; 2/2: <<>>;", "en").parse(text),
  ],
};
