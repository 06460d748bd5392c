// tsc compiles every package. Then, for each package that changed, its generator runs and rollup bundles code and types.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { rollup } from "rollup";
import { builtInModuleOf, codeOf, commandOf, generatorOf, typesOf } from "./bundles.mjs";
import { bundleScriptTag } from "./script-tag.mjs";
import { filesUnder, whenChanged } from "./stamps.mjs";
import { PACKAGES } from "./workspace.mjs";

const node = (...args) => execFileSync(process.execPath, args, { stdio: "inherit" });

async function bundle({ output, ...options }) {
  const built = await rollup(options);
  await built.write(output);
  await built.close();
}

async function generate(each) {
  const options = generatorOf(each);
  await bundle(options);
  const generator = options.output.file;
  const tables = readdirSync(`${each.folder}/generator`).filter((file) => !file.endsWith(".ts"));
  const inputs = [
    generator,
    // This pins the release of CLDR, for every generator.
    "packages/locale-data/package.json",
    ...tables.map((file) => `${each.folder}/generator/${file}`),
  ];
  await whenChanged(`${each.name}-data`, { inputs, outputs: [builtInModuleOf(each)] }, () =>
    node(generator, each.folder, builtInModuleOf(each)),
  );
}

const isDeclaration = (file) => /\.d\.c?ts$/.test(file);

/** Bundles the code and the types apart, since most changes leave the types as they were. */
async function bundlePackage(each) {
  const dist = `${each.folder}/dist`;
  const compiled = filesUnder(`.build/compiled/${each.name}/src`);
  const settings = [`${each.folder}/package.json`, "tools/build", "pnpm-lock.yaml"];
  const step = (kind, isOwn, moreInputs, builds) =>
    whenChanged(
      `${each.name}-${kind}`,
      { inputs: [...compiled.filter(isOwn), ...settings, ...moreInputs], outputs: [] },
      async () => {
        for (const file of filesUnder(dist).filter(isOwn)) rmSync(file);
        for (const options of builds) await bundle(options);
      },
    );
  if (!existsSync(dist))
    for (const kind of ["code", "types"]) rmSync(`.build/${each.name}-${kind}.stamp`, { force: true });
  const code = each.manifest.bin ? [commandOf(each)] : codeOf(each);
  await step("code", (file) => !isDeclaration(file), [`.build/${each.name}-data.stamp`], code);
  if (!each.manifest.bin) await step("types", isDeclaration, [], [typesOf(each)]);
  copyFileSync("LICENSE", `${each.folder}/LICENSE`);
}

for (const { folder } of PACKAGES)
  if (existsSync(`${folder}/generator/source.mjs`)) node(`${folder}/generator/source.mjs`);
node("node_modules/typescript/bin/tsc", "--incremental", "--tsBuildInfoFile", ".build/compiled/tsbuildinfo");

mkdirSync(".build/built-in", { recursive: true });
for (const each of PACKAGES) if (existsSync(`${each.folder}/generator/main.ts`)) await generate(each);
for (const each of PACKAGES) await bundlePackage(each);
await bundleScriptTag();
