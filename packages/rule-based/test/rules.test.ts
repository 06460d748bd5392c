import { RuleBasedFormatter, createOrdinal, createSpellout } from "@digitsmith/rule-based";
import fc from "fast-check";
import { localesWithWords } from "./locales";

const en = RuleBasedFormatter.spellout("en");

// The texts are ICU 78's.
test.each([
  ["en", "spellout", "spellout-numbering", -1234.05, "minus one thousand two hundred thirty-four point zero five"],
  ["en", "spellout", "spellout-numbering-year", 1905, "nineteen oh-five"],
  ["en", "spellout", "spellout-ordinal-verbose", 1001, "one thousand and first"],
  ["en-IN", "spellout", "spellout-cardinal", 12300000, "one crore twenty-three lakh"],
  ["de-CH", "spellout", "spellout-cardinal-feminine", 31, "ein\u00adund\u00addreissig"],
  ["fr-BE", "spellout", "spellout-numbering", 97, "nonante-sept"],
  ["ru", "spellout", "spellout-cardinal-masculine", 22000, "двадцать две тысячи"],
  ["ru", "spellout", "spellout-cardinal-masculine", 2.05, "две целых пять сотых"],
  ["pl", "spellout", "spellout-numbering", 5000, "pięć tysięcy"],
  ["zh", "spellout", "spellout-cardinal", 100010.25, "十万零一十点二五"],
  ["nb", "spellout", "spellout-numbering", 21, "tjue\u00adén"],
  ["ga", "spellout", "spellout-numbering", 181000, "céad ochtó is aon mhíle"],
  ["en", "ordinal", "digits-ordinal", 1013, "1,013th"],
  ["fr", "ordinal", "digits-ordinal-feminine", 1, "1re"],
  ["de", "ordinal", "digits-ordinal", 3, "3."],
  ["af", "ordinal", "digits-ordinal", 63, "63ste"],
  ["en", "spellout", "spellout-numbering", Infinity, "infinity"],
])("%s %s %s %p", (locale, style, ruleSet, value, text) => {
  const formatter = RuleBasedFormatter[style](locale).withRuleSet(ruleSet);
  expect(formatter.format(value)).toBe(text);
  expect(formatter.parse(text)).toBe(value);
});

test.each([
  ["0: a; b; c; 10: <<x[ >>]; 100/100: <<y>>;", 210, "cybx"],
  ["0: =0=; 100>: <<t[+>>|!];", 120, "12t!"],
  ["%n: x.x: [<< and ]>%%f>; =0=; %%f: 2: <0< half; 3: <0< third; 3: <0< thirds;", 1.67, "1 and 2 thirds"],
  ["%n: 0.x: >%%f>; =0=; %%f: 10: <%n<</10; 100: <%n<</100;", 0.05, "0 5/100"],
  ["0: =0=; 1000: <0.0<K;", 1250, "1.2K"],
  ["0: ' =0= $(cardinal,one{cat}other{cats})$;", 1, " 1 cat"],
  ["0: none; 1: one; 2: many;", 0.6, "one"],
])("the rules %j for %p", (rules, value, text) =>
  expect(RuleBasedFormatter.fromRules(rules, "en").format(value)).toBe(text),
);

test("a plural choice agrees with a fraction as its pattern shows it", () => {
  expect(RuleBasedFormatter.ordinal("en").format(1.5)).toBe("2nd");
  expect(RuleBasedFormatter.fromRules("0: =0.#= $(cardinal,one{cat}other{cats})$;", "en").format(1.5)).toBe("1.5 cats");
});

test("the functions for a page that only formats take the class's settings", () => {
  expect([1, 21].map(createSpellout("en"))).toEqual(["one", "twenty-one"]);
  expect(createSpellout("en", { ruleSet: "spellout-ordinal", capitalization: "title" })(21)).toBe("Twenty-First");
  expect(createOrdinal("fr", { ruleSet: "digits-ordinal-feminine" })(1)).toBe("1re");
  for (const options of [{ ruleSet: "%and" }, { rules: "x" }, { capitalization: "lower" }])
    expect(() => createSpellout("en", options)).toFailWith("INVALID_ARGUMENT");
});

test("two figures of a rule are read with the space between them", () =>
  expect(RuleBasedFormatter.fromRules("0: =0=; 12/12: <0< >0>;", "en").parse("4 3")).toBe(51));

test("no digit is lost", () => {
  expect(en.format(1e18)).toBe("1,000,000,000,000,000,000");
  expect(en.format(9007199254740993n)).toMatch(/^nine quadrillion .* nine hundred ninety-three$/);
  expect(en.parseDecimal(en.format("9007199254740993.000000000000000000000001"))).toBe(
    "9007199254740993.000000000000000000000001",
  );
});

test.each([
  ["roman-lower", 1999, "mcmxcix"],
  ["roman", 4, "IV"],
  ["jpan", 2026, "二千二十六"],
])("the numbering system %s", (name, value, text) => {
  const formatter = RuleBasedFormatter.numberingSystem(name);
  expect([formatter.format(value), formatter.parse(text.toUpperCase())]).toEqual([text, value]);
});

test.each([
  ["en", 0, "0:00"],
  ["en", 45, "0:45"],
  ["en", 3600, "1:00:00"],
  ["en", -360005, "-100:00:05"],
  ["fi", 3725, "1.02.05"],
  ["ar-EG", 65, "١:٠٥"],
])("a duration in %s of %p", (locale, seconds, text) => {
  const formatter = RuleBasedFormatter.duration(locale);
  expect([formatter.format(seconds), formatter.parse(text)]).toEqual([text, seconds]);
});

test("a duration is rounded before it is split", () =>
  expect([59.6, -0.2].map(RuleBasedFormatter.duration("en").format)).toEqual(["1:00", "0:00"]));

test("spelled-out integers parse back, in every locale that has rules", () => {
  const locales = localesWithWords();
  expect(locales.length).toBeGreaterThan(process.env.SWEEP ? 80 : 2);
  const integers = fc.oneof(fc.integer({ min: -200, max: 2100 }), fc.nat(1e7), fc.nat(1e12));
  for (const locale of locales) {
    const formatter = RuleBasedFormatter.spellout(locale);
    fc.assert(
      fc.property(integers, (value) =>
        expect([locale, formatter.parse(formatter.format(value))]).toEqual([locale, value]),
      ),
      { numRuns: 30 },
    );
  }
});

test.each([
  ["cs", "spellout-cardinal-neuter", "777777777777777777"],
  ["ga", "spellout-cardinal", "777777777777777777"],
  ["lt", "spellout-cardinal-masculine-genitive", "123456789123456789"],
  ["ru", "spellout-cardinal-neuter-accusative", "123456789123456789"],
  ["pl", "spellout-numbering", "999999999999.123456789"],
])("the longest words of %s %s are within the parser's budget", (locale, ruleSet, value) => {
  const formatter = RuleBasedFormatter.spellout(locale).withRuleSet(ruleSet);
  expect(formatter.parseDecimal(formatter.format(value))).toBe(value);
});

test.each([
  ["  One Hundred Twenty Three ", 123],
  ["one hundred and five", 105],
  ["minus one point five zero", -1.5],
])("%j is read", (text, value) => expect(en.parse(text)).toBe(value));

test.each(["", "twenty twenty", "one hundred apples", "minus", "one ".repeat(2000)])("text %# is not read", (text) =>
  expect(() => en.parse(text)).toFailWith("PARSE"),
);

test.each([
  ["signs", "минус ".repeat(1600), /begin no number|cannot follow/],
  ["marks", `α${"\u0301\u0323".repeat(4000)}`, /combining marks/],
])("a long run of %s is refused with its cause, within the budget", (_, text, cause) =>
  expect(() => RuleBasedFormatter.spellout("ru").parse(text)).toFailWith("PARSE", cause),
);

test("a numeral that the rules would not write, or would write for two numbers, is not read", () => {
  for (const text of ["IIII", "IC"])
    expect(() => RuleBasedFormatter.numberingSystem("roman-upper").parse(text)).toFailWith("PARSE");
  expect(() => RuleBasedFormatter.duration("en").parse("62:05")).toFailWith("PARSE");
  expect(() => en.parse(en.format(10n ** 400n))).toFailWith("PARSE", /no double/);
  expect(() => RuleBasedFormatter.ordinal("en").parse("22th")).toFailWith("PARSE");
  expect(() => RuleBasedFormatter.fromRules("a; b; a;", "en").parse("a")).toThrow(
    expect.objectContaining({ reason: "ambiguous" }),
  );
});

test.each([
  ["0: a; 1: =%missing=;", 6],
  ["5: a;\n3: b;", 6],
  ["x: a;", 0],
  ["0: a[b;", 0],
  ["0: <%a;", 0],
  ["0: ==;", 0],
  ["-x: <<;", 0],
  ["0: >>>;", 0],
  ["10/1: a;", 0],
  ["0: =0.#0=;", 0],
  ["0: $(cardinal,one{a})$;", 0],
  ["%a: a; %a: b;", 7],
  ["%%a: a;", 0],
  ["", 0],
  ["%a", 0],
])("the rules %j are malformed at %i", (rules, offset) => {
  expect(() => RuleBasedFormatter.fromRules(rules, "en")).toThrow(
    expect.objectContaining({ code: "RULE_SYNTAX", offset }),
  );
});

test("rules that loop or explode are stopped", () => {
  expect(() => RuleBasedFormatter.fromRules("0: >>;", "en").format(1)).toFailWith("LIMIT_EXCEEDED");
  const doubling = Array.from({ length: 40 }, (_, level) => `%s${level + 1}: =%s${level}==%s${level}=;`).join("");
  expect(() => RuleBasedFormatter.fromRules(`%s0: x; ${doubling}`, "en").format(1)).toFailWith("LIMIT_EXCEEDED");
});

test("what has no rule is refused", () => {
  expect(() => RuleBasedFormatter.fromRules("1: one;", "en").format(0)).toFailWith("INVALID_NUMBER");
  expect(() => RuleBasedFormatter.fromRules("0: none; 1: one;", "en").format(-1)).toFailWith("INVALID_NUMBER");
  expect(() => en.withRuleSet("%2d-year")).toFailWith("INVALID_ARGUMENT", /spellout-ordinal/);
  expect(() => RuleBasedFormatter.numberingSystem("constructor")).toFailWith("INVALID_ARGUMENT", /roman-upper/);
  for (const style of ["spellout", "ordinal"])
    expect(() => RuleBasedFormatter[style]("zu")).toFailWith("MISSING_LOCALE_DATA");
});
