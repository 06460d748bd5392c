// Usage: npm run fuzz [-- COUNT [SEED]]
// Feeds every reader mutations of valid input. Anything but a result or a NumberFormatError is a fault.
import { inspect } from "node:util";
import { NumberFormatError, NumberFormatter, NumberParser, NumberRangeFormatter } from "@digitsmith/core";
import { DecimalFormat, fromPattern, fromPrintf, fromSpreadsheet, patternToSkeleton } from "@digitsmith/pattern-compat";
import { RuleBasedFormatter } from "@digitsmith/rule-based";
import { LOCALES, hardDouble, hardSkeleton } from "./hard-cases.mjs";
import { processorTimeOf } from "./processor-time.mjs";
import { createRandom } from "./random.mjs";

const SLOW_MILLISECONDS = 1000;
const BROKEN_TEXT = /undefined|\[object/;
const [count = 30_000, seed = 1] = process.argv.slice(2).map(Number);
const random = createRandom(seed);
/** @param {string} text */
const words = (text) => text.split(" ");

const NOISE = [
  ..."0123456789#@.,;:'*+-%‰¤/ <>=[]|$(){}eExK_?\"\\dfhs\u00a0\u200e\u0000\ud83a٣",
  ...words("constructor __proto__ toString -per- -and- square- kilo 999 1e9 %% >> << -u-nu-"),
];
const UNITS = words(
  "meter foot-and-inch liter-per-100-kilometer celsius beaufort kibibyte-per-second pow4-meter generic hour-and-minute-and-second percent",
);
const PATTERNS = ["#,##0.00;(#)", "*x¤#,##,##0.05 'o''clock'", "##0.##E+00%", "@@# ¤¤¤", ".00‰", "0¤00"];
const TAGS = words(
  "de-CH zh-Hant-TW sr_RS.UTF-8@latin ar-EG-u-nu-latn-cu-usd en-u-rg-gbzzzz-ms-metric-mu-kelvin ca-ES-valencia iw",
);
const SPREADSHEET_CODES = [
  "#,##0.00;[Red](#,##0.00)",
  '[>=1000000]0.0,,"M";[>=1000]0.0,"K";0',
  '_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)',
  "#,##0.00 [$€-407]",
  "[<-5]##0.0E+0;_($* # ??/16_);-?/?",
  ...words("General 0.0?% ##0.0E+00 #\\ ??/?? ?/16 000-00-0000 [h]:mm:ss.00"),
];
const PRINTF_FORMATS = [
  "%.2f °C",
  "%'d items",
  "%+08.2f",
  "%-12.3e",
  "%g%%",
  "%#06x",
  "% 5lu",
  "%#.10G",
  "x = %-#12.5llx%%",
  "%1$e",
];
const RULES = [
  "%a: -x: minus >>; x.x: << point >>; 0: zero; one; 10: <<ty[->>]; 100/10>: <%%b< $(cardinal,one{h}other{hs})$[ >>>|!]; %%b: =#,##0=;",
  "%a: 0.x: >%%f>; x.x: [<< and ]>%%f>; 0: =0=; %%f: 2: <%a< half; 2: <%a<< halves; 10: <0</10;",
];

/** @param {string} text */
function mutated(text) {
  for (let edits = random.int(0, 3); edits--;) {
    const at = random.int(0, text.length);
    text =
      text.slice(0, at) +
      random.pick(["", random.pick(NOISE), text.slice(at, at + 9)]) +
      text.slice(at + random.int(0, 2));
  }
  return text;
}

const value = () => (random.next() < 0.2 ? random.pick([0, -0, 1, 2, NaN, Infinity, -Infinity]) : hardDouble(random));
const locale = () => random.pick(LOCALES);

/**
 * Uses a formatter in every way.
 * @param {import("@digitsmith/core").LocalizedNumberFormatter} formatter
 */
function exercise(formatter) {
  const input = value();
  const text = formatter.format(input);
  const joined = formatter
    .formatToParts(input)
    .map((part) => part.value)
    .join("");
  if (joined !== text || BROKEN_TEXT.test(text))
    throw new Error(`For ${input} the text is ${text}, and the parts are ${joined}.`);
  NumberRangeFormatter.of(formatter)
    .collapse(random.pick(["auto", "all"]))
    .formatRangeToParts(hardDouble(random), random.int(0, 3));
  const parser = NumberParser.of(formatter, { mode: random.pick(["strict", "lenient", "loose"]) });
  parser.isPartial(mutated(text));
  if (random.next() < 0.5) parser.parse(mutated(text));
  else parser.parseCurrency(mutated(text));
}

/** @type {Record<string, [valid: () => string, read: (text: string) => unknown]>} */
const READERS = {
  skeleton: [
    () => hardSkeleton(random),
    (text) => exercise(NumberFormatter.forSkeleton(NumberFormatter.forSkeleton(text).toSkeleton()).locale(locale())),
  ],
  unit: [
    () => random.pick(UNITS),
    (text) => {
      const formatter = NumberFormatter.withLocale(locale())
        .unit(text)
        .unitWidth(random.pick(["narrow", "full-name"]));
      const other = random.pick(UNITS);
      exercise(
        random.pick([
          () => formatter,
          () => formatter.usage("default"),
          () => formatter.convertFrom(other),
          () => formatter.perUnit(other),
          () => formatter.autoPrefix("decimal"),
        ])(),
      );
    },
  ],
  pattern: [
    () => random.pick(PATTERNS),
    (text) => exercise(fromPattern(text, { dialect: random.pick(["icu", "java"]) }).locale(locale())),
  ],
  "pattern for writing": [
    () => random.pick(PATTERNS),
    (text) => {
      const format = new DecimalFormat(text, locale());
      format.applyLocalizedPattern(format.toLocalizedPattern());
      patternToSkeleton(text);
    },
  ],
  "spreadsheet code": [
    () => random.pick(SPREADSHEET_CODES),
    (code) => {
      const cell = fromSpreadsheet(code).locale(locale());
      const input = value();
      cell.colorOf(input);
      if (BROKEN_TEXT.test(cell.format(input))) throw new Error(`For ${input} the text is ${cell.format(input)}.`);
    },
  ],
  "printf format": [() => random.pick(PRINTF_FORMATS), (text) => exercise(fromPrintf(text).locale(locale()))],
  tag: [
    () => random.pick(TAGS),
    (text) => {
      exercise(NumberFormatter.withLocale(text).currency("regional"));
      NumberFormatter.forSkeleton("unit/meter usage/road").locale(text).format(1);
    },
  ],
  number: [
    () => String(value()),
    (text) => NumberFormatter.forSkeleton(hardSkeleton(random)).locale(locale()).format(text),
  ],
  rules: [
    () => random.pick(RULES),
    (text) => {
      const formatter = RuleBasedFormatter.fromRules(text, locale());
      formatter.parse(mutated(formatter.format(random.pick([value(), random.int(-200, 2000) / 4]))));
    },
  ],
  words: [
    () => RuleBasedFormatter.spellout("de").format(random.int(-1e7, 1e7) / 10),
    (text) => RuleBasedFormatter.spellout("de").parse(text),
  ],
};

let faults = 0;
for (let index = 0; index < count; index++) {
  const [name, [valid, read]] = random.pick(Object.entries(READERS));
  const text = mutated(valid());
  let fault;
  const milliseconds = processorTimeOf(() => {
    try {
      read(text);
    } catch (error) {
      if (!(error instanceof NumberFormatError)) fault = inspect(error).split("\n", 3).join("\n");
    }
  });
  if (milliseconds > SLOW_MILLISECONDS) fault ??= "It took too long.";
  if (fault && faults++ < 10) console.log(`${name} ${JSON.stringify(text)}: ${fault}`);
}
console.log(`${count - faults} passed, ${faults} failed`);
process.exitCode = faults ? 1 : 0;
