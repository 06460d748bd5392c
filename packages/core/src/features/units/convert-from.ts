import type { Feature } from "../../engine/plan";
import { besideUnit, requireName } from "./requirements";

/** Names the unit that values are given in: hours from `"minute"` show 90 as `1.5 hr`. The default is the unit itself. */
export const convertFrom = (id: string): Feature =>
  besideUnit("convertFrom", requireName(id, "unit"), { isConverted: true });
