import { requireOneOf } from "@digitsmith/base";
import type { Feature } from "../../engine/plan";
import type { TrailingZeroDisplay } from "../../option-constants";
import type { PrecisionFeature } from "./digits";
import { hidingIfWhole } from "./hide-if-whole";

/** With `hide-if-whole`, a whole number has no fraction digits: `5` but `5.10`. The default is `auto`. */
export const trailingZeroDisplay = (precision: PrecisionFeature, display: TrailingZeroDisplay): Feature<"precision"> =>
  hidingIfWhole(precision, requireOneOf(display, "trailing zero display", ["auto", "hide-if-whole"]) !== "auto");
