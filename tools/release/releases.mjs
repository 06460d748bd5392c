// The released commits, each built from the repository's history by its own tools.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Oldest first. To release a commit, add it here. */
export const RELEASES = ["a5168c1", "25976a7"];

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Builds a checkout's packages, and also the one package that a git install gives.
 * @param {string} checkout
 */
export function build(checkout) {
  for (const script of ["tools/ensure-built.mjs", "tools/build/umbrella.mjs"])
    execFileSync(process.execPath, [script], { cwd: checkout, stdio: "inherit" });
}

/**
 * The folder of a release's build. It is made once, and kept in `.build`.
 * @param {string} commit
 */
export function builtRelease(commit) {
  const folder = join(ROOT, ".build/releases", commit);
  const stamp = `${folder}.stamp`;
  if (existsSync(stamp) && existsSync(folder)) return folder;

  const archive = spawnSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: Infinity });
  if (archive.status !== 0) throw new Error(`Release ${commit} is not in this clone. Run: git fetch --unshallow`);
  console.log(`Building release ${commit}.`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-xf", "-"], { cwd: folder, input: archive.stdout });
  build(folder);
  writeFileSync(stamp, "");
  return folder;
}
