// Sends the same calls through a release and through today's build, and sorts the results that differ.
import { createChooser } from "../../oracle-cases/values.mjs";
import { RELEASES } from "../releases.mjs";
import { CORRECTIONS } from "./corrections.mjs";
import { formatCases } from "./format-cases.mjs";
import { textCases } from "./text-cases.mjs";

/** @import { Project } from "../project.mjs" */
/**
 * @typedef {object} Case
 * @property {string} kind What the case tries. Corrections and reports go by it.
 * @property {string} locale
 * @property {string} subject Code that makes a formatter or a parser.
 * @property {string} call Code that uses the subject, which it has as `it`.
 * @property {string} [text] A text to read, which the call has as `text`.
 * @property {string} [since] The first release that has all that the case uses.
 * @property {string} [meant] For a text with one meaning, the outcome that its writer meant.
 */
/** @typedef {Case & { release: string, before: string, now: string }} Difference */
/**
 * @typedef {object} Context
 * @property {ReturnType<typeof createChooser>} choose
 * @property {string[]} allLocales
 * @property {(cases: { subject: string, call: string }[]) => string[]} askRelease
 */

/**
 * Runs the cases on today's build, and gives a function that holds a release against it. The texts to read are written
 * by the newest release, so that they do not change with the code that they test.
 * @param {Project} today
 * @param {Project} newest
 * @param {number} seed
 */
export function prepareReplay(today, newest, seed) {
  /** @type {Context} */
  const context = {
    choose: createChooser(seed),
    allLocales: newest.probe("availableLocales", "@digitsmith/locale-data"),
    askRelease: (cases) => newest.probe("outcomesOf", cases),
  };
  const all = [...formatCases(context), ...textCases(context)];
  const outcomes = today.probe("outcomesOf", all);

  /** @type {(release: string, released: Project) => ReturnType<typeof sortOutcomes>} */
  return (release, released) => {
    const applies = all.map(({ since = RELEASES[0] }) => RELEASES.indexOf(since) <= RELEASES.indexOf(release));
    const cases = all.filter((_, index) => applies[index]);
    const now = outcomes.filter((_, index) => applies[index]);
    return sortOutcomes(cases, release, released.probe("outcomesOf", cases), now);
  };
}

/**
 * @param {Case[]} cases
 * @param {string} release
 * @param {string[]} before
 * @param {string[]} now
 */
export function sortOutcomes(cases, release, before, now) {
  // A case whose code is wrong would fail alike in both builds, and so would guard nothing.
  const working = new Set(cases.filter((_, index) => !before[index].startsWith("throws")).map(({ kind }) => kind));
  const broken = cases.find(({ kind }, index) => !working.has(kind) && before[index] !== "throws PARSE");
  if (broken) throw new Error(`Release ${release} runs no case of "${broken.kind}": ${broken.subject} ${broken.call}`);

  const corrected = [];
  const unexplained = [];
  for (const [index, each] of cases.entries()) {
    if (before[index] === now[index]) continue;
    const difference = { ...each, release, before: before[index], now: now[index] };
    const correction = CORRECTIONS.find(({ covers }) => covers(difference));
    if (correction) corrected.push(correction);
    else unexplained.push(difference);
  }
  return { count: cases.length, corrected, unexplained };
}

/**
 * @param {Difference[]} differences
 * @param {number} examples How many of each kind to show. They are spread over the kind's cases.
 */
export function describeDifferences(differences, examples) {
  return [...new Set(differences.map(({ kind }) => kind))]
    .flatMap((kind) => {
      const all = differences.filter((each) => each.kind === kind);
      const shown = all.filter((_, index) => index % Math.ceil(all.length / examples) === 0);
      return [
        `${kind}: ${all.length}`,
        ...shown.map(
          ({ subject, call, text, before, now }) =>
            `  ${subject}; ${JSON.stringify(text) ?? call}\n    was ${before}, is ${now}`,
        ),
      ];
    })
    .join("\n");
}
