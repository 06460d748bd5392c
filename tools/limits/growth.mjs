// Tells linear time from quadratic time, on a machine whose speed may change threefold from one second to the next.

/** Ten times the input takes ten times as long in linear time, and a hundred times in quadratic time. */
const MAX_GROWTH = 30;
/** Quadratic time would look like this only if the machine's speed changed fivefold. */
const PLAINLY_LINEAR_GROWTH = 20;
/** Three times the input takes three times as long in linear time, and nine times in quadratic time. */
const MAX_LAST_GROWTH = 5;
/** Below this, a ratio of two times is mostly noise. */
const NEGLIGIBLE_MILLISECONDS = 30;
/** The answer that first wins this many rounds holds. */
const WINNING_ROUNDS = 5;

/** @typedef {(length: number) => number} TimeAt */

/**
 * The least of up to three tries, since a slow one may be the work of the compiler or the garbage collector.
 * @param {() => number} measure
 * @param {number} goodEnough
 */
export function bestOf(measure, goodEnough) {
  let best = measure();
  for (let tries = 1; tries < 3 && best > goodEnough && best < 5000; tries++) best = Math.min(best, measure());
  return best;
}

/**
 * The times are taken one after another, so that they most often meet the same speed.
 * @param {TimeAt} timeAt
 * @param {number} length
 */
function excessInOneRound(timeAt, length) {
  const [tenth, whole] = [timeAt(length / 10), timeAt(length)];
  if (whole <= NEGLIGIBLE_MILLISECONDS + MAX_GROWTH * tenth) return undefined;
  // A reader may take another, slower way past a limit. That is one step, while quadratic time goes on growing.
  if (whole <= MAX_LAST_GROWTH * timeAt(length / 3)) return undefined;
  return `${tenth.toFixed(1)} ms grew to ${whole.toFixed(0)} ms`;
}

/**
 * @param {TimeAt} timeAt
 * @param {number} length
 * @returns {string | undefined} How the time grew, if that was more than linear.
 */
export function excessOfGrowth(timeAt, length) {
  const first = timeAt(length);
  if (first <= NEGLIGIBLE_MILLISECONDS) return undefined;
  if (first <= PLAINLY_LINEAR_GROWTH * bestOf(() => timeAt(length / 10), 0)) return undefined;
  // A change of speed can mislead one round either way, so the rounds vote.
  const wins = { linear: 0, quadratic: 0 };
  for (;;) {
    const excess = excessInOneRound(timeAt, length);
    if (++wins[excess ? "quadratic" : "linear"] === WINNING_ROUNDS) return excess;
  }
}
