// Usage: npm run release-guard                 fails if anything of the last release is gone or narrowed
//        npm run release-guard -- --print      prints today's public declarations
//        npm run release-guard -- --snapshot   records today's API as the release; run it when releasing
// A built checkout other than this one can be named last.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { faultsOf } from "./faults.mjs";
import { withProject } from "./project.mjs";
import { readSnapshot, takeSnapshot, writeSnapshot } from "./snapshot.mjs";

const SNAPSHOT = fileURLToPath(new URL("snapshot", import.meta.url));

/** Between them, these use every flag and each of its values. */
const COMMAND_LINES = [
  ["--locale", "de", "compact-long", "1500000"],
  ["--locale=de", "--", ".00", "-1234.5", "2"],
  ["-l", "de", "--parse", "", "1.234,5"],
  ["--pattern", "¤#,##0.00", "--currency", "EUR", "-1234.5"],
  ...["icu", "java"].map((dialect) => ["--pattern", "0.00", "--dialect", dialect, "2.675"]),
  ...["strict", "lenient", "loose"].map((mode) => ["--parse", "--mode", mode, "", "1,234.5"]),
  ["--spellout", "21"],
  ["--ordinal", "22"],
  ["--spellout", "--rule-set", "spellout-ordinal", "21"],
  ["--rule-set", "roman-upper", "--parse", "MCMXCIX"],
];

const { values, positionals } = parseArgs({
  options: { print: { type: "boolean" }, snapshot: { type: "boolean" } },
  allowPositionals: true,
});
const [checkout = fileURLToPath(new URL("../..", import.meta.url))] = positionals;

if (values.print) {
  const { declarations } = withProject(checkout, (project) => takeSnapshot(project));
  for (const [entry, text] of Object.entries(declarations)) console.log(`// ${entry}\n${text}`);
} else if (values.snapshot) {
  const snapshot = withProject(checkout, (project) => takeSnapshot(project, COMMAND_LINES));
  await writeSnapshot(SNAPSHOT, snapshot);
} else {
  execFileSync(process.execPath, ["tools/build/umbrella.mjs"], { cwd: checkout, stdio: "inherit" });
  const snapshot = readSnapshot(SNAPSHOT);
  const faults = withProject(checkout, (project) => faultsOf(project, snapshot));
  for (const fault of faults) console.error(fault);
  if (faults.length) process.exitCode = 1;
  console.log(`Release ${snapshot.version}: ${faults.length || "no"} breaking changes.`);
}
