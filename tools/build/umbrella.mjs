// Gathers the built packages into the root's dist/, as the one package `digitsmith` that a git install gives.
import { cpSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
for (const name of ["base", "units", "core", "locale-data", "pattern-compat", "rule-based"]) {
  for (const part of ["dist", "data", "LICENSE-CLDR"]) {
    if (existsSync(`packages/${name}/${part}`))
      cpSync(`packages/${name}/${part}`, `dist/${name}/${part}`, { recursive: true });
  }
}
cpSync("packages/cli/dist/digitsmith.js", "dist/digitsmith.js");

// This renames imports, and also the import lines that error messages suggest.
for (const file of readdirSync("dist", { recursive: true }).filter((path) => /\.c?[jt]s$/.test(path))) {
  const text = readFileSync(`dist/${file}`, "utf8");
  const renamed = text.replaceAll("@digitsmith/core", "digitsmith").replaceAll("@digitsmith/", "digitsmith/");
  if (renamed !== text) writeFileSync(`dist/${file}`, renamed);
}
