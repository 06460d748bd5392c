import { fail, requireBoolean, requireFields } from "@digitsmith/base";
import type { Feature } from "../../engine/plan";
import { besideMixedUnit } from "./requirements";

/** How a clock is written. */
export interface ClockOptions {
  /** Whether the first field has two digits too: `01:05:00`. By default it is as the locale's pattern has it. */
  readonly zeroFill?: boolean;
}

/**
 * Writes a mixed unit of time in the locale's pattern for durations: `1:05:00`. By default each piece has its name.
 *
 * @throws `INVALID_ARGUMENT` on first use, unless the last pieces are two or three neighbours of hours, minutes and
 * seconds.
 * @example
 * ```js
 * import en from "digitsmith/locale-data/en";
 * import units from "digitsmith/locale-data/en/units";
 * createFormat([en, units], unit("hour-and-minute"), clock())(1.5); // => "1:30"
 * ```
 */
export function clock(options: ClockOptions = {}): Feature {
  const checked = requireFields<ClockOptions>(options, "options of clock", { zeroFill: requireBoolean });
  return besideMixedUnit("clock", checked, ({ notation }) =>
    notation === "simple" || notation === "rational"
      ? {}
      : fail("INVALID_ARGUMENT", "A clock takes no notation but a fraction. Leave out the notation."),
  );
}
