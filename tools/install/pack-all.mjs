// Usage: npm run pack-all [-- VERSION]
// Gives every package the version, if there is one, then builds, packs, checks, and does a dry run of publishing.
// It publishes nothing. The tarballs are left in .build/tarballs.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { PACKAGES, ROOT, readJson } from "../build/workspace.mjs";
import { pack, run } from "./project.mjs";

const FOLDERS = [...PACKAGES.map(({ folder }) => folder), "."];
const VERSION = /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[\da-z-]+(\.[\da-z-]+)*)?$/i;

/** @param {string} version */
function setVersion(version) {
  for (const folder of FOLDERS) {
    const manifest = { ...readJson(`${folder}/package.json`), version };
    // The packages pin each other's exact version.
    for (const list of [manifest.dependencies, manifest.devDependencies, manifest.peerDependencies]) {
      for (const name in list) if (name.startsWith("@digitsmith/") && VERSION.test(list[name])) list[name] = version;
    }
    writeFileSync(join(ROOT, folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  }
  const { packageManager } = readJson("package.json");
  run(ROOT, "npx", "--yes", packageManager, "install", "--lockfile-only", "--no-frozen-lockfile", "--ignore-scripts");
}

const [version, ...rest] = process.argv.slice(2);
if (rest.length || (version !== undefined && !VERSION.test(version))) {
  console.error("Usage: npm run pack-all [-- VERSION], with a version such as 0.2.0 or 1.0.0-beta.1");
  process.exit(2);
}
if (version) setVersion(version);

run(ROOT, "npm", "run", "--silent", "prepare");
const destination = join(ROOT, ".build/tarballs");
rmSync(destination, { recursive: true, force: true });
mkdirSync(destination);
const tarballs = pack(destination, ...FOLDERS);

// Its tools may have been installed only by the build above.
const { faultsOf } = await import("./tarball.mjs");
const faults = [];
for (const tarball of tarballs) faults.push(...(await faultsOf(tarball)));
if (faults.length) {
  console.error(faults.join("\n"));
  process.exit(1);
}

// npm refuses to make a prerelease the latest version.
const tag = readJson("package.json").version.includes("-") ? "next" : "latest";
const flags = ["--access", "public", "--tag", tag];
for (const tarball of tarballs)
  run(destination, "npm", "publish", "--dry-run", "--offline", "--loglevel=error", ...flags, tarball);
console.log("The dry run passed. To publish, run these in .build/tarballs, in this order:");
for (const tarball of tarballs) console.log(`  npm publish ${flags.join(" ")} ${basename(tarball)}`);
