import type { Rounding } from "../../engine/rounding";

/** Two digits or a whole number: the default for compact notation, and for units that are chosen by size. */
export const ROUGH: Rounding = { fraction: [0, 0], significant: [1, 2], isRelaxed: true, keepsFraction: true };
