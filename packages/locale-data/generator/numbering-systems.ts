import { type Table, mapTable } from "@digitsmith/base";
import { readSupplemental } from "./cldr";

/** The ten digits of each decimal numbering system, or only the zero where they are consecutive. */
export const DIGITS = mapTable(
  readSupplemental<Table<Table<string>>>("numberingSystems", "numberingSystems"),
  ({ _digits }) => {
    const all = [...(_digits ?? "")];
    return all.every((digit, value) => digit.codePointAt(0) === all[0]!.codePointAt(0)! + value) ? all[0] : _digits;
  },
);
