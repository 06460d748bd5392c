// A builder's chain as the calls that make its features. Both a table and the code for mini are made from these.
import { fail } from "@digitsmith/base";
import type { UnlocalizedNumberFormatter } from "@digitsmith/core";
import {
  type Feature,
  FeatureCall,
  callOfFeature,
  featureOfCall,
  isDefault,
  signatureOf,
  withFeatures,
} from "@digitsmith/core/engine";
import { keywordOf, resolveLocale } from "@digitsmith/locale-data/internal";
import { printfFeatures } from "@digitsmith/pattern-compat";

/** The one call that is not of mini. It gives a list of features. */
export const PRINTF = "printfFeatures";

/** The features that only printf has say which format they came from. */
const printfOf = ({ value }: Feature): string | undefined => (value as { printf?: string } | undefined)?.printf;

export function callsOfChain({ features }: UnlocalizedNumberFormatter, tag: string): FeatureCall[] {
  const printf = [...features.values()].map(printfOf).find((format) => typeof format === "string");
  const start = withFeatures(undefined, printf === undefined ? [] : printfFeatures(printf));
  const calls = [...features.values()].flatMap((feature) => {
    const { setting } = feature;
    const earlier = start.get(setting);
    if (earlier ? signatureOf(earlier) === signatureOf(feature) : isDefault(feature)) return [];
    // This one, of fromIntlOptions, changes only the type of a part.
    if (setting === "percentAsUnit") return [];
    // This one, of forStyle, comes to a sign or to nothing once the locale is known.
    if (setting === "accountingByTag") {
      const applies = keywordOf(resolveLocale(tag), "cf") === "account" && !features.get("sign")?.value;
      return applies ? new FeatureCall("sign", ["accounting"]) : [];
    }
    return callOfFeature(feature) ?? fail("INVALID_ARGUMENT", `Its setting ${setting} cannot be compiled.`);
  });
  return printf === undefined ? calls : [new FeatureCall(PRINTF, [printf]), ...calls];
}

export const featuresOfCalls = (calls: readonly FeatureCall[]): Feature[] =>
  calls.flatMap((call) => (call.name === PRINTF ? printfFeatures(call.args[0] as string) : featureOfCall(call)));
