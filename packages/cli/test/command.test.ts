import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { version } from "../package.json";
import { COMMAND, run } from "./run";

test.each([
  [["--locale", "de", "compact-long", "1500000"], "1,5 Millionen\n"],
  [[".0", "-1.25", "12345678901234567890.05", "-l", "de"], "-1,2\n12.345.678.901.234.567.890,0\n"],
  [["--pattern", "¤0.00", "--dialect=java", "--currency", "EUR", "2.675"], "€2.67\n"],
  [["--locale", "de", "--parse", "K", "1,5 Mio."], "1500000\n"],
  [["--parse", "--mode", "loose", "", "about 5"], "5\n"],
  [["--spellout", "--rule-set", "spellout-ordinal", "21"], "twenty-first\n"],
  [["--ordinal", "22"], "22nd\n"],
  [["--rule-set", "roman-upper", "--parse", "XIV"], "14\n"],
  [["--version"], `${version}\n`],
  [["--help"], expect.stringContaining("Usage: digitsmith")],
])("%j", (args, stdout) => expect(run(args)).toEqual({ stdout, stderr: "", status: 0 }));

test("a bad line is reported by its number, and the others are written", () => {
  expect(run([".0"], "\ufeff1\r\n\r\nx\r\n2")).toEqual({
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
])("--on-error %s", (action, stdout) =>
  expect(run(["--on-error", action, ".0"], "1\nx\n2\n")).toEqual({
    stdout,
    stderr: expect.stringMatching(/^digitsmith: line 2: .*\n$/),
    status: 1,
  }),
);

test("lines are read in Windows-1252, and in the quotes that a spreadsheet adds", () => {
  const lines = Buffer.from('1.234,50\xa0\x80\r\n"2,50 \x80"\r\n', "latin1");
  expect(run(["-l", "de", "--parse", "currency/EUR"], lines)).toEqual({
    stdout: "1234.5\n2.5\n",
    stderr: "",
    status: 0,
  });
});

test("another code page is read when it is named, and is not read around", () => {
  const fiveMillion = Buffer.from("5 \xec\xeb\xed\n", "latin1");
  const args = ["-l", "ru", "--parse", "--mode", "loose", "K"];
  expect(run(args, fiveMillion)).toEqual({ stdout: "", stderr: expect.stringContaining("--encoding"), status: 1 });
  expect(run([...args, "--encoding", "windows-1251"], fiveMillion).stdout).toBe("5000000\n");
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
])("the message for %j speaks of flags", (args, input, message) => expect(run(args, input).stderr).toMatch(message));

test.each([
  [[]],
  [["--bogus"]],
  [["--locale"]],
  [["--locale", "xx", "K", "1"]],
  [["compact-shrot", "1"]],
  [["--dialect", "java", "K"]],
  [["--spellout", "--ordinal"]],
  [["--on-error", "ignore", ""]],
  [["--encoding", "klingon", ""]],
  [["--delimiter", ";", ""]],
  [["--keep-zeros", ""]],
  [["--parse", "--compact", "--no-compact"]],
  [["--column", "0", ""]],
  [["--column", "1", "--delimiter", "ab", ""]],
])("the arguments %j are refused", (args) =>
  expect(run(args)).toEqual({ stdout: "", stderr: expect.stringMatching(/^digitsmith: .*\n$/), status: 2 }),
);

test("the mark that ends a DOS file is no value", () =>
  expect(run(["--column", "a", ".0"], "a,b\r\n1,2\r\n\x1a")).toEqual({
    stdout: "a,b\r\n1.0,2\r\n\x1a",
    stderr: "",
    status: 0,
  }));

const withFullDisk = existsSync("/dev/full") ? test : test.skip;

withFullDisk("a full disk gives one line", () => {
  const full = openSync("/dev/full", "w");
  const { stderr, status } = spawnSync(process.execPath, [COMMAND, "", "1"], {
    stdio: ["ignore", full, "pipe"],
    encoding: "utf8",
  });
  closeSync(full);
  expect([stderr, status]).toEqual(["digitsmith: Cannot write the output: no space left on device.\n", 3]);
});

test("a closed pipe gives one line, and is no failure", async () => {
  const child = spawn(process.execPath, [COMMAND, ""]);
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.stdout.destroy();
  child.stdin.end("1\n");
  const [status] = await once(child, "close");
  expect([stderr, status]).toEqual(["digitsmith: The output was closed before its end.\n", 0]);
});
