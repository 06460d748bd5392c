// tsc compiles every package, the generator writes the locale data, and rollup bundles code and types.
import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, rmSync } from "node:fs";
import { rollup } from "rollup";
import { GENERATOR, bundlesOf } from "./bundles.mjs";
import { whenChanged } from "./stamps.mjs";

const node = (...args) => execFileSync(process.execPath, args, { stdio: "inherit" });

async function bundle({ output, ...options }) {
  const built = await rollup(options);
  for (const target of output) await built.write(target);
  await built.close();
}

rmSync(".build/compiled", { recursive: true, force: true });
node("node_modules/typescript/bin/tsc");

await bundle(GENERATOR);
await whenChanged(
  "data",
  {
    inputs: [".build/generator.mjs", "packages/locale-data/generator", "pnpm-lock.yaml"],
    outputs: ["packages/locale-data/data", ".build/built-in.js"],
  },
  () => node(".build/generator.mjs", "packages/locale-data", ".build/built-in.js"),
);

for (const name of readdirSync(".build/compiled")) {
  rmSync(`packages/${name}/dist`, { recursive: true, force: true });
  for (const options of bundlesOf(name)) await bundle(options);
  copyFileSync("LICENSE", `packages/${name}/LICENSE`);
}
