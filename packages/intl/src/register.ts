// What the generated modules in locale/ call. It is not public API.
import { type LocaleData, addLocaleData } from "@digitsmith/locale-data/internal";
import { type AddedUnits, addedUnits } from "./locale-names";

export function register(numbers: LocaleData, currencyNames: LocaleData, own: object, parent?: AddedUnits): AddedUnits {
  addLocaleData(numbers, currencyNames);
  const units = { parent, own };
  addedUnits.set(numbers.locale, units);
  return units;
}
