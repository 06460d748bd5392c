// A temporary project that has a built checkout's packages under the names that users import.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const UMBRELLA = "digitsmith";

/** What a scoped entry is called in the one package that a git install gives. */
export const umbrellaName = (text) =>
  text.replaceAll("@digitsmith/core", UMBRELLA).replaceAll("@digitsmith/", `${UMBRELLA}/`);

export function withProject(checkout, use) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "digitsmith-release-")));
  const packages = fs.readdirSync(join(checkout, "packages")).map((name) => resolve(checkout, "packages", name));
  const manifests = {};
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", input: "" });
  try {
    for (const source of [resolve(checkout), ...packages].filter((path) => fs.existsSync(`${path}/package.json`))) {
      const manifest = JSON.parse(fs.readFileSync(`${source}/package.json`, "utf8"));
      manifests[manifest.name] = manifest;
      const link = join(folder, "node_modules", manifest.name);
      fs.mkdirSync(dirname(link), { recursive: true });
      fs.symlinkSync(source, link, "junction");
    }
    return use({
      folder,
      manifests,
      /** Runs an exported function of probe.mjs inside the project, where names resolve as they do for a user. */
      probe(name, argument) {
        fs.copyFileSync(new URL("probe.mjs", import.meta.url), join(folder, "probe.mjs"));
        const call = `(await import("./probe.mjs")).${name}(${JSON.stringify(argument)})`;
        const { status, stdout, stderr } = node(
          "--input-type=module",
          "-e",
          `console.log(JSON.stringify(await ${call}))`,
        );
        if (status !== 0) throw new Error(stderr);
        return JSON.parse(stdout);
      },
      /** Runs a package's command, or gives undefined if it has none. */
      command(name, args) {
        const bin = manifests[name]?.bin?.[UMBRELLA];
        return bin && node(join(folder, "node_modules", name, bin), ...args);
      },
    });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
