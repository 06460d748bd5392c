import { failSuggesting, nearest, quote, refuse } from "@digitsmith/base";
import { NUMBERING_SYSTEMS, currencyDigitsOf } from "@digitsmith/locale-data/internal";
import { NumberFormatter, type UnlocalizedNumberFormatter } from "../builder/formatters";
import { requireCurrencyCode } from "../settings/currency";
import { IntegerWidth } from "../settings/integer-width";
import { Notation } from "../settings/notation";
import type { GroupingStrategy, SignDisplay } from "../settings/options";
import { Scale } from "../settings/scale";
import { type IntlOptions, choiceOption, numberOption, textOption } from "./intl-options";
import { intlPrecision } from "./intl-precision";

/** ECMA-402's "single units sanctioned for use in ECMAScript". */
const SANCTIONED_UNITS = `acre bit byte celsius centimeter day degree fahrenheit fluid-ounce foot gallon gigabit gigabyte
  gram hectare hour inch kilobit kilobyte kilogram kilometer liter megabit megabyte meter microsecond mile
  mile-scandinavian milliliter millimeter millisecond minute month nanosecond ounce percent petabyte pound second stone
  terabit terabyte week yard year`;

const ROUNDING_MODES = {
  halfExpand: "half-up",
  halfTrunc: "half-down",
  halfEven: "half-even",
  halfCeil: "half-ceiling",
  halfFloor: "half-floor",
  expand: "up",
  trunc: "down",
  ceil: "ceiling",
  floor: "floor",
} as const;

const SIGN_DISPLAYS = {
  auto: "auto",
  never: "never",
  always: "always",
  exceptZero: "except-zero",
  negative: "negative",
} as const;

function sanctioned(unit: string): string {
  const names = SANCTIONED_UNITS.split(/\s+/);
  const pieces = unit.split("-per-", 3);
  const unknown = pieces.length > 2 ? unit : pieces.find((piece) => !names.includes(piece));
  if (unknown === undefined) return unit;
  failSuggesting(
    "INVALID_ARGUMENT",
    `ECMA-402 has no unit ${quote(unit)}. The builder's unit() takes every CLDR unit.`,
    nearest(unknown, names),
  );
}

function groupingOf(options: IntlOptions, fallback: GroupingStrategy): GroupingStrategy {
  const { useGrouping } = options;
  if (useGrouping === undefined || useGrouping === "true" || useGrouping === "false") return fallback;
  if (useGrouping === true) return "on-aligned";
  return useGrouping
    ? choiceOption(options, "useGrouping", { auto: "auto", always: "on-aligned", min2: "min2" } as const)
    : "off";
}

function signOf(options: IntlOptions, isAccounting: boolean): SignDisplay {
  const sign = choiceOption(options, "signDisplay", SIGN_DISPLAYS);
  return !isAccounting || sign === "never" ? sign : sign === "auto" ? "accounting" : `accounting-${sign}`;
}

/**
 * A builder that gives the text of `new Intl.NumberFormat(locale, options)`, with ECMA-402's defaults: half away from
 * zero, and at most three fraction digits. What `Intl` refuses throws `INVALID_ARGUMENT`.
 *
 * ```ts
 * fromIntlOptions({ style: "percent" }).locale("en").format(0.145); // "15%"
 * ```
 */
export function fromIntlOptions(options: IntlOptions = {}): UnlocalizedNumberFormatter {
  if (Object(options) !== options) refuse("options", "an object", options);
  choiceOption(options, "localeMatcher", { "best fit": 0, lookup: 0 });
  const system = textOption(options, "numberingSystem");
  if (system !== undefined && (system.length > 255 || !/^[a-z\d]{3,8}(-[a-z\d]{3,8})*$/i.test(system))) {
    refuse("option numberingSystem", 'a name such as "latn"', system);
  }

  const style = choiceOption(options, "style", {
    decimal: "decimal",
    percent: "percent",
    currency: "currency",
    unit: "unit",
  } as const);
  const [currencyText, unitText] = [textOption(options, "currency"), textOption(options, "unit")];
  const currency = currencyText !== undefined || style === "currency" ? requireCurrencyCode(currencyText) : "";
  const unit =
    unitText !== undefined || style === "unit" ? sanctioned(unitText ?? refuse("option unit", "given", unitText)) : "";
  const currencyWidth = choiceOption(options, "currencyDisplay", {
    symbol: "short",
    narrowSymbol: "narrow",
    code: "iso-code",
    name: "full-name",
  } as const);
  const isAccounting = choiceOption(options, "currencySign", { standard: false, accounting: true });
  const unitWidth = choiceOption(options, "unitDisplay", {
    short: "short",
    narrow: "narrow",
    long: "full-name",
  } as const);
  const compact = choiceOption(options, "compactDisplay", {
    short: Notation.compactShort(),
    long: Notation.compactLong(),
  });
  const standard = Notation.simple();
  const notation = choiceOption(options, "notation", {
    standard,
    scientific: Notation.scientific(),
    engineering: Notation.engineering(),
    compact,
  });

  const currencyDigits =
    style === "currency" && notation === standard ? currencyDigitsOf(currency, false).digits : undefined;
  const defaults = [currencyDigits ?? 0, currencyDigits ?? (style === "percent" ? 0 : 3)] as const;
  const zeros = choiceOption(options, "trailingZeroDisplay", {
    auto: "auto",
    stripIfInteger: "hide-if-whole",
  } as const);

  let formatter = NumberFormatter.with()
    .notation(notation)
    .precision(intlPrecision(options, defaults, notation === compact).trailingZeroDisplay(zeros))
    .roundingMode(choiceOption(options, "roundingMode", ROUNDING_MODES))
    .integerWidth(IntegerWidth.zeroFillTo(numberOption(options, "minimumIntegerDigits", 1, 21) ?? 1))
    .grouping(groupingOf(options, notation === compact ? "min2" : "auto"))
    .sign(signOf(options, isAccounting && style === "currency"));
  if (system && NUMBERING_SYSTEMS.includes(system.toLowerCase()))
    formatter = formatter.numberingSystem(system.toLowerCase());
  if (style === "percent") return formatter.unit("percent").scale(Scale.powerOfTen(2));
  if (style === "currency") return formatter.currency(currency).unitWidth(currencyWidth);
  if (style === "decimal") return formatter;
  formatter = formatter.unit(unit).unitWidth(unitWidth);
  return unit === "percent" ? formatter.withSettings({ ...formatter.settings, percentIsUnit: true }) : formatter;
}
