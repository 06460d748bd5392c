import type { Feature } from "../../engine/plan";
import { requireSymbol } from "../literal";
import { besideMixedUnit } from "./requirements";

/** Puts this text between the pieces of a mixed unit: with `""`, `1h1m1s`. The default is the locale's list pattern. */
export const unitSeparator = (text: string): Feature =>
  besideMixedUnit("unitSeparator", requireSymbol(text, "unit separator"));
