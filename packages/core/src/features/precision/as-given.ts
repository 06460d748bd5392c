import { UNLIMITED, givenPlaces, hasWrittenDigits } from "@digitsmith/base";
import { featureOf } from "../../engine/feature";
import type { Draft, Feature } from "../../engine/plan";
import { byFraction } from "../../engine/rounding";

function planPrecision(plan: Draft): void {
  const placesOfInput = (input: unknown): number | undefined => {
    const places = hasWrittenDigits(input) ? givenPlaces(input) : undefined;
    return places === undefined ? undefined : places - (plan.scale?.exponent ?? 0);
  };
  plan.rounding = { ...byFraction(0, UNLIMITED), placesOfInput };
}

/** Every digit, with the trailing zeros that a decimal string was written with: `"5.50"` gives `5.50`. */
export const asGiven = (): Feature<"precision"> => featureOf("precision", { isAsGiven: true }, { planPrecision });
