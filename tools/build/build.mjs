// tsc compiles every package. Then, for each package that changed, its generator runs and rollup bundles code and types.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { rollup } from "rollup";
import { builtInModuleOf, codeOf, commandOf, generatorOf, typesOf } from "./bundles.mjs";
import { bundleScriptTag } from "./script-tag.mjs";
import { filesUnder, whenChanged } from "./stamps.mjs";
import { PACKAGES, asPublished } from "./workspace.mjs";

/** @import { Package } from "./workspace.mjs" */
/** @import { Bundle } from "./bundles.mjs" */

/** @param {string[]} args */
const node = (...args) => execFileSync(process.execPath, args, { stdio: "inherit" });

/** @param {Bundle} bundle */
async function bundle({ output, ...options }) {
  const built = await rollup(options);
  await built.write(output);
  await built.close();
}

/** @param {Package} each */
async function generate(each) {
  const options = generatorOf(each);
  await bundle(options);
  const generator = options.output.file;
  const tables = readdirSync(`${each.folder}/generator`).filter((file) => !/\.(ts|mjs)$/.test(file));
  const inputs = [
    generator,
    // These have the versions of the data, for every generator.
    ...["cldr-core", "dinero.js"].map((name) => `packages/locale-data/node_modules/${name}/package.json`),
    ...tables.map((file) => `${each.folder}/generator/${file}`),
  ];
  await whenChanged(`${each.name}-data`, { inputs, outputs: [builtInModuleOf(each), each.published] }, () =>
    node(generator, each.folder, builtInModuleOf(each)),
  );
}

/** @param {string} file */
const isDeclaration = (file) => /\.d\.c?ts$/.test(file);

/**
 * Bundles the code and the types apart, since most changes leave the types as they were.
 *
 * @param {Package} each
 */
async function bundlePackage(each) {
  const dist = `${each.published}/dist`;
  const compiled = filesUnder(`.build/compiled/${each.name}/src`);
  const settings = [`${each.folder}/package.json`, "tools/build/bundles.mjs", "node_modules/rollup/package.json"];
  /** @type {(kind: string, isOwn: (file: string) => boolean, moreInputs: string[], builds: Bundle[]) => Promise<void>} */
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
  copyFileSync("LICENSE", `${each.published}/LICENSE`);
  if (each.published === each.folder) return;
  copyFileSync(`${each.folder}/README.md`, `${each.published}/README.md`);
  writeFileSync(`${each.published}/package.json`, `${JSON.stringify(asPublished(each.manifest), null, 2)}\n`);
}

// The build of a released commit leaves its 1,500 generated files beside the source.
if (existsSync("packages/locale-data/und.js")) {
  const kept = ["generated", "generator", "node_modules", "package.json", "README.md", "src", "test"];
  for (const name of readdirSync("packages/locale-data"))
    if (!kept.includes(name)) rmSync(`packages/locale-data/${name}`, { recursive: true });
}

for (const { folder } of PACKAGES) {
  if (existsSync(`${folder}/generator/source.mjs`)) node(`${folder}/generator/source.mjs`);
  // A checkout of another commit may have left source whose generator is gone.
  else for (const file of filesUnder(`${folder}/src`)) if (file.endsWith(".generated.ts")) rmSync(file);
}
node("node_modules/typescript/bin/tsc", "--incremental", "--tsBuildInfoFile", ".build/compiled/tsbuildinfo");

mkdirSync(".build/built-in", { recursive: true });
for (const each of PACKAGES) if (existsSync(`${each.folder}/generator/main.ts`)) await generate(each);
for (const each of PACKAGES) await bundlePackage(each);
await bundleScriptTag();
