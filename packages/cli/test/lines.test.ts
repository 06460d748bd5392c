import { marksShownBy } from "../src/other-marks";
import { run } from "./run";

test("a spreadsheet's empty cells after a lone column are no part of the value", async () =>
  expect(await run(["--parse"], '1234.5,\n"1,234.5",,\n,,\n1,234.5;;\n"";\n')).toEqual({
    stdout: "1234.5\n1234.5\n\n1234.5\n\n",
    stderr: "",
    status: 0,
  }));

test.each(["1,234,", "1;2;", '"1",2'])("the cells of %j are not joined, and none is dropped", async (line) =>
  expect(await run(["--parse"], line)).toMatchObject({ stdout: "", status: 1 }),
);

test.each([
  [[".0"], "2.500\n1.200,75\n"],
  [["--parse"], '"2,500"\n"1200,75"\n'],
  [["--parse", "-l", "de"], "1200.75\n2.500\n"],
])("with %j, no line of %j passes as another number", async (args, input) =>
  expect(await run(args, input)).toEqual({
    stdout: "",
    stderr: expect.stringContaining("could be two numbers"),
    status: 1,
  }),
);

test("one stray line does not put the decimal mark of the others in doubt", async () =>
  expect((await run([".0"], "2.500\n1,5\n3.25\n")).stdout).toBe("2.5\n3.2\n"));

test("a header points to --column", async () =>
  expect((await run([".0"], "Amount\n1\n")).stderr).toMatch(/For a CSV file, give --column\.\n$/));

test("a value that cannot be formatted is reported with the cause", async () => {
  const causes = {
    "#DIV/0!": "it is a spreadsheet's error",
    "n/a": "it has no digits",
    "１２": "its digits are not 0 to 9",
    "(0.25)": "its sign is not a - before the digits",
    "0.25-": "its sign is not a - before the digits",
    "\u22120.25": "its sign is not a - before the digits",
    "$2.5": "it has a currency or percent sign",
    "about 5": "it has letters",
    "1;2": "it has a delimiter",
    "1,000,000": "it has a comma",
    "1 234": "it has group marks",
    "1.000.000": "it has group marks",
  };
  const { stderr } = await run([""], Object.keys(causes).join("\n"));
  expect(stderr.match(/(?<= is not a number: )[^.]+/g)).toEqual(Object.values(causes));
});

test.each([
  [".", ["1.5", "0.125", "1234.567", "$1,234.50", "1,000,000", "12,34,567", "1’234.567", "1.25E+03"]],
  [",", ["1,5", "-0,125", "1.234,5 €", "1.000.000", "1\u00a0234,567", "EUR 15,40"]],
  [
    "",
    [
      "2.500",
      "(2,500)",
      "15.01.2024",
      "42",
      "n/a",
      "Rs.50",
      "",
      "Stand 31.12.",
      "31.12.",
      "Version 1.2",
      "§ 3.1",
      "12.30 Uhr",
    ],
  ],
])("cells that show the decimal mark %j", async (mark, cells) =>
  expect(cells.map((cell) => [...marksShownBy([cell], () => false).keys()].join())).toEqual(cells.map(() => mark)),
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
    [
      ["--parse", "unit/kilogram"],
      ["15,40 kg", "2,125 kg"],
    ],
    [[".0"], ["1.000.000", "2.125"]],
  ])("with %j, the last of %j is not read as another number", async (args, cells) =>
    expect(await run([...flags, ...args], inputOf(cells))).toMatchObject({
      stderr: expect.stringContaining(`"${cells[1]}" could be two numbers`),
      status: 1,
    }),
  );

  test.each(["Stand 31.12.", "31.12.", "Version 1.2", "12.30 Uhr"])(
    "%j casts no doubt on a German 1.250",
    async (title) =>
      expect((await run([...flags, "--parse", "-l", "de"], inputOf([title, "1.250"]))).stdout).toContain(
        outputOf("1250"),
      ),
  );

  test.each([
    [["--parse"], ["1,234.50", "2,125"], "2125"],
    [["--parse"], ["1,234.50", "2.125"], "2.125"],
    [["--parse", "-l", "de"], ["1.234,50", "2.125"], "2125"],
    [["--parse", "-l", "de-AT", "currency/EUR"], ["€ 15,40", "€ 2.125"], "2125"],
  ])("with %j, the last of %j is %s", async (args, cells, value) =>
    expect(await run([...flags, ...args], inputOf(cells))).toEqual({
      stdout: expect.stringContaining(outputOf(value)),
      stderr: "",
      status: 0,
    }),
  );
});
