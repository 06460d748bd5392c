import { run } from "./run";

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
])("in %s, only the column's values change", async (_, bytesOf) => {
  const input = bytesOf(table(["1.5", "2"], "1234.5"));
  const stdout = bytesOf(table(["€1.50", "€2.00"], '"€1,234.50"')).toString("latin1");
  expect(await run(["--column", "Sum", "currency/EUR"], input, "latin1")).toEqual({ stdout, stderr: "", status: 0 });
});

test("several columns are parsed, by name and by number, past a repeated header and a note", async () => {
  const input = "a;b;c\n1.000;2,5;3,5\na;b;c\n4;5;6,5\nEnde\n";
  expect(await run(["-l", "de", "--parse", "--column", "c", "--column", "2"], input)).toEqual({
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
])("a bad cell with %j", async (args, stdout) =>
  expect(await run([...args, "--column", "a", "--column", "b", ".0"], "a,b\n1,x\n2,3\n")).toEqual({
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
])("the row %j stays as it was", async (row, message) =>
  expect(await run(["--column", "b", ".0"], `a,b,c\n${row}\n"x",2,y\nx,3,y\n`)).toEqual({
    stdout: `a,b,c\n${row}\n"x",2.0,y\nx,3.0,y\n`,
    stderr: expect.stringMatching(message),
    status: 1,
  }),
);

test("2.500 is not taken for 2.5 in a column of decimal commas", async () => {
  const input = "a;b\nx;2.500\ny;1.200,75\n";
  expect(await run(["--column", "b", ".0"], input)).toEqual({
    stdout: input,
    stderr: expect.stringContaining('"2.500" could be two numbers'),
    status: 1,
  });
});

test.each([
  ["Caf\xe9", "currency/INR", "windows-1252"],
  ["\xcc\xee\xf1\xea\xe2\xe0", "currency/EUR", "an unknown code page"],
])("a result that the encoding of %j lacks is a bad cell", async (text, skeleton, name) => {
  const input = `a,b\n${text},5\n`;
  expect(await run(["--column", "b", skeleton], Buffer.from(input, "latin1"), "latin1")).toEqual({
    stdout: input,
    stderr: expect.stringContaining(`cannot be written in ${name}`),
    status: 1,
  });
});

test("a file of many chunks keeps its rows and their numbers", async () => {
  const file = (value) => `a;b\r\n${`"é\r\n";${value}\r\n`.repeat(12_000)}x;y\r\n`;
  const { stdout, stderr } = await run(["--column", "b", ".0"], file("1"));
  expect(stdout === file("1.0")).toBe(true);
  expect(stderr).toMatch(/^digitsmith: row 12002, /);
});

test("a missing file is named", async () =>
  expect(await run(["--parse", "--column", "b", "missing.csv"])).toEqual({
    stdout: "",
    stderr: 'digitsmith: Cannot read "missing.csv": no such file or directory.\n',
    status: 3,
  }));

test.each([
  ["a quote", '0"', '5,"6"', '"5""","6"""'],
  ["the delimiter", "0','", '5,"6"', '"5,","6,"'],
  ["a line break", "0'\n'", '5,"6"', '"5\n","6\n"'],
])("a result with %s is one cell, whether or not the cell had quotes", async (_, pattern, row, expected) => {
  const args = ["--column", "a", "--column", "b", "--pattern", pattern];
  expect(await run(args, `a,b\n${row}\n`)).toEqual({ stdout: `a,b\n${expected}\n`, stderr: "", status: 0 });
});

test("a doubled quote in a cell is read as one", async () =>
  expect(
    (await run(["--parse", "--mode", "strict", "--column", "a", "--pattern", '0"'], 'a,b\n"5""",x\n')).stdout,
  ).toBe('a,b\n"5",x\n'));

test("a header that is taken for data is reported with the flag that names it", async () => {
  const { stderr } = await run(["--column", "1", ".0"], "Report\nAmount\n1\nx\n");
  expect(stderr).toMatch(/^.*row 2, .*give --header 2\.\n.*row 4, .*--parse\.\n$/);
});

describe("a later header", () => {
  const parse = (column, input) => run(["-l", "de", "--parse", "--column", column], input);

  test.each([
    ["Betrag", "Tag;Betrag\n1.1.;-1.200\n\nTag;Betrag;Karte\n3.1.;-2.500;Visa\n"],
    ["2", "Tag;Betrag\n1.1.;-1.200\n\nTag;Betrag;Karte\n3.1.;-2.500;Visa\n"],
    ["2", "Konto;1\n\nText;Betrag\nMiete;-1.200\nText;Betrag;Karte\nTee;-2.500;Visa\n"],
    ["Betrag", "Tag;Betrag\n1.1.;-1.200\n\nDatum;Karte;Betrag\n3.1.;4711;-2.500\n"],
    ["Betrag", "Tag;Betrag;Karte\n1.1.;-1.200;Visa\nTag;;Betrag\n3.1.;;-2.500\n"],
    ["Betrag", "Tag;Karte;Betrag\n1.1.;Visa;-1.200\n\nBetrag;Tag\n-2.500;3.1.\n"],
    ["2024", "Name;2024\nx;-1.200\nName;2024\ny;-2.500\n"],
  ])("with --column %s, every table of %j is converted", async (column, input) => {
    const stdout = input.replace("-1.200", "-1200").replace("-2.500", "-2500");
    expect(await parse(column, input)).toEqual({ stdout, stderr: "", status: 0 });
  });

  test.each([
    "1.1.;-1.200\n\nTag;Betrag;Karte\n3.1.;-2.500;Visa\n",
    "Text;Summe\nMiete;-1.200\n\nTag;Betrag;Karte\n3.1.;-2.500;Visa\n",
    "Miete;-1.200\nGeschenk;offen;folgt\nTee;-2.500\n",
    "Miete;-1.200\nSumme;offen;folgt\n",
  ])("the data above the words of %j is not passed over", async (input) =>
    expect(await parse("2", input)).toEqual({ stdout: "", stderr: expect.stringContaining("--header"), status: 2 }),
  );

  test("a row of words that only mentions the column is a bad row", async () =>
    expect(await parse("Betrag", "Text;Art;Betrag\nMiete;Betrag;offen\nTee;;2.500\n")).toMatchObject({
      stdout: "Text;Art;Betrag\nMiete;Betrag;offen\nTee;;2500\n",
      status: 1,
    }));
});

test.each(["1.5", "x\t1.5", "x,1.5"])("the lone cell %j is no note", async (row) =>
  expect(await run(["--column", "b", ".0"], `a;b\nx;1\ny;2\n${row}\n`)).toMatchObject({
    stderr: expect.stringContaining("row 4: It has 1 cell"),
    status: 1,
  }),
);

test.each(['"x\n=1+1"y,5', '"x\n=1+1,5\nz" y,5', '"x\r\n=1+1,"5', '"x\n=1+1,5', '"x\n+SUM(A1),5'])(
  "skip leaves out every line of %j",
  async (row) =>
    expect(await run(["--on-error", "skip", "--column", "b", ".0"], `a,b\nw,1\n${row}\nz,2\n`)).toMatchObject({
      stdout: "a,b\nw,1.0\nz,2.0\n",
      status: 1,
    }),
);

test.each([
  ["windows-1251", "\xd1\xf3\xec\xec\xe0;b\n1;2\n", "Сумма"],
  ["windows-1250", "\xc8\xe1stka;b\n1;2\n", "Částka"],
  ["shift_jis", "\x8b\xe0\x8az;b\n1;2\n", "金額"],
])("a header in %s points to --encoding", async (encoding, text, name) => {
  const [args, bytes] = [["--column", name, ""], Buffer.from(text, "latin1")];
  expect(await run(args, bytes)).toMatchObject({ stderr: expect.stringContaining("--encoding"), status: 2 });
  expect(await run([...args, "--encoding", encoding], bytes)).toMatchObject({ stderr: "", status: 0 });
});

test("a row that is many chunks long is one row", async () => {
  const file = (value) => `a,b\nx,${value}${",".repeat(300_000)}\nx,2\nx,3\n`;
  const { stdout, stderr } = await run(["--column", "b", ""], file("1"));
  expect([stdout === file("1"), stderr]).toEqual([true, expect.stringContaining("row 2: It has 300002 cells")]);
});
