// An application outside the checkout that has the built packages installed, as links.
import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url));

/**
 * @param {import("node:test").TestContext} test - The folder is removed after it.
 * @param {Record<string, string | Uint8Array>} files
 */
export function createApplication(test, files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "digitsmith-compiler-")));
  test.after(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, "node_modules/@digitsmith"), { recursive: true });
  for (const name of readdirSync(join(CHECKOUT, "packages")))
    symlinkSync(join(CHECKOUT, "packages", name), join(folder, "node_modules/@digitsmith", name), "junction");

  const application = {
    folder,
    /** @type {(name: string, text: string | Uint8Array) => void} */
    write(name, text) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    },
    /** @param {string} name */
    read: (name) => readFileSync(join(folder, name), "utf8"),
    /** @param {string} name */
    import: (name) => import(pathToFileURL(join(folder, name)).href),
    /** @param {string[]} args */
    node: (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" }),
    /** @param {string} line - The words after `digitsmith compile`. */
    compile: (line) =>
      application.node(join(CHECKOUT, "packages/cli/dist/digitsmith.js"), "compile", ...line.split(" ")),
  };
  const manifest = { type: "module", dependencies: { "@digitsmith/core": "*" } };
  for (const [name, text] of Object.entries({ "package.json": JSON.stringify(manifest), ...files }))
    application.write(name, text);
  return application;
}
