import { type RoundingMode, UNLIMITED, plainText } from "@digitsmith/base";
import type { Plan } from "../engine/plan";
import type { GroupSizes, GroupSizesWithFraction } from "../features/grouping";
import type { Symbols } from "../features/symbols";
import { withoutUndefined } from "./plain-data";

/** The symbols in use. With a currency, `decimal` and `group` are those of its amounts. */
export interface ResolvedSymbols extends Required<Omit<Symbols, `currency${string}` | "digits">> {
  /** From zero to nine. */
  readonly digits: readonly string[];
  /** The currency's symbol or code as it is shown, if there is a currency. */
  readonly currencySymbol?: string;
}

/** What a formatter's settings and locale come to. It is plain data, and a limit that does not apply is left out. */
export interface ResolvedOptions {
  /** The CLDR locale whose data is used. */
  readonly locale: string;
  /** Such as `latn`. */
  readonly numberingSystem: string;
  /** The currency's code. */
  readonly currency?: string;
  /** The unit as it was set, or `percent` or `permille`. */
  readonly unit?: string;
  /** The integer is filled with zeros to this many digits. */
  readonly minimumIntegerDigits: number;
  /** Integer digits beyond this many are dropped. */
  readonly maximumIntegerDigits?: number;
  /** Left out where only significant digits count. */
  readonly minimumFractionDigits?: number;
  /** Left out where only significant digits count, or where there is no limit. */
  readonly maximumFractionDigits?: number;
  /** Left out where only fraction digits count. */
  readonly minimumSignificantDigits?: number;
  /** Left out where only fraction digits count, or where there is no limit. */
  readonly maximumSignificantDigits?: number;
  /** What results are multiples of, such as `0.05`, unless the fraction digits say that. */
  readonly increment?: string;
  /** Which way values are rounded. */
  readonly roundingMode: RoundingMode;
  /** What values are multiplied by, such as `100`, unless that is one. */
  readonly scale?: string;
  /** The symbols in use. */
  readonly symbols: ResolvedSymbols;
  /** Each is 0 where digits are not grouped. */
  readonly groupSizes: Required<GroupSizes> & GroupSizesWithFraction;
}

const limitOf = (count = UNLIMITED): number | undefined => (count === UNLIMITED ? undefined : count);

export function resolvedOptionsOf(plan: Plan): ResolvedOptions {
  const { currency } = plan.unit;
  const { scale } = plan.convert;
  const { groups, minInteger, maxInteger } = plan.digits;
  const { fraction, significant, increment } = plan.rounding.rule;
  const { decimal, group, minusSign, plusSign, percentSign, perMilleSign } = plan.symbols;
  const { approximatelySign, exponentSeparator, infinity, nan, digits } = plan.symbols;
  // Rounding to tens or more keeps a negative count of fraction digits.
  const zeros = Math.max(0, -(fraction?.[1] ?? 0));
  return withoutUndefined({
    locale: plan.locale.id,
    numberingSystem: plan.system,
    currency: currency?.code,
    unit: plan.unit.id,
    minimumIntegerDigits: minInteger,
    maximumIntegerDigits: limitOf(maxInteger),
    minimumFractionDigits: fraction?.[0],
    maximumFractionDigits: fraction && limitOf(Math.max(...fraction)),
    minimumSignificantDigits: significant?.[0],
    maximumSignificantDigits: limitOf(significant?.[1]),
    increment: increment ? plainText(increment.size) : zeros ? `1${"0".repeat(zeros)}` : undefined,
    roundingMode: plan.rounding.mode,
    scale: scale && plainText(scale),
    symbols: withoutUndefined({
      decimal,
      group,
      minusSign,
      plusSign,
      percentSign,
      perMilleSign,
      approximatelySign,
      exponentSeparator,
      infinity,
      nan,
      digits: [...digits],
      currencySymbol: currency?.symbol,
    }),
    groupSizes: limitOf(groups.primary) ? { ...groups } : { primary: 0, secondary: 0, minimum: 0 },
  });
}
