// Each section, with what gives the whole of it for a locale.
import type { Section } from "../src/sections";
import { currencyNamesOf } from "./currencies";
import { numbersOf } from "./numbers";
import { ruleSectionOf } from "./rules";
import { unitCasesOf } from "./unit-cases";
import { unitsOf } from "./unit-names";

export const SECTIONS: Record<Section, (locale: string) => object> = {
  numbers: numbersOf,
  "currency-names": currencyNamesOf,
  units: unitsOf,
  "unit-cases": unitCasesOf,
  rules: ruleSectionOf,
};

export const SECTION_NAMES = Object.keys(SECTIONS) as Section[];

/** The export of @digitsmith/units that travels with a section's root, so that only its users pay for it. */
export const SECTION_CODE: Partial<Record<Section, string>> = { units: "catalog" };
