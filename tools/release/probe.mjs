// Runs inside the temporary project, and loads entry points as a user's module would.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export const availableLocales = async (entry) => (await import(entry)).availableLocales();

async function namesFrom(load) {
  try {
    return Object.keys(await load());
  } catch {
    return null;
  }
}

function resolves(specifier) {
  try {
    return existsSync(new URL(import.meta.resolve(specifier))) && existsSync(require.resolve(specifier));
  } catch {
    return false;
  }
}

/** For each entry, the specifiers that lead to no file, and the names that `import` and `require` give, or null. */
export async function loadEntries({ entries, locales }) {
  const found = {};
  for (const entry of entries) {
    const specifiers = entry.includes("*") ? locales.map((locale) => entry.replace("*", locale)) : [entry];
    found[entry] = {
      unresolved: specifiers.filter((specifier) => !resolves(specifier)),
      import: await namesFrom(() => import(specifiers[0])),
      require: await namesFrom(() => require(specifiers[0])),
    };
  }
  return found;
}
