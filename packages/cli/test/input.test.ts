import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { layoutOf } from "../src/csv/layout";
import { NO_DELIMITER, rowsOf } from "../src/csv/rows";
import { UTF_8, WINDOWS_1252, encodingNamed, unmarkedEncoding } from "../src/encodings";
import { openInput } from "../src/input";
import { linesOf } from "../src/lines";

const TEXT = "1\u00a0234 €\r\n\r5\n6";

async function* streamOf(chunks) {
  yield* chunks;
}

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(TEXT, "utf16le")],
  ["Windows-1252", Buffer.from(TEXT.replace("€", "\x80"), "latin1")],
])("%s is read, however it is cut into chunks", async (_, bytes) => {
  for (const chunks of [[bytes], [...bytes].map((byte) => Buffer.of(byte))]) {
    const input = await openInput(streamOf(chunks), undefined, unmarkedEncoding(true));
    const lines = [];
    for await (const batch of linesOf(input)) lines.push(...batch);
    expect(lines).toEqual(["1\u00a0234 €", "", "5", "6"]);
  }
});

test("a code page has stand-ins for spaces and the minus sign, and none for a symbol", () => {
  expect(WINDOWS_1252.encode("\u22121\u202f234 €")).toBe("-1\xa0234 \x80");
  expect(WINDOWS_1252.encode("₹5")).toBeUndefined();
  expect(encodingNamed("shift_jis").encode("1\u00a0万")).toBe("1 \x96\x9c");
});

test("results written as UTF-8 are not mixed with a code page that shows later", () => {
  const encoding = unmarkedEncoding(true);
  encoding.encode("5 €");
  expect(() => encoding.observe("Caf\xe9")).toThrow("--encoding");
});

test("rows give their text back, and do not depend on where the stream is cut", () => {
  const texts = fc.string({ unit: fc.constantFrom(...'a,,""  \r\n'), maxLength: 40, size: "max" });
  fc.assert(
    fc.property(texts, fc.nat(40), (text, cut) => {
      const { rows } = rowsOf(text, ",", true);
      expect(rows.map(({ cells, end }) => cells.join(",") + end).join("")).toBe(text);
      const first = rowsOf(text.slice(0, cut), ",", false);
      expect([...first.rows, ...rowsOf(text.slice(first.length), ",", true).rows]).toEqual(rows);
    }),
    { numRuns: runs(2000) },
  );
});

describe("the layout", () => {
  const accepts = (text) => /^-?[\d.]+(,\d+)?$/.test(text);
  const layout = (text, columns, request = {}) =>
    layoutOf({ raw: UTF_8.encode(text), isWhole: true, encoding: UTF_8, accepts }, { columns, ...request });

  test.each([
    ["a name in another case and form", "a;Betra\u0308ge \n1;2\n", "BETRÄGE", ";", 1, 1],
    ["a name in the lines above", "Konto;1\nSaldo;5\nLimit;9\nTag;Text;Saldo\nx;y;1,5\n", "Saldo", ";", 4, 2],
    ["a title with a comma", "Report, March\n\nDay\tSum\n1\t2,5\n", "2", "\t", 3, 1],
    ["a title padded by a spreadsheet", "Report;;\nAccount;123;\nDay;Sum;Note\n1;2,5;\n", "2", ";", 3, 1],
    ["decimal commas and no header", "1,5;2,5\n3,5;4,5\n", "2", ";", 0, 1],
    ["decimal commas under a title with a comma", "Report, March\n1.1.24;2,5\n2.1.24;4,5\n", "2", ";", 1, 1],
    ["semicolons in a text", "tags,sum\na;b,1.5\nc;d,2\n", "2", ",", 1, 1],
    ["a bad first cell and no header", "2024-01-01,n/a\n2024-01-02,5\n", "2", ",", 0, 1],
    ["a sep= line", "sep=:\r\na:b\r\n1:2\r\n", "b", ":", 2, 1],
    ["a sep= line and no header", "sep=;\n1;2\n", "1", ";", 1, 0],
    ["a year as a name", "Name|2023|2024\nx|1|2\n", "2024", "|", 1, 2],
    ["one column by name", "Betrag\n1,5\n2,5\n", "Betrag", NO_DELIMITER, 1, 0],
    ["one column by number", "Betrag\n1,5\n2,5\n", "1", NO_DELIMITER, 1, 0],
    ["one column and no header", "1,5\n2\n3,25\n", "1", NO_DELIMITER, 0, 0],
    ["one column under a title", "Report, March\n\nSum\n1\n2\n", "1", NO_DELIMITER, 3, 0],
  ])("%s", (_, text, column, delimiter, rowsAbove, index) =>
    expect(layout(text, [column])).toMatchObject({ delimiter, rowsAbove, columns: [index] }),
  );

  test("a given header row and delimiter are taken", () =>
    expect(layout("a 2023\n1 2\n", ["2"], { headerRow: 1, delimiter: " " })).toMatchObject({
      rowsAbove: 1,
      columns: [1],
    }));

  test.each([
    ["Title\nDay;Sum\n1;2\n", "Total", 'There is no column "Total". The header seems to be "Day", "Sum".'],
    ["Day;Sum\n1;2\n", "3", 'There is no column "3"'],
    ["Day:Sum\n1:2\n", "Sum", "give --delimiter"],
    ["Sum,Sum\n1,2\n", "Sum", "The columns 1 and 2"],
    ["1,5\n2,5\n", "1", "one number or several cells"],
    ["", "Sum", "no rows"],
  ])("%j has no column %j", (text, column, message) => expect(() => layout(text, [column])).toThrow(message));
});
