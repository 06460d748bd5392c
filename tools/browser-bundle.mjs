import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** The page that the size limit is about. */
export const BASE_PAGE = `
import { NumberFormatter, addLocaleData } from "@digitsmith/core";
import de from "@digitsmith/locale-data/de";
addLocaleData(de);
console.log(NumberFormatter.forSkeleton("K currency/EUR").locale("de").format(1500000));
`;

/** The minified code of a module that imports the built packages. */
export async function bundleForBrowser(contents, options = {}) {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  // The empty tsconfig keeps the repository's paths, which lead to the source, out of it.
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
    ...options,
  });
  return outputFiles[0].text;
}
