// Installs this folder's tools, if they changed. They are not part of the workspace: they take a gigabyte.
import { execFileSync } from "node:child_process";
import { whenChanged } from "../build/stamps.mjs";
import { readJson } from "../build/workspace.mjs";

const cwd = "tools/runtimes";
await whenChanged(
  "runtimes",
  { inputs: [`${cwd}/package.json`, `${cwd}/pnpm-lock.yaml`], outputs: [`${cwd}/node_modules/.modules.yaml`] },
  () => {
    const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--loglevel=error"];
    execFileSync("npx", ["--yes", readJson("package.json").packageManager, "install", ...flags], {
      cwd,
      stdio: "inherit",
    });
  },
);
