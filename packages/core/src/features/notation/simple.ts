import { featureOf } from "../../engine/feature";
import type { Feature } from "../../engine/plan";

/** The engine's default, as a feature that takes the place of an earlier notation. */
export const simple = (): Feature => featureOf("notation", {}, {}, "simple");
