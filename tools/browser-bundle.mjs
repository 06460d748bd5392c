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

async function bundle(contents, resolveDir, options) {
  // The empty tsconfig keeps the repository's paths, which lead to the source, out of it.
  const settings = { bundle: true, minify: true, format: "esm", write: false, tsconfigRaw: {} };
  const result = await build({ stdin: { contents, resolveDir }, ...settings, ...options });
  if (result.warnings.length) throw new Error("esbuild has a warning, which a user would see too.");
  return result;
}

/** The minified code of a module that imports the built packages. */
export const bundleForBrowser = async (contents, options) =>
  (await bundle(contents, HERE, options)).outputFiles[0].text;

/** That code, from the packages that `folder` has, and the paths of the modules that are in it. */
export async function measureForBrowser(contents, folder = HERE) {
  const { outputFiles, metafile } = await bundle(contents, folder, { metafile: true });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, modules: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput) };
}
