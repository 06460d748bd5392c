import { sectionOf } from "@digitsmith/locale-data/internal";
import { unitGender } from "../src/gender";

// From ICU 78's getNounClass.
test.each([
  ["de", "day", "masculine"],
  ["de", "day-person", "masculine"],
  ["de", "square-second", "feminine"],
  ["de", "gram-per-day", "neuter"],
  ["de", "newton-second", "feminine"],
  ["fr", "newton-second", "masculine"],
  ["de", "per-second", undefined],
  ["sv", "meter", "common"],
  ["pl", "kibibyte", "inanimate"],
  ["en", "day", undefined],
])("in %s, %s is %s", (locale, unit, gender) => {
  expect(unitGender(sectionOf(locale, "units"), unit)).toBe(gender);
});
