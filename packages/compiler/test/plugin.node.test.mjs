import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { compileFormats } from "@digitsmith/compiler/plugin";
import { rollup } from "rollup";
import { build, createLogger, createServer } from "vite";
import { createApplication } from "./application.mjs";

const OPTIONS = { input: "formats.json", locales: ["en", "de"], out: "src/formats.js" };
const FILES = {
  "formats.json": '{ "views": "compact-short", "price": "currency/EUR", "road": "unit/meter usage/road" }',
  "src/main.js": 'import { views } from "./formats.js"; export const text = views.locale("de-AT").format(1.5e6);',
};

/** @param {string} root */
const buildWithVite = (root) =>
  build({
    root,
    logLevel: "silent",
    plugins: [compileFormats(OPTIONS)],
    build: { lib: { entry: "src/main.js", formats: ["es"], fileName: "main" } },
  });

/** @param {() => unknown} holds */
async function until(holds) {
  for (let tries = 0; !(await holds()); tries++) {
    assert.ok(tries < 400, `It never came true: ${holds}`);
    await setTimeout(50);
  }
}

test("a Vite build carries only the format that is imported", async (t) => {
  const app = createApplication(t, FILES);
  await buildWithVite(app.folder);
  assert.equal((await app.import("dist/main.js")).text, "1,5\u00a0Mio.");
  assert.doesNotMatch(app.read("dist/main.js"), /€|meter|import/);
});

test("a Vite build takes a format that needs the library", async (t) => {
  const main = 'import { road } from "./formats.js"; export const text = road.locale("de").format(5000);';
  const app = createApplication(t, { ...FILES, "src/main.js": main });
  await buildWithVite(app.folder);
  assert.equal((await app.import("dist/main.js")).text, "5 km");
});

test("a typo fails a Vite build", async (t) => {
  const app = createApplication(t, { ...FILES, "formats.json": '{ "views": "compact-shrot" }' });
  await assert.rejects(buildWithVite(app.folder), /"views".*Did you mean "compact-short"/);
});

test("Rollup takes the same plugin", async (t) => {
  const app = createApplication(t, { ...FILES, "formats.json": '{ "views": "compact-long" }' });
  const paths = { input: join(app.folder, OPTIONS.input), out: join(app.folder, OPTIONS.out) };
  const bundle = await rollup({
    input: join(app.folder, "src/main.js"),
    plugins: [compileFormats({ ...OPTIONS, ...paths })],
  });
  await bundle.write({ dir: join(app.folder, "dist") });
  assert.equal((await app.import("dist/main.js")).text, "1,5 Millionen");
  assert.ok(bundle.watchFiles.includes(paths.input));
});

/** @type {Record<string, (skeleton: string) => string>} */
const CONFIGURATIONS = {
  "formats.json": (skeleton) => JSON.stringify({ views: skeleton }),
  "formats.config.js": (skeleton) => `export const views = "${skeleton}";`,
};

for (const [input, textOf] of Object.entries(CONFIGURATIONS))
  test(`the development server follows ${input}, through a typo`, async (t) => {
    const app = createApplication(t, { ...FILES, [input]: textOf("compact-short") });
    /** @type {string[]} */
    const errors = [];
    const server = await createServer({
      root: app.folder,
      customLogger: { ...createLogger("silent"), error: (message) => errors.push(message) },
      plugins: [compileFormats({ ...OPTIONS, input })],
      server: { host: "127.0.0.1", port: 0 },
    });
    try {
      await server.listen();
      const served = async () => (await fetch(`${server.resolvedUrls?.local[0]}src/formats.js`)).text();
      assert.match(await served(), /Mio\./);
      await until(() => server.watcher.getWatched()[app.folder]?.includes(input));
      app.write(input, textOf("compact-lnog"));
      await until(() => errors.some((message) => message.includes('Did you mean "compact-long"')));
      assert.match(await served(), /Mio\./);
      // The watcher takes changes that follow each other closely for one.
      await setTimeout(200);
      app.write(input, textOf("compact-long"));
      await until(async () => (await served()).includes("Millionen"));
    } finally {
      await server.close();
    }
  });
