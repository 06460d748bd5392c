import fc from "fast-check";
import { rowsOf } from "../src/csv/rows";
import { WINDOWS_1252, encodingNamed, unmarkedEncoding } from "../src/encodings";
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
    const input = await openInput(streamOf(chunks), { named: undefined, fallback: unmarkedEncoding(true) });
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
    { numRuns: 2000 },
  );
});
