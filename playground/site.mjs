// Builds the playground as static files, from the built packages.
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, context } from "esbuild";

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/**
 * @param {string} outdir It is emptied first.
 * @param {(page: string) => string} [siteUrlOf] For a playground in a folder of the site, the address of a page of the
 *   manual, such as "skeletons". By default the links lead to copies of the pages' text.
 */
export async function buildSite(outdir, siteUrlOf) {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: ["src/main.ts", "src/style.css"].map(here),
    chunkNames: "chunks/[name]-[hash]",
    outdir,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    // This keeps the repository's paths, which lead to the source, out of it.
    tsconfigRaw: {},
  });
  /** @param {string} path such as "docs/skeletons" */
  function urlOf(path) {
    const page = basename(path);
    if (siteUrlOf) return page === "README" ? "../index.html" : siteUrlOf(page);
    mkdirSync(join(outdir, "manual"), { recursive: true });
    // A dead link fails a test, and is no reason to serve nothing.
    if (existsSync(here(`../${path}.md`))) copyFileSync(here(`../${path}.md`), join(outdir, `manual/${page}.txt`));
    return `manual/${page}.txt`;
  }
  const html = readFileSync(here("src/index.html"), "utf8");
  const linked = html.replace(/href="\.\.\/\.\.\/([\w/-]+)\.md"/g, (_, path) => `href="${urlOf(path)}"`);
  writeFileSync(join(outdir, "index.html"), linked);
}

/**
 * Builds the playground, and serves it on this machine only.
 * @param {number} port With 0, a free one is taken.
 */
export async function serveSite(port, outdir = here("dist")) {
  await buildSite(outdir);
  // A context with nothing to build is a plain file server.
  const server = await context({});
  const address = await server.serve({ host: "127.0.0.1", port, servedir: outdir });
  return { url: `http://127.0.0.1:${address.port}/`, close: () => server.dispose() };
}
