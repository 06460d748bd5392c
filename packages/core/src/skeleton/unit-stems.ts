import { settingsOf, unset } from "../engine/feature";
import { type CustomCurrency, currency, requireCurrencyCode } from "../features/currency";
import { powerOfTen } from "../features/scale";
import { perUnit, unit } from "../features/units/unit";
import { checkedUnit, checkedUsage, normalUnitOf, requireUnit, unitsIfAdded } from "./checked-units";
import { type Stem, type StemGroup, badOption, hasOnly, takeOption } from "./stem";

function takeTypedUnit(options: string[]): string {
  const [type, ...words] = takeOption(options, "length-meter").split("-");
  const id = requireUnit(words.join("-"));
  const data = unitsIfAdded();
  return (data?.catalog.isOfType(data, id, type!) ?? true)
    ? id
    : badOption("a unit after its type, as in /length-meter");
}

const fractionStem = (id: string, concise?: string): Stem => ({
  name: id,
  concise,
  read: () => [unit(id)],
  write: (_, features) => normalUnitOf(features) === id && id,
});

const UNIT_STEMS: readonly Stem<string | CustomCurrency>[] = [
  { name: "base-unit", read: () => [unset("unit")] },
  fractionStem("percent", "%"),
  fractionStem("permille"),
  { concise: "%x100", read: () => [unit("percent"), powerOfTen(2)] },
  {
    name: "currency",
    read: (options) => [currency(requireCurrencyCode(takeOption(options, "EUR")))],
    write: (value) =>
      typeof value === "object" && hasOnly(value, "code") && /^[A-Z]{3}$/.test(value.code) && `currency/${value.code}`,
  },
  {
    name: "unit",
    // It says the whole unit, so a perUnit beside it is one too many.
    read: (options) => [checkedUnit(takeOption(options, "meter")), unset("perUnit")],
    write: (value, features) => typeof value === "string" && `unit/${normalUnitOf(features)}`,
  },
  { name: "measure-unit", read: (options) => [unit(takeTypedUnit(options))] },
];

export const UNIT_GROUPS: readonly StemGroup[] = [
  { setting: "unit", stems: UNIT_STEMS },
  {
    setting: "perUnit",
    stems: [
      {
        name: "per-measure-unit",
        read: (options) => [perUnit(takeTypedUnit(options))],
        // The normal form joins it to the unit, if there is one.
        write: (_, features) => (settingsOf(features).unit ? "" : `unit/${normalUnitOf(features)}`),
      },
    ],
  },
  {
    setting: "usage",
    stems: [
      {
        name: "usage",
        read: (options) => [checkedUsage(takeOption(options, "road"))],
        write: (name: string) => `usage/${name}`,
      },
    ],
  },
];
