// ECMA-402's functions are built in: no change to a prototype reaches them, and they leave RegExp.$1 alone.
import { PLURAL_CATEGORIES } from "@digitsmith/base";
import fc from "fast-check";
import { isolated } from "../src/isolated";
import { bundle, openPage } from "./bundle";

const LOCALES = ["en", "de-CH", "ar-EG", "ja", "sw"];
const page = bundle(
  `import { install } from "@digitsmith/intl"; install(); globalThis.install = install;
  ${LOCALES.map((locale) => `import "@digitsmith/intl/locale/${locale}";`).join("")}`,
);
/** Every property that the page's code reads after a dot, and the indices of its lists. */
const NAMES = [
  ...new Set([...page.match(/(?<=[\w)\]?]\.)[a-z]\w*/g), ...PLURAL_CATEGORIES, ...Array(60).keys()].map(String)),
];

const OPTIONS = [
  {},
  { style: "percent", signDisplay: "always", numberingSystem: "thai" },
  { style: "currency", currency: "USD", currencySign: "accounting", currencyDisplay: "code" },
  { style: "currency", currency: "KWD", currencyDisplay: "name", notation: "compact" },
  { style: "currency", currency: "CHF", roundingIncrement: 5 },
  { style: "unit", unit: "meter-per-day", unitDisplay: "long", maximumSignificantDigits: 3 },
  { notation: "compact", compactDisplay: "long" },
  { notation: "engineering", useGrouping: false },
  { minimumFractionDigits: 60 },
];

/** Runs in the page, and must itself be proof against what `tamper` does there. */
function exercise(locales, optionsList, stride, tamper, names) {
  const values = [
    0,
    1,
    2,
    -1234.5,
    1.005,
    2e6,
    1e21,
    NaN,
    -Infinity,
    12n,
    "12.50",
    " 1e3",
    "0x1f",
    `1.${"0".repeat(999)}1`,
  ];
  const statics = () =>
    `${RegExp.input} ${RegExp["$`"]} ${RegExp["$&"]} ${RegExp["$'"]} ${RegExp.$1} ${RegExp.$2} ${RegExp["$+"]}`;
  const undo = globalThis.eval(tamper)(names);
  let log = "";
  function note(call) {
    try {
      const result = call();
      if (typeof result === "string") log += result;
      else for (let at = 0; at < result.length; at++) log += `${result[at].type}:${result[at].value};`;
    } catch (error) {
      log += `${error.name} ${error.message}`;
    }
    if (statics() !== "a 12-34 b a  12-34  b 12 34 34") log += " CHANGED";
    log += "\n";
  }
  /(\d+)-(\d+)/.test("a 12-34 b");
  for (let l = 0; l < locales.length; l++) {
    note(() => Intl.NumberFormat.supportedLocalesOf(["xx", locales[l]])[0]);
    for (let o = 0; o < optionsList.length; o++) {
      const create = () => new Intl.NumberFormat([locales[l]], Object.setPrototypeOf(optionsList[o], null));
      note(() => create().resolvedOptions().locale);
      for (let v = o % stride; v < values.length; v += stride) {
        const value = values[v];
        // The second time, the fast path has learnt the wording.
        for (let time = 0; time < 2; time++) {
          note(() => create().format(value));
          note(() => create().formatToParts(value));
          note(() => create().formatRange(1, value));
          note(() => create().formatRangeToParts(value, 1));
        }
      }
    }
    note(() => new Intl.NumberFormat("en", { __proto__: null, style: "precent" }));
    note(() => new Intl.NumberFormat("en_US"));
    note(() => (5.5).toLocaleString(locales[l]) + 5n.toLocaleString(locales[l]));
  }
  note(() => String(globalThis.install()()));
  undo();
  return log;
}

const TAMPERINGS = {
  "throwing accessors on Object.prototype": (names) => {
    const added = names.filter((name) => !(name in {}));
    const refuse = () => {
      throw new Error("A prototype was reached.");
    };
    for (const name of added)
      Object.defineProperty(Object.prototype, name, { __proto__: null, get: refuse, set: refuse, configurable: true });
    return () => added.forEach((name) => Reflect.deleteProperty(Object.prototype, name));
  },
  "values on Object.prototype": (names) => {
    const added = names.filter((name) => !(name in {}));
    for (const name of added) Object.prototype[name] = 7;
    return () => added.forEach((name) => Reflect.deleteProperty(Object.prototype, name));
  },
  "other methods and elements on Array.prototype": () => {
    const keys = [0, 1, 2, ...Reflect.ownKeys(Array.prototype).filter((key) => typeof [][key] === "function")];
    for (let at = 0; at < keys.length; at++) {
      const get = () => () => "wrong";
      Object.defineProperty(Array.prototype, keys[at], { get, set() {}, configurable: true });
    }
    return () => {};
  },
};

const NO_TAMPERING = () => () => {};
const logOf = (locales, stride, tamper) => openPage(page)(exercise, locales, OPTIONS, stride, `(${tamper})`, NAMES);

test("no call changes RegExp.$1 and its kin", () => {
  const log = logOf(LOCALES, 1, NO_TAMPERING);
  expect(log).toContain("-1,234.5\n");
  expect(log).not.toContain("CHANGED");
});

// Setting hundreds of properties aside is slow, so each format gets only some of the values.
test.each(Object.keys(TAMPERINGS))("%s change nothing", (name) => {
  expect(logOf(["ar-EG"], 7, TAMPERINGS[name])).toBe(logOf(["ar-EG"], 7, NO_TAMPERING));
});

test("a program's changes are back after a call, in their order", () => {
  const afterwards = openPage(page)(() => {
    const push = () => {};
    Object.assign(Object.prototype, { first: 1, second: 2 });
    Array.prototype.push = push;
    delete Array.prototype.map;
    (1).toLocaleString("ja");
    return [Object.keys(Object.prototype), [].push === push, "map" in []];
  });
  expect(afterwards).toEqual([["first", "second"], true, false]);
});

test("any match is restored, whatever its groups and wherever they lie", () => {
  const names = [..."_`&'+123456789"].map((sign) => `$${sign}`);
  const patterns = [
    /(a+)(x)?(b*)/,
    /(?<=(.a.))b(?=(..))/s,
    /(?<=(?=(...)).)b/s,
    /(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)/su,
    /$/,
  ];
  const subjects = fc.string({ unit: fc.constantFrom("a", "b", "\n", "😀"), maxLength: 20 });
  fc.assert(
    fc.property(fc.constantFrom(...patterns), subjects, fc.boolean(), (pattern, subject, setsInput) => {
      pattern.test(subject);
      if (setsInput) RegExp.input = "another text";
      const before = names.map((name) => RegExp[name]);
      isolated(() => /(o)(t)her/.test("other"));
      expect(names.map((name) => RegExp[name])).toEqual(before);
    }),
    { numRuns: 500 },
  );
});
