import { isRecord, refuse } from "@digitsmith/base";
import type { Feature } from "../../engine/plan";
import { requireLiteral } from "../literal";
import { besideUnit } from "./requirements";

/** By unit, a pattern such as `"{0} nights"`, or one for each plural form. A form that is missing is `other`. */
export type UnitNames = Readonly<
  Record<
    string,
    string | Readonly<Partial<Record<"zero" | "one" | "two" | "few" | "many", string>> & { other: string }>
  >
>;

function copyOf(record: unknown, copyField: (field: unknown, what: string) => unknown): object {
  if (!isRecord(record)) refuse("unitNames", "a record of patterns", record);
  const fields = Object.entries(record).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, copyField(field, "name of a unit")]));
}

/**
 * Puts your own words in the place of CLDR's, in every width: `{ day: { one: "{0} night", other: "{0} nights" } }`
 * gives `2 nights`. The default is none.
 *
 * @throws `INVALID_ARGUMENT` once the format is made, for an unknown unit, or a form `other` without one `{0}`.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * const format = createFormat([en, units], unit("day"), unitNames({ day: { one: "{0} night", other: "{0} nights" } }));
 * format(2); // => "2 nights"
 * ```
 */
export function unitNames(names: UnitNames): Feature {
  const copy = copyOf(names, (forms, what) =>
    isRecord(forms) ? copyOf(forms, requireLiteral) : requireLiteral(forms, what),
  );
  return besideUnit("unitNames", copy as UnitNames);
}
