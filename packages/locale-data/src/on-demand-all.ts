// Names every locale's file, so that a bundler takes them all along. A file is run when its locale is first used.
import LOCALE_FILES from "./locale-files";
import type { LocaleReader } from "./stored-data";

export { ALL_LANGUAGES as LANGUAGES } from "./built-in";

export const readOnDemand: LocaleReader = (locale) => LOCALE_FILES[locale]?.();
