// For the CommonJS build, which Node, Bun, Deno and jest run, and which Metro bundles.
import type { LocaleReader } from "./stored-data";

export { ALL_LANGUAGES as LANGUAGES } from "./built-in";

export const readOnDemand: LocaleReader = (locale) => {
  // File tracers follow a path in a variable. Bundlers do not, and so leave the 766 files out of an app.
  const path = `../script/locales/${locale}.js`;
  try {
    // Turbopack's tracer follows this call, and not the next.
    require.resolve(path);
    return module.require?.(path);
  } catch {
    // The bundle has left the files behind, or the runtime may not read them.
    return undefined;
  }
};
