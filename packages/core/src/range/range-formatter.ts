import { type NumberInput, compare, fail, readDecimal, requireOneOf } from "@digitsmith/base";
import { type LocalizedNumberFormatter, requireLocalized } from "../builder/formatters";
import { tidyParts } from "../format/tidy-parts";
import { layoutParts } from "../format/write";
import { textOfParts } from "../plan/part";
import {
  type NumberRangePart,
  type RangeCollapse,
  approximateParts,
  asShared,
  looksAlike,
  rangeParts,
} from "./range-parts";

/** What is written when both ends of a range look alike. */
export type RangeIdentityFallback = "single-value" | "approximately-or-single-value" | "approximately" | "range";

/** Formats ranges such as `3–5 km`. It is immutable. */
export class NumberRangeFormatter {
  readonly #formatter: LocalizedNumberFormatter;
  readonly #collapse: RangeCollapse;
  readonly #fallback: RangeIdentityFallback;

  private constructor(formatter: LocalizedNumberFormatter, collapse: RangeCollapse, fallback: RangeIdentityFallback) {
    this.#formatter = formatter;
    this.#collapse = collapse;
    this.#fallback = fallback;
    Object.freeze(this);
  }

  /** Formats both ends with this formatter. */
  static of(formatter: LocalizedNumberFormatter): NumberRangeFormatter {
    return new NumberRangeFormatter(requireLocalized(formatter), "auto", "approximately");
  }

  /** What is written only once: `all` gives `3–5K`, `none` gives `3 m – 5 m`. The default is `auto`. */
  collapse(collapse: RangeCollapse): NumberRangeFormatter {
    const checked = requireOneOf(collapse, "collapse", ["auto", "none", "unit", "all"] as const);
    return new NumberRangeFormatter(this.#formatter, checked, this.#fallback);
  }

  /** What is written when the ends look alike: `single-value` gives `5`. The default, `approximately`, gives `~5`. */
  identityFallback(fallback: RangeIdentityFallback): NumberRangeFormatter {
    const names = ["single-value", "approximately-or-single-value", "approximately", "range"] as const;
    return new NumberRangeFormatter(
      this.#formatter,
      this.#collapse,
      requireOneOf(fallback, "identity fallback", names),
    );
  }

  /** The range from `start` to `end`, in the order given. Neither may be NaN. */
  formatRange(start: NumberInput, end: NumberInput): string {
    return textOfParts(this.#parts(start, end));
  }

  /** The text of {@link formatRange} in pieces, as from `Intl.NumberFormat`. */
  formatRangeToParts(start: NumberInput, end: NumberInput): NumberRangePart[] {
    return tidyParts(this.#parts(start, end));
  }

  #parts(start: NumberInput, end: NumberInput): NumberRangePart[] {
    const [from, to] = [readDecimal(start), readDecimal(end)];
    if (from.kind === "nan" || to.kind === "nan")
      fail("INVALID_NUMBER", "An end of the range is NaN. Give two numbers.");
    const { program } = this.#formatter;
    const [first, second] = [program.layOut(start), program.layOut(end)];
    const fallback = this.#fallback;
    if (fallback === "range" || !looksAlike(first, second)) return rangeParts(first, second, this.#collapse);
    const isSingle =
      fallback === "single-value" || (fallback === "approximately-or-single-value" && !compare(from, to));
    return asShared(isSingle ? layoutParts(first) : approximateParts(first));
  }
}
