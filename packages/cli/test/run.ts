import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const COMMAND = join(__dirname, "../dist/digitsmith.js");

/** With `latin1`, standard output has one character for each byte. */
export function run(args: string[], input: string | Buffer = "", encoding: BufferEncoding = "utf8") {
  const { stdout, stderr, status } = spawnSync(process.execPath, [COMMAND, ...args], { input });
  return { stdout: stdout.toString(encoding), stderr: stderr.toString(), status };
}
