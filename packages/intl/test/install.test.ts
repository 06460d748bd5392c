import { NumberFormat, install } from "@digitsmith/intl";

const builtIns = () => [
  Object.getOwnPropertyDescriptor(Intl, "NumberFormat"),
  ...[Number, BigInt].map(({ prototype }) => Object.getOwnPropertyDescriptor(prototype, "toLocaleString")),
];
const ORIGINALS = builtIns();

afterEach(() => expect(builtIns()).toEqual(ORIGINALS));

test("it replaces the constructor and toLocaleString, until it is undone", () => {
  const undo = install({ defaultLocale: ["xx", "de-CH-u-nu-arab"] });
  expect(Intl.NumberFormat).toBe(NumberFormat);
  expect(new NumberFormat("xx").resolvedOptions().locale).toBe("de-CH");
  expect([(1234.5).toLocaleString(), 1000n.toLocaleString("de"), [0.5].toLocaleString("en", { style: "percent" })]) //
    .toEqual(["1'234.5", "1.000", "50%"]);
  expect(() => Number.prototype.toLocaleString.call("5")).toThrow(TypeError);
  undo();
  expect(new NumberFormat().resolvedOptions().locale).toBe("en");
});

test("calls can be undone in any order, and twice", () => {
  const [german, french, plain] = [install({ defaultLocale: "de" }), install({ defaultLocale: "fr" }), install()];
  german();
  german();
  expect(new Intl.NumberFormat().resolvedOptions().locale).toBe("fr");
  french();
  expect([Intl.NumberFormat, (0.5).toLocaleString()]).toEqual([NumberFormat, "0.5"]);
  plain();
});

test("it makes an Intl where there is none, and takes it away again", () => {
  const { Intl: builtIn } = globalThis;
  delete globalThis.Intl;
  try {
    const undo = install();
    expect([String(Intl), new Intl.NumberFormat({ length: 1, 0: "de" }).format(0.5)]).toEqual(["[object Intl]", "0,5"]);
    undo();
    expect(typeof Intl).toBe("undefined");
  } finally {
    globalThis.Intl = builtIn;
  }
});

test("faulty options are refused before anything is replaced", () => {
  expect(() => install({ defaultLocale: "xx" })).toFailWith("MISSING_LOCALE_DATA");
  expect(() => install({ defaultLocale: "de_DE" })).toThrow(RangeError);
  expect(() => install({ locale: "de" })).toFailWith("INVALID_ARGUMENT");
  expect(() => install("de")).toFailWith("INVALID_ARGUMENT");
});
