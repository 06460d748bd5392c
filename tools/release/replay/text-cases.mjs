// Seeded texts for the parser: what a release writes, and that text as people and programs rewrite it.
import { LOCALES, times } from "../../oracle-cases/values.mjs";
import { addedIn, formatterOf } from "./format-cases.mjs";

/** @import { Case, Context } from "./replay.mjs" */
/**
 * @typedef {object} Amount A positive number, and its pieces as a release writes them.
 * @property {string} text The whole text.
 * @property {string} digits The text without its affixes.
 * @property {string} whole The integer's ASCII digits.
 * @property {string} cents Two ASCII digits.
 * @property {string} decimal The locale's decimal mark.
 * @property {string} code The format's currency, or else USD.
 * @property {string} symbol The currency's symbol, or else "$".
 */
/** @typedef {Record<string, (amount: Amount) => string>} Rewrites */

/** @type {(whole: string, mark: string) => string} */
const grouped = (whole, mark) => whole.replace(/\B(?=(\d{3})+$)/g, mark);

/** @param {string} text */
const fullWidth = (text) => text.replace(/[!-~]/g, (each) => String.fromCharCode(each.charCodeAt(0) + 0xfee0));

/** @type {Rewrites} */
const SAME_VALUE = {
  "as written": ({ text }) => text,
  "with plain spaces and no marks of direction": ({ text }) => text.replace(/\s/g, " ").replace(/\p{Cf}/gu, ""),
  "between spaces": ({ text }) => ` ${text} `,
  "in capitals": ({ text }) => text.toUpperCase(),
  "with a plus": ({ text }) => `+${text}`,
  "after an apostrophe": ({ text }) => `'${text}`,
  "after a word": ({ text }) => `about ${text}`,
  "after a label": ({ text }) => `Total: ${text}`,
  "before a word": ({ text }) => `${text} off`,
  "before a rate": ({ text }) => `${text} per month`,
  "before a rate by weight": ({ text }) => `${text} per pound`,
  "before a slash": ({ text }) => `${text}/month`,
  "before a full stop": ({ text }) => `It is ${text}.`,
  "in a tag": ({ text }) => `<b>${text}</b>`,
  "in quotes": ({ text }) => `"${text}"`,
};

/** @type {Rewrites} */
const NEGATED = {
  "with a hyphen": ({ text }) => `-${text}`,
  "with a minus": ({ text }) => `−${text}`,
  "with a dash": ({ text }) => `–${text}`,
  "with a long vowel mark": ({ text }) => `ー${text}`,
  "with a trailing hyphen": ({ text }) => `${text}-`,
  "in brackets": ({ text }) => `(${text})`,
};

/**
 * These keep the value of a format that writes all its digits.
 * @type {Rewrites}
 */
const SAME_DIGITS = {
  "without affixes": ({ digits }) => digits,
  "without groups": ({ whole, decimal, cents }) => whole + decimal + cents,
  "with a dot": ({ whole, cents }) => `${whole}.${cents}`,
  "with a comma": ({ whole, cents }) => `${whole},${cents}`,
  "with an ideographic full stop": ({ whole, cents }) => `${whole}。${cents}`,
  "with commas and a dot": ({ whole, cents }) => `${grouped(whole, ",")}.${cents}`,
  "with dots and a comma": ({ whole, cents }) => `${grouped(whole, ".")},${cents}`,
  "with spaces": ({ whole, decimal, cents }) => grouped(whole, " ") + decimal + cents,
  "with apostrophes": ({ whole, decimal, cents }) => grouped(whole, "'") + decimal + cents,
  "in full width": ({ whole, decimal, cents }) => fullWidth(whole + decimal + cents),
  "with no leading zero": ({ whole, decimal, cents }) => whole.replace(/^0/, "") + decimal + cents,
  "with leading zeros": ({ whole, decimal, cents }) => `00${whole}${decimal}${cents}`,
  "with an exponent": ({ whole, cents }) => `${Number(whole + cents)}E-2`,
  "after a code": ({ code, digits }) => `${code} ${digits}`,
  "before a code": ({ code, digits }) => `${digits} ${code}`,
  "after a symbol": ({ symbol, digits }) => symbol + digits,
  "before a symbol": ({ symbol, digits }) => digits + symbol,
};

/**
 * What these mean depends on the locale, the format or the reader, so each change must have a correction of its own.
 * @type {Rewrites}
 */
const OPEN_MEANING = {
  "cents after a hyphen": ({ decimal, cents }) => `-${decimal}${cents}`,
  "a dash for no cents": ({ whole, decimal }) => `${whole}${decimal}-`,
  "three digits after a dot": ({ whole, cents }) => `${whole.slice(0, 3)}.${cents}0`,
  "three digits after a comma": ({ whole, cents }) => `${whole.slice(0, 3)},${cents}0`,
  "a dot after a code": ({ code, cents }) => `${code}.${cents}`,
  "a dot after a symbol": ({ symbol, cents }) => `${symbol}.${cents}`,
  "a percent sign": ({ digits }) => `${digits}% off`,
  "a letter of magnitude": ({ digits }) => `${digits}k`,
  "a word of magnitude": ({ digits }) => `${digits} million`,
  "a letter for bytes or billions": ({ digits }) => `${digits} B`,
  "a unit": ({ digits }) => `${digits} km`,
  "a mark of debit": ({ digits }) => `${digits} DR`,
  "another currency": ({ digits }) => `${digits} SEK`,
  "two numbers": ({ digits }) => `${digits} to 10`,
  "two signs": ({ text }) => `--${text}`,
  "a misplaced group": ({ whole, decimal }) => `${whole}${decimal === "," ? "." : ","}1234`,
};

/** The formats that write two fraction digits of the value itself. */
const PLAIN_FORMATS = [
  ".00",
  ".00 unit/meter",
  "currency/USD",
  "currency/EUR ()",
  "currency/INR",
  "currency/VND .00",
  "currency/CHF unit-width-iso-code",
  "currency/RUB unit-width-full-name",
];
/** The other formats, each with values that it writes exactly. */
const OTHER_FORMATS = {
  "": ["7", "1234.567"],
  "%x100": ["0.125", "20"],
  K: ["1500", "25000000"],
  "KK currency/USD": ["2000000"],
  E0: ["0.00012", "1500"],
  "currency/JPY": ["120000"],
  "currency/IDR .": ["25000"],
  "unit/kilobyte unit-width-full-name": ["1", "512"],
};

const PATTERNS = ["#,##0.00", "0.00", "#,##0.00;(#)", "#,##0.00;#,##0.00-", "¤#,##0.00"];

const MODES = ['mode: "strict"', "", 'mode: "loose"'];
const LATER_OPTIONS = ['decimalMark: "either"', "compact: true", 'signs: { negative: ["DR"] }', "exponent: false"];

/**
 * @param {string} partsAsJson
 * @param {string} value
 * @param {string} subject
 * @returns {Amount}
 */
function amountOf(partsAsJson, value, subject) {
  /** @type {{ type: string, value: string }[]} */
  const parts = JSON.parse(partsAsJson);
  /** @param {RegExp} types */
  const textOf = (types) => parts.flatMap((part) => (types.test(part.type) ? part.value : [])).join("");
  const [whole, cents] = value.split(".");
  return {
    text: textOf(/./),
    digits: textOf(/^(integer|group|decimal|fraction)$/),
    whole,
    cents,
    decimal: textOf(/^decimal$/),
    code: /currency\/(\w+)/.exec(subject)?.[1] ?? "USD",
    symbol: textOf(/^currency$/) || "$",
  };
}

/** @type {(amount: Amount, value: string, isPlain: boolean) => { kind: string, text: string, meant?: string }[]} */
function textsOf(amount, value, isPlain) {
  /** @type {(rewrites: Rewrites, meant?: string) => ReturnType<typeof textsOf>} */
  const apply = (rewrites, meant) =>
    Object.entries(rewrites).map(([kind, rewrite]) => ({ kind, text: rewrite(amount), meant }));
  return [
    ...apply(SAME_VALUE, value),
    ...apply(NEGATED, `-${value}`),
    ...(isPlain ? [...apply(SAME_DIGITS, value), ...apply(OPEN_MEANING)] : []),
  ];
}

/** @type {(context: Context) => Case[]} */
export function textCases(context) {
  const { choose, allLocales, askRelease } = context;
  const plainValue = () => {
    const whole = choose.pick([0, choose.int(1, 999), choose.int(1000, 99_999_999)]);
    return `${whole}.${choose.int(0, 9)}${choose.int(1, 9)}`;
  };
  const locales = [...LOCALES, "vi", "id", "ar", ...times(10, () => choose.pick(allLocales))];
  const samples = locales.flatMap((locale) => {
    /** @type {(skeleton: string, value: string, isPlain: boolean) => { locale: string, subject: string, call: string, value: string, isPlain: boolean }} */
    const sample = (skeleton, value, isPlain) => {
      return { locale, subject: formatterOf(locale, skeleton), call: `it.formatToParts("${value}")`, value, isPlain };
    };
    return [
      ...PLAIN_FORMATS.map((skeleton) => sample(skeleton, plainValue(), true)),
      ...Object.entries(OTHER_FORMATS).map(([skeleton, values]) => sample(skeleton, choose.pick(values), false)),
    ].filter((_, index) => index === 0 || locale === "en" || choose.int(0, 2) === 0);
  });
  const written = askRelease(samples);

  return samples.flatMap(({ locale, subject: formatter, value, isPlain }, index) => {
    const texts = textsOf(amountOf(written[index], value, formatter), value, isPlain);
    /** @type {(subject: string, call: string) => Case[]} */
    const readBy = (subject, call) =>
      texts.map(({ kind, text, meant }) => ({
        kind: `text ${kind}`,
        locale,
        subject,
        call,
        text,
        meant: meant && `"${meant}"`,
      }));
    /** @param {string} options */
    const parsed = (options) => readBy(`NumberParser.of(${formatter}, { ${options} })`, "it.parseDecimal(text)");
    const patterns = formatter === formatterOf(locale, ".00") ? PATTERNS : [];
    return [
      ...MODES.flatMap(parsed),
      ...addedIn("25976a7", index % 3 ? [] : parsed(choose.pick(LATER_OPTIONS))),
      ...patterns.flatMap((pattern) =>
        readBy(`new DecimalFormat("${pattern}", "${locale}")`, "String(it.parse(text))"),
      ),
    ];
  });
}
