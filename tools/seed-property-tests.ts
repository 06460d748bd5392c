import fc from "fast-check";
import { SEED, runs } from "./sweep";

fc.configureGlobal({ seed: SEED, numRuns: runs(500) });
