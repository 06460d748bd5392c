// The generator writes the module, script/locales.cjs. The build points imports of this file at it.
import type { Table } from "@digitsmith/base";
import type { StoredLocale } from "./stored-data";

declare const LOCALE_FILES: Table<() => StoredLocale>;
export default LOCALE_FILES;
