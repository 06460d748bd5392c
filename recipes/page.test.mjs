// Runs each block of docs/recipes.md as it stands, in a process of its own, since `install` is global.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readPage, rowsWith } from "./manual.mjs";

const page = readPage("recipes.md");
const cwd = new URL(".", import.meta.url);

for (const section of page.split(/^## /m).slice(1)) {
  test(section.split("\n")[0], () => {
    const [, block] = /^```js\n(.*?)^```/ms.exec(section) ?? assert.fail("The section has no block.");
    const input = block.replace(/^(.*); \/\/ => (.*)$/gm, "expectResult($1, $2);");
    assert.notEqual(input, block, "The block shows no result.");
    const args = ["--import", "./surroundings.mjs", "--input-type=module"];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd, input, encoding: "utf8" });
    assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  });
}

test("the page names the versions that are tested", () => {
  const { devDependencies } = JSON.parse(readFileSync(new URL("package.json", cwd), "utf8"));
  for (const row of rowsWith("Tested with", page)) {
    const name = /\[(.*?)\]/.exec(row.Library)?.[1].toLowerCase() ?? "";
    assert.equal(devDependencies[name].split(".")[0], row["Tested with"], name);
  }
});
