// Installs the packages' tarballs, and then the checkout's last commit through git, and uses each as a new user would.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkManifest } from "./install/manifest.mjs";
import { CHECKOUT, createProject, run, toolPath } from "./install/project.mjs";
import { checkBundlers, checkContents, checkNode } from "./install/uses.mjs";

const scratch = mkdtempSync(join(tmpdir(), "digitsmith-install-"));

async function check(label, dependencies, nameOf) {
  console.log(`Installing ${label}`);
  const project = createProject(join(scratch, label), ...dependencies);
  checkContents(project);
  checkNode(project, nameOf);
  await checkBundlers(project, nameOf);
}

try {
  const tarballs = [];
  for (const name of readdirSync(join(CHECKOUT, "packages"))) {
    const tarball = join(scratch, run(scratch, "npm", "pack", "--silent", join(CHECKOUT, "packages", name)));
    await checkManifest(tarball);
    // The command has no types. Nor has on-demand, which only its own package's ES modules import.
    if (name !== "cli") run(scratch, toolPath("attw", "tools"), tarball, "--exclude-entrypoints", "on-demand");
    tarballs.push(tarball);
  }
  await check("tarballs", tarballs, (name) => `@digitsmith/${name}`);
  await check("git", [`git+${pathToFileURL(CHECKOUT).href.replace(/\/$/, "")}`], (name) =>
    name === "core" ? "digitsmith" : `digitsmith/${name}`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
