// Plans a format on core's engine.
import { decimalOf } from "@digitsmith/base";
import {
  type FastPlan,
  type FastRange,
  type IntlSettings,
  type Layout,
  type NumberPart,
  type NumberRangePart,
  type Plan,
  createPlan,
  fastParts,
  fastRangeParts,
  fastRangeText,
  fastText,
  intlFeaturesOf,
  intlUnitOf,
  layoutParts,
  layoutText,
  namedUnit,
  numberingSystem,
  planFast,
  planFastRange,
  rangeParts,
  stencilOf,
  textOfParts,
  textOfStencil,
  tidyParts,
  withFeatures,
} from "@digitsmith/core/engine";
import { requireSection, unitNameOf } from "./locale-names";
import { type MathematicalValue, toMathematicalValue } from "./mathematical-value";
import type { Candidate } from "./negotiation";

/** A larger bigint could pass core's limit on digits. ECMA-402 has no limit, so such a value is laid out here. */
const MAX_BITS = 32_768;
/** Text of this length is within that limit, so the fast path does not refuse it. */
const SHORT_TEXT = 100;

const isHuge = (value: MathematicalValue): boolean =>
  typeof value === "bigint" && BigInt.asIntN(MAX_BITS, value) !== value;

function layOut(plan: Plan, value: MathematicalValue): Layout {
  if (typeof value !== "bigint") return plan.convert.layOutInput(value);
  return plan.convert.layOutValue(decimalOf(value < 0, String(value < 0 ? -value : value), 0), {});
}

/** Writes the values of one locale and one set of options. */
export class Writer {
  readonly #fast: FastPlan;
  readonly #range: FastRange;

  constructor({ id, region }: Candidate, system: string, settings: IntlSettings) {
    const features = [...intlFeaturesOf(settings), numberingSystem(system)];
    const unit = intlUnitOf(settings);
    const width = settings.style === "unit" ? settings.unitDisplay : "short";
    if (unit) features.push(namedUnit(unit, () => unitNameOf(id, width, unit)));
    const plan = createPlan(withFeatures(undefined, features), {
      id,
      region,
      keywords: "",
      section: (name) => requireSection(id, name),
    });
    this.#fast = planFast(plan);
    this.#range = planFastRange(this.#fast, this.#fast, "auto", "approximately");
  }

  /** Unlike the other methods, it takes any value. */
  format(given: unknown): string {
    if (typeof given === "number") return fastText(this.#fast, given);
    // Text that the fast path takes is a plain decimal, which ECMA-402 reads the same. That spares reading it twice.
    const stencil = typeof given === "string" && given.length < SHORT_TEXT && stencilOf(this.#fast, given);
    if (stencil) return textOfStencil(stencil);
    const value = toMathematicalValue(given);
    return isHuge(value) ? layoutText(layOut(this.#fast.plan, value)) : fastText(this.#fast, value);
  }

  formatToParts(value: MathematicalValue): NumberPart[] {
    return isHuge(value) ? tidyParts(layoutParts(layOut(this.#fast.plan, value))) : fastParts(this.#fast, value);
  }

  formatRange(from: MathematicalValue, to: MathematicalValue): string {
    return isHuge(from) || isHuge(to) ? textOfParts(this.#hugeRange(from, to)) : fastRangeText(this.#range, from, to);
  }

  formatRangeToParts(from: MathematicalValue, to: MathematicalValue): NumberRangePart[] {
    return isHuge(from) || isHuge(to) ? this.#hugeRange(from, to) : fastRangeParts(this.#range, from, to);
  }

  #hugeRange(from: MathematicalValue, to: MathematicalValue): NumberRangePart[] {
    const [start, end] = [layOut(this.#fast.plan, from), layOut(this.#fast.plan, to)];
    const identity = layoutText(start) === layoutText(end) ? "equal-after-rounding" : "not-equal";
    return tidyParts(rangeParts(this.#range.range, { start, end, identity }));
  }
}
