// Everything that depends on settings and locale, looked up once.
import { type Decimal, type RoundingMode, UNLIMITED, isOne } from "@digitsmith/base";
import {
  type PluralRules,
  type ResolvedLocale,
  type SystemData,
  numberingSystemOf,
  sectionOf,
  systemDataOf,
} from "@digitsmith/locale-data/internal";
import type { SignDisplay } from "../settings/options";
import { type PrecisionRule, ROUGH_RULE, fractionRule } from "../settings/precision-rules";
import type { Settings } from "../settings/settings";
import type { GroupSizes } from "../settings/text-settings";
import { MINUS, NO_SIGN, PLUS, type Sign } from "./affix-pattern";
import { type Bands, planBands } from "./bands";
import { type Rounding, planRounding } from "./rounding-plan";
import type { PlannedSymbols } from "./symbols";
import { type Wording, planWording } from "./wording";

export interface Plan {
  readonly settings: Settings;
  readonly locale: ResolvedLocale;
  readonly systemData: SystemData;
  readonly symbols: PlannedSymbols;
  readonly wording: Wording;
  readonly bands: Bands;
  readonly scale: Decimal | undefined;
  readonly rounding: Rounding;
  readonly belowOne: Rounding | undefined;
  readonly mode: RoundingMode;
  readonly minInteger: number;
  readonly maxInteger: number;
  /** The `primary` size is UNLIMITED for no grouping. */
  readonly groups: Required<GroupSizes>;
  readonly alwaysHasDecimal: boolean;
  /** For a positive value, a negative one, zero and negative zero. */
  readonly signs: readonly Sign[];
  readonly plurals: PluralRules;
  readonly currencySpacing: string;
}

function defaultPrecision({ notation }: Settings, { currency }: Wording): PrecisionRule {
  return notation?.kind === "compact"
    ? ROUGH_RULE
    : currency
      ? { kind: "currency", usage: "standard" }
      : fractionRule(0, 6);
}

function planSigns(display: SignDisplay): Sign[] {
  if (display === "never") return [NO_SIGN, NO_SIGN, NO_SIGN, NO_SIGN];
  if (display.endsWith("always")) return [PLUS, MINUS, PLUS, MINUS];
  if (display.endsWith("zero")) return [PLUS, MINUS, NO_SIGN, NO_SIGN];
  return [NO_SIGN, MINUS, NO_SIGN, display.endsWith("negative") ? NO_SIGN : MINUS];
}

export const signOf = (plan: Plan, negative: boolean, isZero: boolean): Sign =>
  plan.signs[(isZero ? 2 : 0) + (negative ? 1 : 0)]!;

function planGroups(
  { notation, grouping }: Settings,
  { numberPattern }: Wording,
  localeMinimum: number,
): Required<GroupSizes> {
  const strategy = grouping ?? (notation?.kind === "compact" ? "min2" : "auto");
  if (typeof strategy === "object") return strategy;
  const [, primary, secondary] = numberPattern;
  if (strategy === "thousands" || (strategy === "on-aligned" && !primary))
    return { primary: 3, secondary: 3, minimum: 1 };
  if (strategy === "off" || !primary) return { primary: UNLIMITED, secondary: UNLIMITED, minimum: 1 };
  return {
    primary,
    secondary,
    minimum: strategy === "on-aligned" ? 1 : Math.max(localeMinimum, strategy === "min2" ? 2 : 1),
  };
}

export function createPlan(settings: Settings, locale: ResolvedLocale): Plan {
  const data = sectionOf(locale.id, "numbers");
  const system = settings.numberingSystem ?? numberingSystemOf(locale);
  const systemData = systemDataOf(locale, system);
  const wording = planWording(settings, locale, system, systemData);
  const { symbols, currency } = wording;
  const { scale, precision = defaultPrecision(settings, wording), integerWidth = [1, UNLIMITED] } = settings;
  return {
    settings,
    locale,
    systemData,
    symbols,
    wording,
    bands: planBands(settings.notation, systemData.compact, wording.hasCurrencyPattern, symbols),
    scale: scale && !isOne(scale) ? scale : undefined,
    rounding: planRounding(precision, currency),
    belowOne:
      precision.belowOne && planRounding({ hideIfWhole: precision.hideIfWhole, ...precision.belowOne }, currency),
    mode: settings.roundingMode ?? "half-even",
    minInteger: integerWidth[0],
    maxInteger: integerWidth[1],
    groups: planGroups(settings, wording, data.minimumGrouping),
    alwaysHasDecimal: settings.decimal === "always",
    signs: planSigns(settings.sign ?? "auto"),
    plurals: data.plurals,
    currencySpacing: settings.affixes?.currencySpacing === false ? "" : data.currencySpacing,
  };
}
