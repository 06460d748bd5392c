import type { UnitId } from "@digitsmith/locale-data/internal";
import type { Feature } from "../../engine/plan";
import { besideUnit, requireName } from "./requirements";

/** Names the unit that values are given in: hours from `"minute"` show 90 as `1.5 hr`. The default is the unit itself. */
export const convertFrom = (id: UnitId): Feature =>
  besideUnit("convertFrom", requireName(id, "unit"), { isConverted: true });
