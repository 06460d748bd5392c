import { layoutOf } from "../src/csv/layout";
import { NO_DELIMITER } from "../src/csv/rows";
import { UTF_8 } from "../src/encodings";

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
