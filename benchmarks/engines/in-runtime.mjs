// Runs the job on standard input in Node or Bun, and prints the result.
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { runJob } from "./timing.mjs";

const result = runJob(JSON.parse(readFileSync(0, "utf8")), runInThisContext);
console.log(JSON.stringify(result));
