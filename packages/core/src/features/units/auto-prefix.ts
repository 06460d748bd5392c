import { requireBoolean, requireFields, requireOneOf } from "@digitsmith/base";
import type { Feature } from "../../engine/plan";
import { CHOSEN_BY_SIZE, besideUnit } from "./requirements";

/** Steps of 1000 as in `kB`, of 1024 as in `KiB`, or, for bytes and bits, of 1024 as in `KB`. */
export type PrefixKind = "decimal" | "binary" | "jedec";

/** How a unit is written when its prefix is chosen by size. */
export interface AutoPrefixOptions {
  /** Whether the unit without a prefix has the symbol that it has with one: `500 B`. By default only for `jedec`. */
  readonly bareSymbol?: boolean;
}

/**
 * Picks the prefix that fits: 1536 bytes give `1.5 kB`, with `"binary"` `1.5 KiB`, and with `"jedec"` `1.5 KB`. By
 * default the unit stays.
 *
 * @throws `INVALID_ARGUMENT` for an unknown kind, or on first use for a unit that takes no prefixes.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * createFormat([en, units], unit("byte"), autoPrefix("binary"))(1536); // => "1.5 KiB"
 * ```
 */
export function autoPrefix(kind: PrefixKind, options: AutoPrefixOptions = {}): Feature {
  const value = {
    kind: requireOneOf(kind, "autoPrefix", ["decimal", "binary", "jedec"]),
    ...requireFields<AutoPrefixOptions>(options, "options of autoPrefix", { bareSymbol: requireBoolean }),
  };
  return besideUnit("autoPrefix", value, CHOSEN_BY_SIZE);
}
