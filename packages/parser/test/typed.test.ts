import { parserOf } from "./helpers";
import { TYPED_CASES } from "./typed-cases";

function outcomeOf(parser, text) {
  try {
    return parser.parseDecimal(text);
  } catch (error) {
    return error.code;
  }
}

test.each(TYPED_CASES)("%j reads what has one meaning and refuses the rest", (settings, textsByValue, refused) => {
  const parser = parserOf(...settings);
  const expected = Object.entries({ ...textsByValue, PARSE: refused }).flatMap(([value, texts]) =>
    texts.split(" | ").map((text) => [text, value]),
  );
  expect(expected.map(([text]) => [text, outcomeOf(parser, text)])).toEqual(expected);
});
