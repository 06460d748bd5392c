import { javaValueOf } from "../src/java-value";
import { version } from "../package.json";
import { run } from "./run";

test.each([
  [["--locale", "de", "compact-long", "1500000"], "1,5 Millionen\n"],
  [[".0", "-1.25", "12345678901234567890.05", "-l", "de"], "-1,2\n12.345.678.901.234.567.890,0\n"],
  [["--pattern", "¤0.00", "--dialect=java", "--currency", "EUR", "2.675"], "€2.67\n"],
  [["--locale", "de", "--parse", "K", "1,5 Mio."], "1500000\n"],
  [["--parse", "--mode", "loose", "", "about 5"], "5\n"],
  [["--spellout", "--rule-set", "spellout-ordinal", "21"], "twenty-first\n"],
  [["-l", "de", "--spreadsheet", "#,##0.00;[Red](#,##0.00)", "1.005", "-1234.5"], "1,01\n(1.234,50)\n"],
  [["--printf", "%.2f °C", "2.675", "2.67500000000000000001"], "2.67 °C\n2.68 °C\n"],
  [["--printf", "%#x", "9007199254740993"], "0x20000000000001\n"],
  [["--parse", "--printf", "%.1f °C", "-21.5 °C"], "-21.5\n"],
  [["--ordinal", "22"], "22nd\n"],
  [["--rule-set", "roman-upper", "--parse", "XIV"], "14\n"],
  [["--version"], `${version}\n`],
  [["--help"], expect.stringContaining("Usage: digitsmith")],
])("%j", async (args, stdout) => expect(await run(args)).toEqual({ stdout, stderr: "", status: 0 }));

test.each([
  ["--spreadsheet", "#,##0.0"],
  ["--printf", "%'.1f"],
])("%s converts a column, and names the cause of a bad cell", async (...flag) =>
  expect(await run([...flag, "--column", "b"], "a,b\nx,1234.5\ny,$5\n")).toEqual({
    stdout: 'a,b\nx,"1,234.5"\ny,$5\n',
    stderr: expect.stringContaining("it has a currency"),
    status: 1,
  }),
);

test("a bad line is reported by its number, and the others are written", async () => {
  expect(await run([".0"], "\ufeff1\r\n\r\nx\r\n2")).toEqual({
    stdout: "1.0\n\n2.0\n",
    stderr: expect.stringMatching(/^digitsmith: line 3: "x"/),
    status: 1,
  });
});

test.each([
  ["skip", "1.0\n2.0\n"],
  ["blank", "1.0\n\n2.0\n"],
  ["keep", "1.0\nx\n2.0\n"],
  ["stop", "1.0\n"],
])("--on-error %s", async (action, stdout) =>
  expect(await run(["--on-error", action, ".0"], "1\nx\n2\n")).toEqual({
    stdout,
    stderr: expect.stringMatching(/^digitsmith: line 2: .*\n$/),
    status: 1,
  }),
);

test("lines are read in Windows-1252, and in the quotes that a spreadsheet adds", async () => {
  const lines = Buffer.from('1.234,50\xa0\x80\r\n"2,50 \x80"\r\n', "latin1");
  expect(await run(["-l", "de", "--parse", "currency/EUR"], lines)).toEqual({
    stdout: "1234.5\n2.5\n",
    stderr: "",
    status: 0,
  });
});

test("another code page is read when it is named, and is not read around", async () => {
  const fiveMillion = Buffer.from("5 \xec\xeb\xed\n", "latin1");
  const args = ["-l", "ru", "--parse", "--mode", "loose", "K"];
  expect(await run(args, fiveMillion)).toEqual({
    stdout: "",
    stderr: expect.stringContaining("--encoding"),
    status: 1,
  });
  expect((await run([...args, "--encoding", "windows-1251"], fiveMillion)).stdout).toBe("5000000\n");
});

test.each([
  [["", "1,5"], "", /read localized text with --parse\.\n$/],
  [[""], "Date;Amount\n", /For a CSV file, give --column\.\n$/],
  [[""], "PK\x03\x04", /workbook.*Save it as CSV/],
  [["-l", "xx", "", "1"], "", /Choose another --locale\.\n$/],
  [["--spellout", "-l", "yo", "1"], "", /^digitsmith: .*Choose another --locale\.\n$/],
  [["--pattern", "0", "--dialect", "c", "1"], "", /^digitsmith: --dialect must be/],
  [["currency/USD per-measure-unit/duration-hour", "1"], "", /in a --pattern\.\n$/],
  [["usage/road", "1"], "", /such as unit\/meter\.\n$/],
  [["--parse", "--mode", "lax"], "", /: --mode must be one of/],
  [["--parse", "--decimal-mark", ","], "", /: --decimal-mark must be one of/],
  [["--parse", "--negative", "1"], "", /: --negative must be/],
  [["--parse", "--min", "2", "--max", "1"], "", /: --max must be at least --min/],
])("the message for %j speaks of flags", async (args, input, message) =>
  expect((await run(args, input)).stderr).toMatch(message),
);

test.each([
  [[]],
  [["--bogus"]],
  [["--locale"]],
  [["--locale", "xx", "K", "1"]],
  [["compact-shrot", "1"]],
  [["--dialect", "java", "K"]],
  [["--spellout", "--ordinal"]],
  [["--pattern", "0", "--printf", "%d"]],
  [["--spreadsheet", "0", "--rule-set", "roman-upper"]],
  [["--spreadsheet", "0", "--parse"]],
  [["--spreadsheet", "yyyy-mm-dd"]],
  [["--printf", "%s"]],
  [["--on-error", "ignore", ""]],
  [["--encoding", "klingon", ""]],
  [["--delimiter", ";", ""]],
  [["--keep-zeros", ""]],
  [["--parse", "--compact", "--no-compact"]],
  [["--column", "0", ""]],
  [["--column", "1", "--delimiter", "ab", ""]],
])("the arguments %j are refused", async (args) =>
  expect(await run(args)).toEqual({ stdout: "", stderr: expect.stringMatching(/^digitsmith: .*\n$/), status: 2 }),
);

test("the mark that ends a DOS file is no value", async () =>
  expect(await run(["--column", "a", ".0"], "a,b\r\n1,2\r\n\x1a")).toEqual({
    stdout: "a,b\r\n1.0,2\r\n\x1a",
    stderr: "",
    status: 0,
  }));

test.each([
  [["--decimal-mark", "either", "", "15,40"], "15.4"],
  [["--negative", "DR", "--negative", "▲", "--positive", "CR", "", "5 DR", "▲7", "1CR"], "-5\n-7\n1"],
  [["--compact", "currency/USD", "$1.5M"], "1500000"],
  [["--alias", "bucks", "currency/USD", "5 bucks"], "5"],
  [["--keep-zeros", "", "1,234.500"], "1234.500"],
  [["--mode", "strict", "--exponent", "", "1E3"], "1000"],
  [["--round", "--max", "1.2", ".0", "1.24"], "1.2"],
])("--parse %j", async (args, lines) =>
  expect(await run(["--parse", ...args])).toEqual({ stdout: `${lines}\n`, stderr: "", status: 0 }),
);

test.each([
  [["", "15,40"], "--decimal-mark either would read it."],
  [["", "5 DR"], "--negative DR would read it."],
  [["", "1.5M"], "--compact would read it."],
  [["--no-exponent", "", "1e5"], "--exponent would read it."],
  [["currency/USD", "€5"], "Name that currency in the skeleton"],
  [["--case-sensitive", "unit/kilogram", "5 KG"], "Leaving out --case-sensitive would read it."],
  [["--with-decimal-mark", "", "5"], "Cannot read"],
  [["--without-decimal-mark", "", "5.0"], "Cannot read"],
  [["--integer-only", "", "5.5"], "whole"],
])("--parse %j is refused", async (args, advice) =>
  expect(await run(["--parse", ...args])).toEqual({ stdout: "", stderr: expect.stringContaining(advice), status: 1 }),
);

describe("in the java dialect", () => {
  test.each(["2.675", " 2.6750 ", "+2.675e0", "-0", "0.30000000000000004", "6.5e17", "NaN", "-Infinity"])(
    "%j is a double",
    async (text) => expect(javaValueOf(text)).toBe(Number(text)),
  );

  test.each(["2.67500000000000000001", "9007199254740993", "1e400", "1e-400", "", "0x10", "1,5"])(
    "%j stays a text",
    async (text) => expect(javaValueOf(text)).toBe(text),
  );
});
