// For ES modules that a tool runs or bundles for Node.
import { createRequire } from "node:module";
import type { LocaleReader } from "./stored-data";

export const readOnDemand: LocaleReader = (locale) => {
  try {
    return createRequire(import.meta.url)(`../script/locales/${locale}.js`);
  } catch {
    // The bundle has left the files behind.
    return undefined;
  }
};
