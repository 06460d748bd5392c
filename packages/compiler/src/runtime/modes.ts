// The rounding modes. Dropped digits are compared as text: "5" alone is a tie.
import { fail } from "./fail";
import type { RoundingMode } from "./table";

export const roundUp: RoundingMode = () => true;
export const roundDown: RoundingMode = () => false;
export const roundCeiling: RoundingMode = (_dropped, _kept, negative) => !negative;
export const roundFloor: RoundingMode = (_dropped, _kept, negative) => negative;

export const halfUp: RoundingMode = (dropped) => dropped >= "5";
export const halfDown: RoundingMode = (dropped) => dropped > "5";
export const halfEven: RoundingMode = (dropped, kept) => (dropped === "5" ? /[13579]$/.test(kept) : dropped > "5");
export const halfOdd: RoundingMode = (dropped, kept) => (dropped === "5" ? !/[13579]$/.test(kept) : dropped > "5");
export const halfCeiling: RoundingMode = (dropped, _kept, negative) => (dropped === "5" ? !negative : dropped > "5");
export const halfFloor: RoundingMode = (dropped, _kept, negative) => (dropped === "5" ? negative : dropped > "5");

export const roundUnnecessary: RoundingMode = () =>
  fail("INEXACT", 'The value needs rounding, but the rounding mode is "unnecessary". Allow more digits.');
