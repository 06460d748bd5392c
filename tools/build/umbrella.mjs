// Gathers the built packages at the root, as the one package `digitsmith` that a git install gives.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { filesUnder } from "./stamps.mjs";
import { LIBRARIES, inUmbrella, umbrellaFolderOf } from "./workspace.mjs";

rmSync("dist", { recursive: true, force: true });
for (const library of LIBRARIES) {
  for (const part of library.manifest.files.filter((path) => existsSync(`${library.folder}/${path}`))) {
    cpSync(`${library.folder}/${part}`, `${umbrellaFolderOf(library)}/${part}`, { recursive: true });
  }
}
cpSync("packages/cli/dist", "dist", { recursive: true });

// This renames imports, and also the import lines that error messages suggest.
for (const file of filesUnder("dist").filter((path) => /\.c?[jt]s$/.test(path))) {
  const text = readFileSync(file, "utf8");
  const renamed = inUmbrella(text);
  if (renamed !== text) writeFileSync(file, renamed);
}
