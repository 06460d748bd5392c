import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";

/** A page for browsers, made from the built packages. */
export const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: `${__dirname}/..` },
    bundle: true,
    write: false,
    charset: "utf8",
    tsconfigRaw: {},
    logLevel: "error",
  }).outputFiles[0].text;

/** Runs a page in a new realm that has no Intl, and returns a function that calls functions there, through JSON. */
export function openPage(page) {
  const context = createContext();
  runInContext(`delete globalThis.Intl; ${page}`, context);
  return (call, ...args) => JSON.parse(runInContext(`JSON.stringify((${call})(...${JSON.stringify(args)}))`, context));
}
