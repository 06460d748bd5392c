// Usage: npm run release-guard [-- --only api|replay] [--seed N] [--show N]
// Fails if a name, signature, entry point or flag of a release is gone or narrowed, or if a result differs from a
// release's and is not on the list of corrections.
import { parseArgs } from "node:util";
import { COMMAND_LINES } from "./command-lines.mjs";
import { faultsOf } from "./faults.mjs";
import { withProject } from "./project.mjs";
import { RELEASES, ROOT, build, builtRelease } from "./releases.mjs";
import { CORRECTIONS } from "./replay/corrections.mjs";
import { describeDifferences, prepareReplay } from "./replay/replay.mjs";
import { takeSnapshot } from "./snapshot.mjs";

/** @import { Project } from "./project.mjs" */
/** @import { sortOutcomes } from "./replay/replay.mjs" */

const { values: options } = parseArgs({
  options: { only: { type: "string" }, seed: { type: "string", default: "1" }, show: { type: "string", default: "3" } },
});

/** @type {(commit: string, released: Project, today: Project) => void} */
function guardApi(commit, released, today) {
  const faults = faultsOf(today, takeSnapshot(released, COMMAND_LINES));
  for (const fault of faults) console.error(fault);
  if (faults.length) process.exitCode = 1;
  console.log(`Release ${commit}: ${faults.length || "no"} breaking changes.`);
}

/** @type {(commit: string, outcomes: ReturnType<typeof sortOutcomes>) => void} */
function guardResults(commit, { count, corrected, unexplained }) {
  for (const { reason } of CORRECTIONS.filter((each) => corrected.includes(each)))
    console.log(`${String(corrected.filter((each) => each.reason === reason).length).padStart(7)}  ${reason}`);
  if (unexplained.length) {
    console.error(describeDifferences(unexplained, Number(options.show)));
    process.exitCode = 1;
  }
  console.log(`Release ${commit}: of ${count} results, ${unexplained.length || "none"} differ without a reason.`);
}

build(ROOT);
withProject(ROOT, (today) => {
  /** @type {ReturnType<typeof prepareReplay> | undefined} */
  let replay;
  for (const commit of RELEASES.toReversed()) {
    withProject(builtRelease(commit), (released) => {
      if (options.only !== "replay") guardApi(commit, released, today);
      if (options.only === "api") return;
      replay ??= prepareReplay(today, released, Number(options.seed));
      guardResults(commit, replay(commit, released));
    });
  }
});
