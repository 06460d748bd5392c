import { spawn } from "node:child_process";
import { once } from "node:events";
import { COMMAND, run } from "./run";

const table = (first, second) =>
  `Konto Müller\r\n\r\nText,Sum,Note\r"a ""b""\nc", ${first[0]}\t,5" disk\n,,\r\n"x" ,"${first[1]}",\n€,${second}`;
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", (text) => utf16(`\ufeff${text}`)],
  ["UTF-16BE", (text) => utf16(`\ufeff${text}`).swap16()],
  ["UTF-16 with no mark", utf16],
  ["Windows-1252", (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1")],
])("in %s, only the column's values change", (_, bytesOf) => {
  const input = bytesOf(table(["1.5", "2"], "1234.5"));
  const stdout = bytesOf(table(["€1.50", "€2.00"], '"€1,234.50"')).toString("latin1");
  expect(run(["--column", "Sum", "currency/EUR"], input, "latin1")).toEqual({ stdout, stderr: "", status: 0 });
});

test("several columns are parsed, by name and by number, past a repeated header and a note", () => {
  const input = "a;b;c\n1.000;2,5;3,5\na;b;c\n4;5;6,5\nEnde\n";
  expect(run(["-l", "de", "--parse", "--column", "c", "--column", "2"], input)).toEqual({
    stdout: "a;b;c\n1.000;2.5;3.5\na;b;c\n4;5;6.5\nEnde\n",
    stderr: "",
    status: 0,
  });
});

test.each([
  [[], "a,b\n1.0,x\n2.0,3.0\n"],
  [["--on-error", "blank"], "a,b\n1.0,\n2.0,3.0\n"],
  [["--on-error", "skip"], "a,b\n2.0,3.0\n"],
  [["--on-error", "stop"], "a,b\n"],
])("a bad cell with %j", (args, stdout) =>
  expect(run([...args, "--column", "a", "--column", "b", ".0"], "a,b\n1,x\n2,3\n")).toEqual({
    stdout,
    stderr: expect.stringMatching(/^digitsmith: row 2, column "b": "x" .*\n$/),
    status: 1,
  }),
);

test.each([
  ["x,1,234.5,y", /row 2: It has 4 cells, and the header has 3/],
  ["x,1,234.5,", /row 2: It has 4 cells/],
  ["x;1;y", /row 2: .*another delimiter/],
  ['"x,1,y', /row 2: A quote is not closed/],
])("the row %j stays as it was", (row, message) =>
  expect(run(["--column", "b", ".0"], `a,b,c\n${row}\n"x",2,y\nx,3,y\n`)).toEqual({
    stdout: `a,b,c\n${row}\n"x",2.0,y\nx,3.0,y\n`,
    stderr: expect.stringMatching(message),
    status: 1,
  }),
);

test("2.500 is not taken for 2.5 in a column of decimal commas", () => {
  const input = "a;b\nx;2.500\ny;1.200,75\n";
  expect(run(["--column", "b", ".0"], input)).toEqual({
    stdout: input,
    stderr: expect.stringContaining('"2.500" could be two numbers'),
    status: 1,
  });
});

test.each([
  ["Caf\xe9", "currency/INR", "windows-1252"],
  ["\xcc\xee\xf1\xea\xe2\xe0", "currency/EUR", "an unknown code page"],
])("a result that the encoding of %j lacks is a bad cell", (text, skeleton, name) => {
  const input = `a,b\n${text},5\n`;
  expect(run(["--column", "b", skeleton], Buffer.from(input, "latin1"), "latin1")).toEqual({
    stdout: input,
    stderr: expect.stringContaining(`cannot be written in ${name}`),
    status: 1,
  });
});

test("a file of many chunks keeps its rows and their numbers", () => {
  const file = (value) => `a;b\r\n${`"é\r\n";${value}\r\n`.repeat(30_000)}x;y\r\n`;
  const { stdout, stderr } = run(["--column", "b", ".0"], file("1"));
  expect(stdout === file("1.0")).toBe(true);
  expect(stderr).toMatch(/^digitsmith: row 30002, /);
});

test("a missing file is named", () =>
  expect(run(["--parse", "--column", "b", "missing.csv"])).toEqual({
    stdout: "",
    stderr: 'digitsmith: Cannot read "missing.csv": no such file or directory.\n',
    status: 3,
  }));

test("results come while the input is open, and a stop does not wait for its end", async () => {
  const child = spawn(process.execPath, [COMMAND, "--column", "b", "--on-error", "stop", ".0"]);
  child.stdin.write("a,b\n1,2\n");
  expect(String(await once(child.stdout, "data"))).toBe("a,b\n1,2.0\n");
  child.stdin.write("3,x\n");
  expect(await once(child, "exit")).toEqual([1, null]);
});

test.each([
  ["a quote", '0"', '5,"6"', '"5""","6"""'],
  ["the delimiter", "0','", '5,"6"', '"5,","6,"'],
  ["a line break", "0'\n'", '5,"6"', '"5\n","6\n"'],
])("a result with %s is one cell, whether or not the cell had quotes", (_, pattern, row, expected) => {
  const args = ["--column", "a", "--column", "b", "--pattern", pattern];
  expect(run(args, `a,b\n${row}\n`)).toEqual({ stdout: `a,b\n${expected}\n`, stderr: "", status: 0 });
});

test("a doubled quote in a cell is read as one", () =>
  expect(run(["--parse", "--mode", "strict", "--column", "a", "--pattern", '0"'], 'a,b\n"5""",x\n').stdout).toBe(
    'a,b\n"5",x\n',
  ));

test("a header that is taken for data is reported with the flag that names it", () => {
  const { stderr } = run(["--column", "1", ".0"], "Report\nAmount\n1\nx\n");
  expect(stderr).toMatch(/^.*row 2, .*give --header 2\.\n.*row 4, .*--parse\.\n$/);
});
