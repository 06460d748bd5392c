// Ways to make the caches grow. Each has a count, and a function that builds and uses its nth formatter and drops it.
import assert from "node:assert/strict";
import { Notation, NumberFormatter, NumberParser, NumberRangeFormatter } from "@digitsmith/core";
import { NumberFormat } from "@digitsmith/intl";
import { fromPrintf, fromSpreadsheet } from "@digitsmith/pattern-compat";

const LOCALES = ["en", "de", "ru", "ar", "fr", "pl"];
const SIGNS = ["", "-"];

/**
 * A formatter that no other index has.
 * @param {string} skeleton
 * @param {number} index
 */
const distinct = (skeleton, index) =>
  NumberFormatter.forSkeleton(skeleton)
    .symbols({ nan: String(index) })
    .locale(LOCALES[index % LOCALES.length]);

/** @type {(from: number, to: number, step: number, use: (value: number) => unknown) => void} */
function overRange(from, to, step, use) {
  for (let power = from; power <= to; power += step) for (const sign of SIGNS) use(Number(`${sign}1.5e${power}`));
}

const ownWords = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [3 * at + 3, `{0} word${at}`]));
const longWords = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [at + 1, "{0}".padEnd(1000, "ж")]));

/** @type {Record<string, [count: number, fill: (index: number) => unknown]>} */
export const CACHE_FILLERS = {
  "distinct skeletons and tags": [
    100_000,
    (index) =>
      assert.equal(
        NumberFormatter.forSkeleton(`scale/${index} group-off`).locale(`de-x-${index}`).format(1),
        String(index),
      ),
  ],
  "headers from requests": [
    30_000,
    (index) => NumberFormatter.withLocale(`de-x-${index},${"en;q=0.5,".repeat(20)}fr`).format(1),
  ],
  "formatters that saw a thousand shapes": [
    400,
    (index) => {
      const { format } = distinct("precision-unlimited", index);
      for (let shape = 0; shape < 1000; shape++)
        format(`${SIGNS[shape % 2]}${"1".repeat(1 + ((shape >> 1) % 25))}e-${Math.floor(shape / 50) + 4}`);
    },
  ],
  "formatters with autoPrefix": [
    1800,
    (index) => overRange(-30, 32, 3, distinct("unit/watt unit-width-full-name", index).autoPrefix("decimal").format),
  ],
  "formatters with scientific parts": [
    1800,
    (index) => {
      const formatter = distinct("scientific", index);
      overRange(-50, 50, 1, (value) => formatter.formatToParts(value));
    },
  ],
  "formatters with own compact words": [
    1800,
    (index) => overRange(3, 300, 3, distinct("", index).notation(Notation.compactCustom(ownWords)).format),
  ],
  "formatters with very long words": [
    150,
    (index) =>
      overRange(
        1,
        300,
        10,
        distinct("", index).notation(Notation.compactCustom({ ...longWords, 301: `{0}${index}` })).format,
      ),
  ],
  "range formatters": [
    200,
    (index) => {
      const range = NumberRangeFormatter.of(distinct("currency/EUR", index));
      overRange(0, 12, 1, (start) => overRange(0, 12, 1, (end) => range.formatRange(start, end)));
    },
  ],
  parsers: [
    1500,
    (index) => NumberParser.of(distinct("KK currency/EUR", index), { mode: "loose" }).tryParse("about 5 or so"),
  ],
  "spreadsheet codes": [20_000, (index) => fromSpreadsheet(`#,##0.00 "${index}";(0)`).locale("de").format(-index)],
  "printf formats": [20_000, (index) => fromPrintf(`%.2f of ${index}`).locale("de").format(index)],
  "drop-in formats": [
    30_000,
    (index) =>
      new NumberFormat(`de-x-${index}`, {
        minimumIntegerDigits: 1 + (index % 21),
        maximumFractionDigits: index % 101,
      }).format(index),
  ],
};
