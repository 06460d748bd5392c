// The kinds of result that may differ from a release's. Keep each as narrow as its reason, since whatever it covers
// is no longer guarded.

/** @import { Difference } from "./replay.mjs" */

/** @param {string} outcome */
const isRefusal = (outcome) => outcome.startsWith("throws");

/** @type {{ reason: string, covers: (difference: Difference) => boolean }[]} */
export const CORRECTIONS = [
  {
    reason: "A text that was refused or misread is read as its writer meant.",
    covers: ({ now, meant }) => now === meant,
  },
  {
    reason: "A text that was misread is refused.",
    covers: ({ before, now, meant }) =>
      Boolean(meant) && !isRefusal(before) && before !== meant && now === "throws PARSE",
  },
];
