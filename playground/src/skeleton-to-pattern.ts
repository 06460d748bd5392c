// Writes the pattern that is nearest to a skeleton. It leaves out what patterns cannot say, so its caller compares the two.
import { NumberFormatter, type ResolvedOptions } from "@digitsmith/core";
import type { Draft } from "./builder";

const zeros = (count: number): string => "0".repeat(count);
const hashes = (count: number): string => "#".repeat(Math.max(count, 0));

/** Optional digits fill up the first group. */
function grouped(integer: string, { groupSizes }: ResolvedOptions): string {
  if (!groupSizes.primary) return integer || "#";
  const filled = integer.padStart(groupSizes.primary + 1, "#");
  return `${filled.slice(0, -groupSizes.primary)},${filled.slice(-groupSizes.primary)}`;
}

const withFraction = (integer: string, fraction: string): string => (fraction ? `${integer}.${fraction}` : integer);

function plainDigits(options: ResolvedOptions): string {
  const { minimumIntegerDigits, minimumFractionDigits: least = 0, maximumFractionDigits: most = least } = options;
  const { minimumSignificantDigits, maximumSignificantDigits = 0, increment } = options;
  if (minimumSignificantDigits) {
    const optional = hashes(maximumSignificantDigits - minimumSignificantDigits);
    return grouped("@".repeat(minimumSignificantDigits) + optional, options);
  }
  const [integer = "", fraction = ""] = increment?.split(".") ?? [];
  return withFraction(
    grouped(integer.padStart(minimumIntegerDigits, "0"), options),
    fraction.padEnd(least, "0") + hashes(most - least),
  );
}

function scientificDigits(options: ResolvedOptions, notation: string): string {
  const least = options.minimumFractionDigits ?? options.minimumSignificantDigits! - 1;
  const most = options.maximumFractionDigits ?? (options.maximumSignificantDigits ?? 1) - 1;
  const mantissa = withFraction(notation.startsWith("engineering") ? "##0" : "0", zeros(least) + hashes(most - least));
  const exponentDigits = /\*(e+)/.exec(notation)?.[1]!.length ?? 1;
  return `${mantissa}E${notation.includes("sign-always") ? "+" : ""}${zeros(exponentDigits)}`;
}

function withSymbol(digits: string, { currency, unit }: ResolvedOptions, stems: readonly string[]): string {
  if (!currency) return digits + (unit === "percent" ? "%" : unit === "permille" ? "‰" : "");
  if (stems.includes("unit-width-full-name")) return `${digits} ¤¤¤`;
  if (stems.includes("unit-width-iso-code")) return `¤¤${digits}`;
  return (stems.includes("unit-width-narrow") ? "¤¤¤¤¤" : "¤") + digits;
}

function withSigns(positive: string, stems: readonly string[]): string {
  if (stems.includes("sign-always")) return `+${positive};-${positive}`;
  return stems.includes("sign-accounting") && positive.includes("¤") ? `${positive};(${positive})` : positive;
}

export function nearestPattern(skeleton: string): Omit<Draft, "syntax"> {
  const builder = NumberFormatter.forSkeleton(skeleton);
  const stems = builder.toSkeleton().split(" ");
  const options = builder.locale("en").resolvedOptions();
  const notation = stems.find((stem) => /^(scientific|engineering)/.test(stem));
  const digits = notation ? scientificDigits(options, notation) : plainDigits(options);
  const separator = stems.includes("decimal-always") && !/[.E]/.test(digits) ? "." : "";
  return { format: withSigns(withSymbol(digits + separator, options, stems), stems), currency: options.currency ?? "" };
}
