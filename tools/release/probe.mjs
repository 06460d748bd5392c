// Runs inside the temporary project, and uses the packages as a user's module would.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** @type {(entry: string) => Promise<string[]>} */
export const availableLocales = async (entry) => (await import(entry)).availableLocales();

/** @param {() => object} load */
async function namesFrom(load) {
  try {
    return Object.keys(await load());
  } catch {
    return null;
  }
}

/** @param {string} specifier */
function resolves(specifier) {
  try {
    return existsSync(new URL(import.meta.resolve(specifier))) && existsSync(require.resolve(specifier));
  } catch {
    return false;
  }
}

/**
 * For each list, the specifiers that lead to no file.
 * @param {string[][]} lists
 */
export const unresolved = (lists) => lists.map((list) => list.filter((specifier) => !resolves(specifier)));

/**
 * For each specifier, the names that `import` and `require` give, or null where that fails.
 * @param {string[]} specifiers
 */
export async function exportedNames(specifiers) {
  const found = [];
  for (const specifier of specifiers)
    found.push({
      import: await namesFrom(() => import(specifier)),
      require: await namesFrom(() => require(specifier)),
    });
  return found;
}

/**
 * Evaluates each subject with its call, which has the subject as `it`. An outcome is JSON, or "throws CODE".
 * @param {{ subject: string, call: string, text?: string }[]} cases
 */
export function outcomesOf(cases) {
  /** @param {string} path */
  const load = (path) => require(`@digitsmith/${path}`);
  const scope = { load, ...load("core"), ...load("pattern-compat"), ...load("rule-based") };
  // Most texts are refused, and a stack would cost more than the reading.
  Error.stackTraceLimit = 0;
  const compiled = new Map();
  let last = { subject: "", it: undefined };
  return cases.map(({ subject, call, text }) => {
    try {
      // A parser takes long to build, so the cases that follow one another share theirs.
      if (subject !== last.subject)
        last = { subject, it: new Function(...Object.keys(scope), `return ${subject}`)(...Object.values(scope)) };
      if (!compiled.has(call)) compiled.set(call, new Function("it", "text", `return ${call}`));
      return JSON.stringify(compiled.get(call)(last.it, text) ?? null);
    } catch (error) {
      const { code, name } = /** @type {NodeJS.ErrnoException} */ (error);
      return `throws ${code ?? name}`;
    }
  });
}
