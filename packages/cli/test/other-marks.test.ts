import { marksShownBy } from "../src/other-marks";
import { run } from "./run";

test.each([
  [".", ["1.5", "0.125", "1234.567", "$1,234.50", "1,000,000", "12,34,567", "1’234.567", "1.25E+03"]],
  [",", ["1,5", "-0,125", "1.234,5 €", "1.000.000", "1\u00a0234,567"]],
  ["", ["2.500", "(2,500)", "15.01.2024", "42", "n/a", "Rs.50", ""]],
])("cells that show the decimal mark %j", (mark, cells) =>
  expect(cells.map((cell) => [...marksShownBy([cell]).keys()].join())).toEqual(cells.map(() => mark)),
);

describe.each([
  ["a column", ["--column", "a"], (cells) => `a;b\n${cells.join(";x\n")};x\n`, (value) => `\n${value};x\n`],
  ["lines", [], (cells) => `\n${cells.join("\n")}\n`, (value) => `\n${value}\n`],
])("in %s", (_, flags, inputOf, outputOf) => {
  // The parser reads the first cell of most of these, so nothing else would be reported.
  test.each([
    [["--parse"], ["1.234,50", "2,125"]],
    [["--parse"], ["1.234,50", "2.125"]],
    [
      ["--parse", "-l", "de"],
      ["1,234.50", "2.125"],
    ],
    [
      ["--parse", "--decimal-mark", "either"],
      ["15,40", "2,125"],
    ],
    [[".0"], ["1.000.000", "2.125"]],
  ])("with %j, the last of %j is not read as another number", (args, cells) =>
    expect(run([...flags, ...args], inputOf(cells))).toMatchObject({
      stderr: expect.stringContaining(`"${cells[1]}" could be two numbers`),
      status: 1,
    }),
  );

  test.each([
    [["--parse"], ["1,234.50", "2,125"], "2125"],
    [["--parse"], ["1,234.50", "2.125"], "2.125"],
    [["--parse", "-l", "de"], ["1.234,50", "2.125"], "2125"],
    [["--parse", "-l", "de-AT", "currency/EUR"], ["€ 15,40", "€ 2.125"], "2125"],
  ])("with %j, the last of %j is %s", (args, cells, value) =>
    expect(run([...flags, ...args], inputOf(cells))).toEqual({
      stdout: expect.stringContaining(outputOf(value)),
      stderr: "",
      status: 0,
    }),
  );
});
