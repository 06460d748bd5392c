// A unit's name under all of a formatter's settings.
import type { PluralForms } from "@digitsmith/base";
import type { UnitCasesData, UnitNamingData } from "./data";
import { requireCase } from "./identifier";
import { unitName } from "./names";
import { requireOwnNames } from "./own-names";
import { type UnitSettings, nameWidthOf } from "./settings";
import { bareSymbolNames, jedecNames } from "./size-names";

/** `casesOf` is called only if the name is inflected, so that nothing else needs that data. */
export function displayName(
  data: UnitNamingData,
  settings: UnitSettings,
  id: string,
  casesOf: () => UnitCasesData,
): PluralForms {
  const { autoPrefix, unitNames, grammaticalCase } = settings;
  const width = nameWidthOf(settings);
  const caseName = grammaticalCase && requireCase(data, grammaticalCase);
  const inflected = caseName && width === "long" ? casesOf().cases[caseName] : undefined;
  const cldr = { data, width, likeKilo: !!autoPrefix, inflected };

  const isJedec = autoPrefix?.kind === "jedec";
  const bareSymbol = autoPrefix?.bareSymbol ?? isJedec;
  if (!bareSymbol && !isJedec && !unitNames) return unitName(cldr, id);
  const given = unitNames ? requireOwnNames(data, unitNames) : {};
  const ownNames = {
    ...(bareSymbol && bareSymbolNames(cldr, id)),
    ...(isJedec && jedecNames(cldr, id, given)),
    ...given,
  };
  return unitName({ ...cldr, ownNames }, id);
}
