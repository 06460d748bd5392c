// Bundles script-tag/ beside the locale files that it loads, so that a site copies one folder.
import { build } from "esbuild";
import { ROOT } from "./workspace.mjs";

const FOLDER = `${ROOT}packages/locale-data/generated/script`;

/** @type {Record<string, import("esbuild").BuildOptions & { url: string }>} */
const FILES = {
  "digitsmith.js": { format: "iife", globalName: "Digitsmith", url: 'globalThis.document?.currentScript?.src ?? ""' },
  "digitsmith.module.js": { format: "esm", url: "import.meta.url" },
};

/**
 * @param {string} url
 * @returns {import("esbuild").Plugin}
 */
function builtIn(url) {
  const contents = `export const ENGLISH = require("./locales/en.js");
    export { PARENTS } from ${JSON.stringify(`${ROOT}.build/built-in/locale-data.js`)};
    export const SCRIPT_URL = ${url};`;
  return {
    name: "built-in",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\.\/built-in$/ }, ({ path }) => ({ path, namespace: "script-tag" }));
      onLoad({ filter: /./, namespace: "script-tag" }, () => ({ contents, resolveDir: FOLDER }));
    },
  };
}

export async function bundleScriptTag() {
  for (const [name, { url, ...options }] of Object.entries(FILES)) {
    await build({
      ...options,
      entryPoints: [`${ROOT}script-tag/src/index.ts`],
      outfile: `${FOLDER}/${name}`,
      bundle: true,
      // This keeps the repository's paths, which lead to the source, out of it.
      tsconfigRaw: {},
      minify: true,
      target: "es2022",
      charset: "utf8",
      // With a byte order mark, a browser reads the script as UTF-8 whatever the page and the server say.
      banner: { js: "\ufeff/*! Digitsmith, MIT. Its data is from Unicode CLDR, (c) Unicode, Inc., Unicode-3.0. */" },
      plugins: [builtIn(url)],
    });
  }
}
