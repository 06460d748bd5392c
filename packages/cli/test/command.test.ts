import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { version } from "../package.json";
import { linesOf } from "../src/lines";

function run(args, input = "") {
  const { stdout, stderr, status } = spawnSync(process.execPath, [join(__dirname, "../dist/digitsmith.js"), ...args], {
    input,
    encoding: "utf8",
  });
  return { stdout, stderr, status };
}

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

test("a legacy encoding is refused, not read around", () => {
  const result = run(["--parse", "--mode", "loose"], Buffer.from("\x965\n", "latin1"));
  expect(result).toEqual({ stdout: "", stderr: expect.stringContaining("UTF-8"), status: 1 });
});

test.each([
  [[]],
  [["--bogus"]],
  [["--locale"]],
  [["--locale", "xx", "K", "1"]],
  [["compact-shrot", "1"]],
  [["--dialect", "java", "K"]],
  [["--spellout", "--ordinal"]],
])("the arguments %j are refused", (args) =>
  expect(run(args)).toEqual({ stdout: "", stderr: expect.stringMatching(/^digitsmith: .*\n$/), status: 2 }),
);

const TEXT = "1\u202f234 €\r\n\r5\n6";

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(TEXT, "utf16le")],
])("%s is read, however it is cut into chunks", async (_, bytes) => {
  for (const chunks of [[bytes], [...bytes].map((byte) => Buffer.of(byte))]) {
    const lines = [];
    for await (const batch of linesOf(chunks)) lines.push(...batch);
    expect(lines).toEqual(["1\u202f234 €", "", "5", "6"]);
  }
});
