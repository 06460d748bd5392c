// Fractions, mixed units, clocks, SI prefixes and groups in the fraction.
import { Notation, NumberParser, Precision, Scale } from "@digitsmith/core";
import { availableLocales } from "@digitsmith/locale-data";
import { sampleOf } from "../../../tools/sweep";
import { formatterOf } from "./helpers";

const en = formatterOf("en");
const inSeconds = (unit, locale = "en") => formatterOf(locale, `unit/${unit}`).convertFrom("second");
const time = inSeconds("hour-and-minute-and-second");
const lap = inSeconds("minute-and-second").clock().precision(Precision.fixedFraction(3));
const eighths = en.notation(Notation.fraction(8));
const loose = { mode: "loose" };

// Each row is a formatter, options, the texts of each value, and the texts that are refused. Texts are parted by " | ".
test.each([
  [
    time,
    {},
    {
      "5400": "1h30m | 90 min | 1h30 | 1.5h | 1 1/2 hr | 30m 1h | 1 hour and 30 minutes | 1 H, 30 MIN | 1:30:00",
      "-3605": "-1 hr, 5 sec | (1h 5s) | -1:00:05",
      "0": "0 | 0s",
    },
    "5 | 1:30 | 1h 1h | 1h -30m | 1-2 hours | 1h90 | 2 days | 1h\t30m | 1 h 30 k | 1:30:00 min",
  ],
  [time, loose, { "5400": "about 1h 30m ago | took 1:30:00 today" }, "1 h or 30 min | 1h 30 apples | 5 apples"],
  [time, { mode: "strict" }, { "5400": "1 hr, 30 min, 0 sec" }, "1h30m | 30 min, 1 hr | 1:30:00"],
  [time.precision(Precision.integer()), { round: true }, { "3662": "1h 1m 1.6s" }, "1.6"],
  [lap, {}, { "104.861": "1:44.861 | 104.861 s", "3723": "1:02:03 | 62:03" }, "1:75 | 1:4 | 1:44,861 | 44.861"],
  [lap.locale("fi"), {}, { "104.861": "1.44,861 | 1:44,861" }, "1:44.861"],
  [time.clock().omitZeroUnits(), {}, { "62": "1:02 | 0:01:02" }, "1:02:03:04"],
  [
    en.unit("foot-and-inch"),
    {},
    { "5.5": `5 ft, 6 in | 5′ 6″ | 5'6" | 66 in | 5'6 | 5’6” | 5'6'' | 5'-6" | 5 feet 6 inches`, "5.125": `5' 1 1/2"` },
    "5'13 | 5 6 | 5 m",
  ],
  [en.unit("meter-and-centimeter"), {}, { "1.8": "1m80", "1.08": "1 m 8 cm" }, "1m8"],
  [inSeconds("hour-and-minute", "de"), {}, { "5400": "1h30m | 1 Stunde und 30 Minuten | 1,5 Std." }, "1h,5m"],
  [inSeconds("hour-and-minute", "sw"), {}, { "5400": "saa 1 dakika 30 | 1h 30m" }, "saa 1 30 dakika 5"],
  [
    eighths,
    {},
    {
      "1.5": "1 1/2 | 1½ | 1 ½ | 1-1/2 | 3/2 | 1 1⁄2 | 1.5",
      "-1234.75": "-1,234 3/4 | (1234¾)",
      [`0.${"3".repeat(34)}`]: "1/3 | 1 / 3 | ⅓ | ¹⁄₃",
    },
    "1/0 | 1 3/2 | 1.5/2 | 1/2.5 | 1.5 1/2 | 1/2 1 | 1/2/3 | 12/25/2024 | 1 1/2 1/2",
  ],
  [eighths.locale("fr"), {}, { "1234.5": "1 234 1/2", "1.5": "1 100/200" }, "1 000/3"],
  [eighths.unit("inch"), {}, { "5.375": '5 3/8 inches | 5⅜" | 5 3/8' }, "5 3/8 cm"],
  [eighths.scale(Scale.byValue(3)), { mode: "strict" }, { "0.125": "3⁄8" }, "3/8"],
  [
    en.notation(Notation.compactSi()),
    {},
    { "0.5": "500m | 500 m", "500000000": "500M", "1500": "1.5k | 1.5K | 1.5E3", "0.0000012": "1.2µ | 1.2μ | 1.2u" },
    "5g | 5t | 1k5",
  ],
  [
    en.grouping({ primary: 3, fraction: 3 }).symbols({ group: " " }),
    {},
    { "1234.1415926": "1 234.141 592 6 | 1234.1415926 | +1234.141 592 6" },
    "0.14 15 | 0.141 5926",
  ],
  [en.substitutes({ negativeInfinity: "silent" }), {}, { "-Infinity": "silent | Silent" }, "-silent"],
])("typed measures, %#", (formatter, options, textsByValue, refused) => {
  const parser = NumberParser.of(formatter, options);
  for (const [value, texts] of Object.entries(textsByValue))
    for (const text of texts.split(" | ")) {
      expect([text, parser.parseDecimal(text)]).toEqual([text, value]);
      const beginnings = Array.from(text, (_, length) => text.slice(0, length + 1));
      if (options !== loose) expect(beginnings.filter((each) => !parser.isPartial(each))).toEqual([]);
    }
  expect(refused.split(" | ").filter((text) => parser.tryParse(text) !== undefined)).toEqual([]);
});

test("a piece past the limit is refused before it is added", () =>
  expect(() => NumberParser.of(time).parse("1e999999999 h 1 s")).toFailWith("LIMIT_EXCEEDED"));

const WIDTHS = ["narrow", "short", "full-name"];
const SECONDS = [0, 1, 62, 7200, 3661.5, -90122, 1234567800];

/** Each gives a formatter, and values that it writes exactly. */
const MEASURES = {
  time: (f) => [f.unit("day-and-hour-and-minute-and-second").convertFrom("second"), SECONDS],
  omitted: (f) => [f.unit("hour-and-minute-and-second").convertFrom("second").omitZeroUnits(), SECONDS],
  joined: (f) => [f.unit("hour-and-minute").convertFrom("minute").unitSeparator(""), [0, 61, 122, -605, 600030]],
  two: (f) => [f.unit("day-and-hour-and-minute").convertFrom("minute").maxUnits(2), [5, 61, 1500, -2880]],
  height: (f) => [f.unit("foot-and-inch").affixes({ prefix: "~" }), [0.25, 1, 2.5, -5.5]],
  clock: (f) => [f.unit("day-and-hour-and-minute-and-second").convertFrom("second").clock(), SECONDS],
  split: (f) => [
    f.unit("minute-and-second").convertFrom("second").clock().notation(Notation.fraction(8)),
    [0.5, -63.25],
  ],
  fraction: (f) => [f.unit("inch").notation(Notation.fraction(16)), [0.75, 1.5, -1234.0625, 2]],
  glyphs: (f) => [f.notation(Notation.fraction(16).withGlyphs()), [0.75, 1.5, -1234.0625]],
};

/** A few locales have one narrow name for two units, and with no separator a few run two numbers together. */
function hasTwoMeanings(formatter, value) {
  if (/integer,integer/.test(formatter.formatToParts(value).map(({ type }) => type))) return true;
  const { locale, unit } = formatter.resolvedOptions();
  const names = unit.split("-and-").map((piece) => formatterOf(locale, `unit/${piece} unit-width-narrow`).format(5));
  const text = formatter.format(value);
  return names.filter((name) => name.replace(/\p{Nd}/gu, "") === text.replace(/\p{Nd}/gu, "")).length > 1;
}

test.each(Object.entries(MEASURES))(
  "%s is read back in every locale and width",
  (_, configure) => {
    const wrong = ["ar-EG", "he", "sw", ...sampleOf(availableLocales(), 1)].flatMap((locale) =>
      WIDTHS.flatMap((width, index) => {
        const [formatter, values] = configure(formatterOf(locale).unitWidth(width));
        const parser = NumberParser.of(formatter, { mode: index % 2 ? "lenient" : "strict" });
        return values.flatMap((value) => {
          const text = formatter.format(value);
          const read = parser.tryParse(text);
          return read === value || (read === undefined && hasTwoMeanings(formatter, value))
            ? []
            : `${locale} ${width}: ${text} is ${read}, not ${value}`;
        });
      }),
    );
    expect(wrong).toEqual([]);
  },
  300_000,
);
