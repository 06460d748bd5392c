// How a locale that was not added is found. This module is for pages, where none is. The package's exports put
// on-demand-node.ts or on-demand-all.ts in its place in a server's bundle, and CommonJS has on-demand-require.ts.
import type { LocaleReader } from "./stored-data";

export { BUILT_IN_LANGUAGES as LANGUAGES } from "./built-in";

export const readOnDemand: LocaleReader = () => undefined;
