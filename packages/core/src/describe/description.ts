import { PLURAL_CATEGORIES, plainText, withSign } from "@digitsmith/base";
import { MINUS } from "../engine/affix-pattern";
import { shownValue } from "../engine/layout";
import type { Plan } from "../engine/plan";
import { placesOfWhole, pluralOf } from "../engine/plural";
import { layoutText } from "../engine/write";
import { withoutUndefined } from "./plain-data";

/** What a formatter made of one value. It is plain data. */
export interface Description {
  /** As from `format`. */
  readonly text: string;
  /**
   * The number that the text shows, in plain notation and with its trailing zeros: `1.0`, and `10000` for `10K`. It is
   * scaled and converted. For a mixed unit it is in the largest piece, and for a bound it is the limit.
   */
  readonly rounded: string;
  /** That number's plural category, for a noun that must agree with the text. */
  readonly plural: "zero" | "one" | "two" | "few" | "many" | "other";
  /** The unit that is shown, which a usage or a prefix may have chosen. */
  readonly unit?: string;
  /** The grammatical gender of that unit's name, where the locale has genders. A mixed unit has none. */
  readonly gender?: string;
}

export function describe(plan: Plan, input: unknown): Description {
  const layout = plan.convert.layOutInput(input);
  const { mantissa, minFraction, exponent, whole } = layout;
  const [value, places] = whole
    ? [whole.value(), 0]
    : [shownValue(layout), placesOfWhole(mantissa, minFraction, exponent.power)];
  const plural = whole ? pluralOf(plan, value, 0, 0) : pluralOf(plan, mantissa, minFraction, exponent.power);
  return withoutUndefined({
    text: layoutText(layout),
    rounded: plainText(withSign(value, layout.sign === MINUS), places),
    plural: PLURAL_CATEGORIES[plural]!,
    unit: whole?.unit ?? layout.plan.unit.id,
    gender: whole ? undefined : layout.plan.unit.genderOf?.(),
  });
}
