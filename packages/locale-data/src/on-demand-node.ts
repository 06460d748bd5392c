// For ES modules that a tool runs or bundles for Node.
import { createRequire } from "node:module";
import type { LocaleReader } from "./stored-data";

export { ALL_LANGUAGES as LANGUAGES } from "./built-in";

export const readOnDemand: LocaleReader = (locale) => {
  const path = `../script/locales/${locale}.js`;
  try {
    // Turbopack has no export condition of its own, but it bundles the files that a plain `require` may ask for.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return process.env.TURBOPACK ? require(path) : createRequire(import.meta.url)(path);
  } catch {
    // The bundle has left the files behind.
    return undefined;
  }
};
