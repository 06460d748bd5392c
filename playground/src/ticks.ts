import type { State } from "./state";

const STEPS = 4;

const numberOf = (text: string): number => (text.trim() ? Number(text) : NaN);

/** Evenly spaced and ascending, or none unless the ends are two numbers in order. */
export function ticksOf({ axisFrom, axisTo }: State): number[] | undefined {
  const [from, to] = [numberOf(axisFrom), numberOf(axisTo)];
  if (!Number.isFinite(to - from) || from >= to) return undefined;
  // Digits beyond the fifteenth of the larger end are the noise of binary arithmetic.
  const places = 14 - Math.floor(Math.log10(Math.max(-from, to)));
  const tidy = (tick: number): number => (places < 0 || places > 100 ? tick : Number(tick.toFixed(places)) || 0);
  return Array.from({ length: STEPS + 1 }, (_, step) => tidy(from + ((to - from) / STEPS) * step));
}
