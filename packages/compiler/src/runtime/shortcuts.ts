// Rounds a double by arithmetic. Its product is within a relative 4e-16 of the exact one, so a product that is clear
// of a step by 1e-15 rounds as the decimal does.
import type { RoundingMode, Shortcut } from "./table";

export const nearestUnits: Shortcut = (value, factor) => {
  const scaled = Math.abs(value) * factor;
  const units = Math.floor(scaled + 0.5);
  return Math.abs(scaled - units) < 0.5 - scaled * 1e-15 ? units : -1;
};

/** For a mode that always rounds one way. Its steps are the values that need no rounding, which are common. */
export const directedUnits =
  (mode: RoundingMode): Shortcut =>
  (value, factor) => {
    const size = Math.abs(value);
    const scaled = size * factor;
    const units = Math.floor(scaled + 0.5);
    if (Math.abs(scaled - units) > scaled * 1e-15) return Math.floor(scaled) + +mode("1", "", value < 0);
    // Within these limits both operands are exact, so the result is the double that stands for the step.
    const step = factor < 1 ? units * Math.round(1 / factor) : units / factor;
    return step === size && units < 1e15 && size < 1e15 && factor < 1e22 ? units : -1;
  };
