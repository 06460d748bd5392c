import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";

/**
 * @param {string} path
 * @returns {string[]}
 */
export function filesUnder(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesUnder(`${path}/${name}`)) : [path];
}

/**
 * Runs `step` unless its outputs exist and it has already succeeded on inputs with this content.
 *
 * @param {string} name
 * @param {{ inputs: string[], outputs: string[] }} paths
 * @param {() => unknown} step
 */
export async function whenChanged(name, { inputs, outputs }, step) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesUnder).sort()) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = `.build/${name}.stamp`;
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === digest) return;
  rmSync(stamp, { force: true });
  await step();
  mkdirSync(".build", { recursive: true });
  writeFileSync(stamp, digest);
}
