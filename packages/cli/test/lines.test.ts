import { run } from "./run";

test("a spreadsheet's empty cells after a lone column are no part of the value", () =>
  expect(run(["--parse"], '1234.5,\n"1,234.5",,\n,,\n1,234.5;;\n"";\n')).toEqual({
    stdout: "1234.5\n1234.5\n\n1234.5\n\n",
    stderr: "",
    status: 0,
  }));

test.each(["1,234,", "1;2;", '"1",2'])("the cells of %j are not joined, and none is dropped", (line) =>
  expect(run(["--parse"], line)).toMatchObject({ stdout: "", status: 1 }),
);

test.each([
  [[".0"], "2.500\n1.200,75\n"],
  [["--parse"], '"2,500"\n"1200,75"\n'],
  [["--parse", "-l", "de"], "1200.75\n2.500\n"],
])("with %j, no line of %j passes as another number", (args, input) =>
  expect(run(args, input)).toEqual({ stdout: "", stderr: expect.stringContaining("could be two numbers"), status: 1 }),
);

test("one stray line does not put the decimal mark of the others in doubt", () =>
  expect(run([".0"], "2.500\n1,5\n3.25\n").stdout).toBe("2.5\n3.2\n"));

test("a header points to --column", () =>
  expect(run([".0"], "Amount\n1\n").stderr).toMatch(/For a CSV file, give --column\.\n$/));

test("a value that cannot be formatted is reported with the cause", () => {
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
  const { stderr } = run([""], Object.keys(causes).join("\n"));
  expect(stderr.match(/(?<= is not a number: )[^.]+/g)).toEqual(Object.values(causes));
});
