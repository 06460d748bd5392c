// Usage: npm run bench [-- PART_OF_A_NAME]
// For JavaScriptCore: bun --tsconfig-override tools/tsconfig.json benchmarks/speed.mjs
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { measureAll, printTable, ratio } from "./measure.mjs";

const folder = new URL("workloads/", import.meta.url);
const modules = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder).href)));
/** @type {import("./workload.js").Workload<unknown>[]} */
const WORKLOADS = modules.flatMap((module) => module.WORKLOADS);
const workloads = WORKLOADS.filter(({ name }) => name.toLowerCase().includes(process.argv[2]?.toLowerCase() ?? ""));

for (const { name, variant = "", inputs, ours, peer, agrees } of workloads) {
  const odd = inputs.find((input) => (agrees ? !agrees(input) : ours(input) !== peer(input)));
  if (odd === undefined) continue;
  // The times still count where a runtime's Intl has other locale data, so the run goes on.
  console.error(`${name} ${variant}: for ${odd} we give ${ours(odd)}, and the peer ${peer(odd)}.`);
  process.exitCode = 1;
}

const timings = measureAll(
  workloads.flatMap(({ inputs, ours, peer, others }) =>
    [ours, peer, ...Object.values(others || {})].map((call) => ({ call, inputs })),
  ),
);
const entries = workloads.map((workload) => {
  const names = Object.keys(workload.others || {});
  const [ours, peer, ...others] = timings.splice(0, 2 + names.length);
  return { ...workload, ours, peer, others: others.map((timing, index) => ({ name: names[index], ...timing })) };
});

/** @param {number} value */
const times = (value) => `${value.toFixed(value < 20 ? 1 : 0)}x`;

console.log(
  `${process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.version}`}, ${cpus()[0].model}\n`,
);
printTable([
  ["Workload", "Peer", "Target", "Times faster", "Our nanoseconds"],
  ...[...new Set(entries.map(({ name }) => name))].map((name) => {
    const variants = entries.filter((entry) => entry.name === name);
    const { peerName, target = 0 } = variants[0];
    const ratios = variants.map(({ variant = "", ours, peer }) =>
      `${variant} ${times(ratio(ours, peer))}${ratio(ours, peer) < target ? " (short)" : ""}`.trim(),
    );
    return [
      name,
      peerName,
      target ? `${target}x` : "",
      ratios.join(", "),
      variants.map(({ ours }) => Math.round(ours.nanoseconds)).join(", "),
    ];
  }),
]);
printTable([
  ["Workload", "Other library", "Times faster"],
  ...entries.flatMap(({ name, ours, others }) => others.map((other) => [name, other.name, times(ratio(ours, other))])),
]);
