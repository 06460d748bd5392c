import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** The page that the size limit is about. */
export const BASE_PAGE = `
import { NumberFormatter, addLocaleData } from "@digitsmith/core";
import de from "@digitsmith/locale-data/de";
addLocaleData(de);
console.log(NumberFormatter.forSkeleton("K currency/EUR").locale("de").format(1500000));
`;

const HERE = fileURLToPath(new URL(".", import.meta.url));

/**
 * @param {string} contents
 * @param {string} resolveDir
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundle(contents, resolveDir, options) {
  // The empty tsconfig keeps the repository's paths, which lead to the source, out of it.
  const settings = { bundle: true, minify: true, tsconfigRaw: {}, ...options };
  const result = await build({
    stdin: { contents, resolveDir },
    format: "esm",
    ...settings,
    write: false,
    metafile: true,
  });
  if (result.warnings.length) throw new Error("esbuild has a warning, which a user would see too.");
  return result;
}

/**
 * The minified code of a module that imports the built packages.
 *
 * @param {string} contents
 * @param {import("esbuild").BuildOptions} [options]
 */
export const bundleForBrowser = async (contents, options) =>
  (await bundle(contents, HERE, options)).outputFiles[0].text;

/**
 * That code, from the packages that `folder` has, and the paths of the modules that are in it.
 *
 * @param {string} contents
 */
export async function measureForBrowser(contents, folder = HERE) {
  const { outputFiles, metafile } = await bundle(contents, folder);
  const [{ inputs }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, modules: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput) };
}
