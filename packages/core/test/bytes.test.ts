// UTF-8 in both directions, against Node's own.
import assert from "node:assert/strict";
import { NumberFormatter } from "@digitsmith/core";
import fc from "fast-check";
import { runs } from "../../../tools/sweep";
import { decode } from "../../parser/src/bytes";

test.each([
  ["bare ASCII", "group-off"],
  ["ASCII", ""],
  ["two bytes a digit", "group-off numbering-system/arab"],
  ["three bytes a digit", "group-off numbering-system/deva"],
  ["four bytes a digit", "group-off numbering-system/adlm"],
  ["a symbol of three bytes", "currency/EUR"],
])("a text in %s fits a target of its length, and every shorter one is refused untouched", (_, skeleton) => {
  const formatter = NumberFormatter.forSkeleton(skeleton).locale("en");
  for (const value of [1234567, 7654321, "7654321", 1e70]) {
    const bytes = Buffer.from(`??${formatter.format(value)}`);
    const target = Buffer.alloc(bytes.length, "?");
    for (let length = 2; length < bytes.length; length++)
      assert.throws(() => formatter.formatInto(value, target.subarray(0, length), 2), { code: "BUFFER_TOO_SMALL" });
    expect(target.toString()).toBe("?".repeat(bytes.length));
    expect(formatter.formatInto(value, target, 2)).toBe(bytes.length);
    expect(target).toEqual(bytes);
  }
});

test("bytes are decoded as far as they are UTF-8, and no further", () => {
  // The bytes at which the ranges of well-formed sequences begin and end.
  const leads = fc.constantFrom(0x35, 0x80, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xf8);
  const trails = fc.array(fc.constantFrom(0x35, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0), { maxLength: 4 });
  const upToFault = (text) => text.replace(/\ufffd.*/s, "\ufffd");
  fc.assert(
    fc.property(leads, trails, (lead, rest) => {
      const bytes = Buffer.of(lead, ...rest);
      assert.equal(upToFault(decode(bytes, 0, bytes.length)), upToFault(bytes.toString()));
    }),
    { numRuns: runs(3000) },
  );
});
