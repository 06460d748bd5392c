// A limit is an exact decimal, though the quick paths compare doubles.
import { NumberFormatter, NumberParser } from "@digitsmith/core";

const en = NumberFormatter.withLocale("en");
const HAIR_ABOVE = "0.100000000000000000001";
const HAIR_BELOW = "0.099999999999999999999";

const READERS = {
  parse: (parser, text) => parser.parse(text),
  parseDecimal: (parser, text) => Number(parser.parseDecimal(text)),
  parseFrom: (parser, text) => parser.parseFrom(Buffer.from(text)),
};

describe.each(Object.entries(READERS))("%s", (_, read) => {
  test.each([
    [{ min: "0.1", max: "0.1" }, "0.1"],
    [{ min: HAIR_BELOW, max: HAIR_ABOVE }, "0.1"],
    [{ min: 0 }, "0"],
  ])("takes what is just within %j", (limits, text) =>
    expect(read(NumberParser.of(en, limits), text)).toBe(Number(text)),
  );

  test.each([
    [{ min: HAIR_ABOVE }, "0.1", "below-min"],
    [{ max: HAIR_BELOW }, "0.1", "above-max"],
    [{ max: `-${HAIR_ABOVE}` }, "-0.1", "above-max"],
    [{ max: "0.1" }, HAIR_ABOVE, "above-max"],
    [{ min: "1e-400" }, "0", "below-min"],
  ])("refuses what is beyond %j by less than a double can tell", (limits, text, reason) =>
    expect(() => read(NumberParser.of(en, limits), text)).toThrow(expect.objectContaining({ reason })),
  );
});
