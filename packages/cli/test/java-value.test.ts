import { javaValueOf } from "../src/java-value";

test.each(["2.675", " 2.6750 ", "+2.675e0", "-0", "0.30000000000000004", "6.5e17", "NaN", "-Infinity"])(
  "%j is a double",
  (text) => expect(javaValueOf(text)).toBe(Number(text)),
);

test.each(["2.67500000000000000001", "9007199254740993", "1e400", "1e-400", "", "0x10", "1,5"])(
  "%j stays a text",
  (text) => expect(javaValueOf(text)).toBe(text),
);
