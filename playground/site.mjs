// Builds the static site into playground/dist, from the built packages.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { context } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Serves the site on this machine only. Port 0 takes a free one, and `outdir` is emptied first. */
export async function serveSite(port, outdir = here("dist")) {
  rmSync(outdir, { recursive: true, force: true });
  const builder = await context({
    entryPoints: ["src/main.ts", "src/index.html", "src/style.css"].map(here),
    loader: { ".html": "copy" },
    chunkNames: "chunks/[name]-[hash]",
    outdir,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    // This keeps the repository's paths, which lead to the source, out of it.
    tsconfigRaw: {},
  });
  await builder.rebuild();
  await builder.dispose();
  // A context with nothing to build is a plain file server.
  const server = await context({});
  const address = await server.serve({ host: "127.0.0.1", port, servedir: outdir });
  return { url: `http://127.0.0.1:${address.port}/`, close: () => server.dispose() };
}
