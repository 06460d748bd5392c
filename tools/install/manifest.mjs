// Checks a tarball's manifest with publint.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { publint } from "publint";
import { formatMessage } from "publint/utils";

/**
 * publint tries the export "./*" on every file, also on those that a runtime finds under "./script/*" first. Its
 * complaint about the condition "module" names no file, but the condition "import" leads to the same files.
 */
const isShadowed = ({ code, path, args }) =>
  path[1] === "./*" && (code === "EXPORTS_MODULE_SHOULD_BE_ESM" || /^\.?\/script\//.test(args.actualFilePath ?? ""));

export async function checkManifest(file) {
  const tarball = new Uint8Array(readFileSync(file)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: "warning" });
  const faults = messages.filter((message) => !isShadowed(message)).map((message) => formatMessage(message, pkg));
  assert.deepEqual(faults.slice(0, 10), [], pkg.name);
}
