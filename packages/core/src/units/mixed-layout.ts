// Lays out a mixed unit as its first piece, with the other pieces in that one's suffix.
import { type MixedUnit, type Ratio, type UnitNames, sectionOf } from "@digitsmith/locale-data/internal";
import { withSign } from "../decimal/decimal";
import { toRatio } from "../decimal/ratio";
import { type Hints, type Layout, shownValue } from "../format/layout";
import { digitParts } from "../format/write";
import { NO_SIGN } from "../plan/affix-pattern";
import { frameOf, wrapAll } from "../plan/frame";
import { type NumberPart, type Parts, around, partOf } from "../plan/part";
import { type Plan, createPlan, signOf } from "../plan/plan";
import { Precision } from "../settings/precision";
import type { Settings } from "../settings/settings";
import { layOutRatio } from "./converted-layout";

function joinList(patterns: UnitNames["list"], items: readonly Parts[]): Parts {
  return items.reduceRight((rest, item, index) => {
    const pattern =
      patterns[items.length === 2 ? 2 : index === 0 ? "start" : index === items.length - 2 ? "end" : "middle"];
    return pattern
      .split(/\{([01])\}/)
      .flatMap((text, at) => (at % 2 ? (+text ? rest : item) : partOf("literal", text)));
  });
}

export function planMixedLayout(
  settings: Settings,
  { locale }: Plan,
  mixed: MixedUnit,
): (amount: Ratio, negative: boolean, hints: Hints) => Layout {
  const { pieces, smallest, largest } = mixed;
  const whole = {
    notation: undefined,
    precision: Precision.integer().rule,
    integerWidth: undefined,
    decimal: undefined,
  };
  const plans = pieces.map((unit) => createPlan({ ...settings, ...(unit === smallest ? {} : whole), unit }, locale));
  const last = pieces.indexOf(smallest);
  const width = settings.unitWidth === "full-name" ? "long" : settings.unitWidth === "narrow" ? "narrow" : "short";
  const { list } = sectionOf(locale.id, "units").widths[width];

  return (amount, negative, hints) => {
    if (!amount[1]) return layOutRatio(plans[pieces.indexOf(largest)]!, amount, negative, hints);
    const amounts = mixed.split(amount, (rest) =>
      toRatio(withSign(shownValue(layOutRatio(plans[last]!, rest, negative, hints)), false)),
    );
    const layouts = amounts.map((piece, index) =>
      layOutRatio(plans[index]!, piece, negative, { ...hints, sign: NO_SIGN }),
    );
    const nonZero = layouts.filter(({ mantissa }) => mantissa.digits);
    const [first, ...others] = !settings.omitZeroUnits ? layouts : nonZero.length ? nonZero : [layouts[last]!];

    const sign = signOf(first!.plan, negative, !nonZero.length);
    const signed = layOutRatio(first!.plan, amounts[layouts.indexOf(first!)]!, negative, { ...hints, sign });
    const marker: NumberPart = { type: "literal", value: "" };
    const parts = joinList(list, [
      [marker],
      ...others.map((other) => wrapAll(other.plan, other.frame.layers.slice(0, 3), digitParts(other))),
    ]);
    const at = parts.indexOf(marker);
    const [inner, pattern, name, own] = signed.frame.layers;
    const rest = around(own, { prefix: parts.slice(0, at), suffix: parts.slice(at + 1) });
    return { ...signed, frame: frameOf(signed.plan, [inner, pattern, name, rest]), isComposite: true };
  };
}
