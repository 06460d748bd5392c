import { RuleBasedFormatter } from "@digitsmith/rule-based";

const own = (rules, locale = "en") => RuleBasedFormatter.fromRules(rules, locale);

// The texts are ICU 78's.
test.each([
  ["cardinal, offset: 2 one{a #}other{b # #}", [0, 1, 3, 1235], ["0 b -2 -2", "1 a -1", "3 a 1", "1235 b 1,233 1,233"]],
  ["cardinal,offset:0.5 one{a #}other{b #}", [0, 1235], ["0 b -0.5", "1235 b 1,234.5"]],
  ["cardinal,offset:-1 one{a #}other{b #}", [0, 1], ["0 a 1", "1 b 2"]],
  ["cardinal,offset:1e1 one{a #}other{b #}", [1], ["1 b -9"]],
  ["ordinal,offset:1 one{#st}two{#nd}few{#rd}other{#th}", [2, 3, 4], ["2 1st", "3 2nd", "4 3rd"]],
])("the plural choice %s", (choice, values, texts) => {
  const formatter = own(`0: =0= $(${choice})$;`);
  expect(values.map(formatter.format)).toEqual(texts);
  expect(formatter.parse(texts[texts.length - 1])).toBe(values[values.length - 1]);
});

test("an exact form goes by the count before the offset, as in MessageFormat", () =>
  expect([1, 2, 3].map(own("$(cardinal,offset:1 =1{me}one{me and # other}other{me and # others})$;").format)).toEqual([
    "me",
    "me and 1 other",
    "me and 2 others",
  ]));

test.each(["offset :1 other{a}", "one{a} offset:1 other{b}", "offset: other{a}"])("ICU refuses %j too", (list) =>
  expect(() => own(`0: $(cardinal,${list})$;`)).toFailWith("RULE_SYNTAX", /offset/),
);

test.each([
  ["0: =%spellout-numbering= cats;", "en", -21, "minus twenty-one cats"],
  ["0: =%spellout-cardinal-feminine= personne;", "fr", 1, "une personne"],
  ["0: the =%digits-ordinal=;", "en", 22, "the 22nd"],
  ["0: Louis =%roman-upper=;", "fr", 14, "Louis XIV"],
  ["x.x: << dot >%spellout-cardinal>; 0: =0=;", "en", 1.05, "1 dot zero five"],
  ["0: =%spellout-cardinal=; 12/12: <%spellout-cardinal< dozen[ and >>];", "en", 25, "two dozen and one"],
  ["%spellout-cardinal: 0: own; %a: 0: =%spellout-cardinal=!;", "en", 0, "own!"],
])("the rules %j call a set of the locale, unless they have one of that name", (rules, locale, value, text) =>
  expect([own(rules, locale).format(value), own(rules, locale).parse(text)]).toEqual([text, value]),
);

test("the locale's sets are not listed, and its private ones cannot be called", () => {
  expect(own("%cats: =%spellout-numbering= cats;").ruleSets).toEqual(["cats"]);
  for (const name of ["%%and", "%spellout-missing"]) expect(() => own(`0: =${name}=;`)).toFailWith("RULE_SYNTAX");
  expect(() => own("0: =%spellout-numbering=;", "zu")).toFailWith("MISSING_LOCALE_DATA");
});

test("a double is divided exactly up to the last safe integer", () => {
  const formatter = own("%d: 0: =0=; %a: 0: =%d=; 7/7: <%d<r>%d>; 4294967296/2: <%d<R>%d>;");
  expect([48, 2 ** 32 - 1, 2 ** 32, 2 ** 53 - 1].map(formatter.format)).toEqual([
    "6r6",
    "613566756r3",
    "1R0",
    "2097151R4294967295",
  ]);
});

const LAP = "0: 0:=00.000=; 60/60: <0<:>00.000>;";
const RACE = "%%s: 0: =00.0=; %%m: 0: 00:=%%s=; 60/60: <00<:>%%s>; %h: 0: =%%m=; 3600/60: <%%h<:>%%m>; %%h: 0: =0=;";
const SPOKEN = "0: =0.#= s; 60/60: <0< min[ >0.#> s];";

test.each([
  [LAP, { 59.6: "0:59.600", 119.6: "1:59.600" }, { 59.9996: "1:00.000", 119.9996: "2:00.000" }],
  [
    RACE,
    { 3599.6: "59:59.6", 3600.4: "1:00:00.4", 7199.5: "1:59:59.5" },
    { 3599.96: "1:00:00.0", 7199.96: "2:00:00.0" },
  ],
  [SPOKEN, { 60.6: "1 min 0.6 s", 120.4: "2 min 0.4 s" }, { 59.96: "1 min", 120.04: "2 min", 179.96: "3 min" }],
  ["0: 0:=00=; 60/60: <0<:>00>;", {}, { 59.4: "0:59", 59.6: "1:00", 119.6: "2:00" }],
  ["0: =0%=; 1: all;", { 0.6: "60%" }, {}],
])("the patterns of %j see the fraction, and what they round up carries", (rules, exact, rounded) => {
  const formatter = own(rules);
  for (const [value, text] of Object.entries({ ...exact, ...rounded })) expect(formatter.format(value)).toBe(text);
  for (const [value, text] of Object.entries(exact)) expect(formatter.parseDecimal(text)).toBe(value);
});
