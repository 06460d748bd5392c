// jest and vitest. A test writes its text to a file.
import { readFileSync } from "node:fs";
import { CREATE_REQUIRE, programOf } from "../program.mjs";
import { toolFile } from "../workshop.mjs";

/** @import { Row } from "../workshop.mjs" */

const WRITE = 'test("the cases", () => require("node:fs").writeFileSync("text", report()), 300000);';

/** @type {(...args: string[]) => Row["run"]} */
const runner =
  (...args) =>
  async (folder) => {
    await folder.run(process.execPath, ...args);
    return readFileSync(folder.file("text"), "utf8");
  };

/** @type {(version: number, name: string, file: string, source: string, settings?: object, flags?: string[]) => Row} */
const jest = (version, name, file, source, settings, flags = []) => ({
  name: `jest ${version} ${name}`,
  files: {
    [file]: source + WRITE,
    "jest.config.json": JSON.stringify({ transform: {}, testRegex: "main.test", cache: false, ...settings }),
  },
  run: runner(...flags, toolFile(`jest-${version}/bin/jest.js`), "--runInBand", "--no-watchman"),
});

/** @param {number} version */
const jsdom = (version) => ({ testEnvironment: toolFile(`jest-environment-jsdom-${version}`) });
const BY_ITSELF = programOf("require", "by itself");
const MODULES = programOf("require", "modules");
const BOTH = CREATE_REQUIRE + programOf("both", "by itself");

/** @type {Row[]} */
export const ROWS = [
  { ...jest(29, "with jsdom, loading by itself", "main.test.js", BY_ITSELF, jsdom(29)), git: true },
  jest(30, "with jsdom, loading by itself", "main.test.js", BY_ITSELF, jsdom(30)),
  jest(29, "requiring the data", "main.test.js", MODULES),
  jest(30, "requiring the data, with React Native's conditions", "main.test.js", MODULES, {
    testEnvironmentOptions: { customExportConditions: ["require", "react-native"] },
  }),
  jest(30, "with import and require together", "main.test.mjs", BOTH, {}, ["--experimental-vm-modules"]),
  {
    name: "vitest",
    files: { "main.test.mjs": BOTH + WRITE, "vitest.config.mjs": "export default { test: { globals: true } };" },
    run: runner(toolFile("vitest/vitest.mjs"), "run"),
  },
];
