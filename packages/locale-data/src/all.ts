/**
 * Importing this makes every locale and section available, for a server that is bundled. A section is decoded when it
 * is first used.
 *
 * ```ts
 * import "@digitsmith/locale-data/all";
 * ```
 *
 * @module @digitsmith/locale-data/all
 */
import { allLanguages, setLocaleReader } from "@digitsmith/locale-data/internal";
import { readOnDemand } from "./on-demand-all";

setLocaleReader(readOnDemand, allLanguages());
