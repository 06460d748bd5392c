import type { UnitUsage } from "@digitsmith/locale-data/internal";
import type { Feature } from "../../engine/plan";
import { CHOSEN_BY_SIZE, besideUnit, requireName } from "./requirements";

/**
 * Converts to the unit that the locale's region prefers for a purpose: 1.8 meters with `"person-height"` give
 * `5 ft, 11 in` in the US. By default nothing is converted.
 */
export const usage = (name: UnitUsage): Feature => besideUnit("usage", requireName(name, "usage"), CHOSEN_BY_SIZE);
