import { requireCount } from "@digitsmith/base";
import type { Feature } from "../../engine/plan";
import { besideUnit } from "./requirements";

/**
 * Shows up to this many pieces of a mixed unit, from the largest that is not zero: with 2, 93,599 seconds give `1d 2h`.
 * The last is rounded to a whole number, unless a precision is set. By default all are shown.
 */
export const maxUnits = (count: number): Feature => besideUnit("maxUnits", requireCount(count, "maxUnits", 1));
