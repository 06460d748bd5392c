// Gathers the built packages at the root, as the one package `digitsmith` that a git install gives.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { filesUnder } from "./stamps.mjs";
import { LIBRARIES, inUmbrella, umbrellaFolderOf } from "./workspace.mjs";

const NOT_SHIPPED = ["src", "generator", "test", "node_modules", "package.json", "README.md", "LICENSE"];

/**
 * This renames imports, and also the import lines that error messages suggest.
 *
 * @param {string} from
 * @param {string} to
 */
function copyRenamed(from, to) {
  for (const file of filesUnder(from)) {
    const target = to + file.slice(from.length);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, inUmbrella(readFileSync(file, "utf8")));
  }
}

for (const folder of ["dist", ...LIBRARIES.map(umbrellaFolderOf)]) rmSync(folder, { recursive: true, force: true });
for (const library of LIBRARIES) {
  for (const part of readdirSync(library.published).filter((name) => !NOT_SHIPPED.includes(name))) {
    copyRenamed(`${library.published}/${part}`, `${umbrellaFolderOf(library)}/${part}`);
  }
}
copyRenamed("packages/cli/dist", "dist");
