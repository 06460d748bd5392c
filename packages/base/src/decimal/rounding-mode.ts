/** Which way a value between two results goes. */
export const RoundingMode = /* @__PURE__ */ Object.freeze({
  /** Toward positive infinity. */
  CEILING: "ceiling",
  /** Toward negative infinity. */
  FLOOR: "floor",
  /** Toward zero. */
  DOWN: "down",
  /** Away from zero. */
  UP: "up",
  /** To the nearest; a tie goes to the even digit. */
  HALF_EVEN: "half-even",
  /** To the nearest; a tie goes to the odd digit. */
  HALF_ODD: "half-odd",
  /** To the nearest; a tie goes toward positive infinity. */
  HALF_CEILING: "half-ceiling",
  /** To the nearest; a tie goes toward negative infinity. */
  HALF_FLOOR: "half-floor",
  /** To the nearest; a tie goes toward zero. */
  HALF_DOWN: "half-down",
  /** To the nearest; a tie goes away from zero. */
  HALF_UP: "half-up",
  /** Throws `INEXACT` instead of rounding. */
  UNNECESSARY: "unnecessary",
});
/** Which way a value between two results goes. */
export type RoundingMode = (typeof RoundingMode)[keyof typeof RoundingMode];
