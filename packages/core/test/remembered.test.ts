// What is remembered must be what would be built anew, and must be let go when the budget is spent.
import { countCached } from "@digitsmith/base";
import { NumberFormatter, Precision, fromIntlOptions } from "@digitsmith/core";
import { MINUS, NO_SIGN, PLUS } from "../src/engine/affix-pattern";
import { modifiersFor, wrappingFor } from "../src/engine/wrap";
import { localeLexicon } from "../../parser/src/typed-text/locale-words";

test("each compact form, plural form and sign has its own wrapping", () => {
  const { plan } = NumberFormatter.forSkeleton("KK unit/day unit-width-full-name").locale("cy");
  const exponent = plan.exponent.forMagnitude(3);
  const forms = [...exponent.templates.keys()];
  const keys = forms.flatMap((form) =>
    [0, 1, 2, 3, 4, 5].flatMap((plural) => [NO_SIGN, MINUS, PLUS].map((sign) => [form, plural, sign])),
  );
  const wrappings = keys.map((key) => wrappingFor(plan, exponent, ...key));
  expect(forms.length).toBeGreaterThan(1);
  expect(new Set(wrappings).size).toBe(keys.length);
  expect(wrappings.map(({ modifiers }) => modifiers)).toEqual(keys.map((key) => modifiersFor(plan, exponent, ...key)));
});

const held = NumberFormatter.forSkeleton("K");
const localized = held.locale("de");
const forgetAll = () => [1e9, 1].forEach((entries) => countCached(entries));

test.each([
  ["a skeleton", () => NumberFormatter.forSkeleton(".00")],
  ["a tag", () => held.locale("fr")],
  ["a list of tags", () => held.locale(["fr", "en"])],
  ["a setter's name", () => held.sign("always")],
  ["a setter's object", () => held.affixes({ prefix: "~" })],
  ["a precision", () => held.precision(Precision.fixedFraction(3))],
  ["a formatter without its locale", () => localized.withoutLocale()],
  ["Intl's options", () => fromIntlOptions({ style: "percent" })],
  ["a locale's words", () => localeLexicon("en")],
])("what is built for %s is kept, but not for ever", (_, build) => {
  forgetAll();
  const first = build();
  expect(build() === first).toBe(true);
  forgetAll();
  expect(build() === first).toBe(false);
});
