// The one table that drives both reading and writing skeletons. Its order is that of ICU's normal form.
import { type Table, UNLIMITED, decimalOf, isOne, plainText, requireFactor, requireOneOf } from "@digitsmith/base";
import { NUMBERING_SYSTEMS, unitCatalogIfAdded } from "@digitsmith/locale-data/internal";
import { requireCurrencyCode } from "../settings/currency";
import { scientificRule } from "../settings/notation-rules";
import { DECIMAL_DISPLAYS, GROUPING_STRATEGIES, ROUNDING_MODES, SIGN_DISPLAYS, UNIT_WIDTHS } from "../settings/options";
import { NO_MAX, digitRange } from "../settings/precision-rules";
import type { Settings } from "../settings/settings";
import { measureUnitOf, requireUnit, requireUsage } from "../settings/unit";
import { PRECISION_STEMS, readRange } from "./precision-stems";
import { type Stem, badOption, takeOption } from "./stem";

/** The stems that say one setting, of which the first that can is written. */
export interface StemGroup {
  readonly setting: keyof Settings;
  readonly stems: readonly Stem[];
}

const CONCISE: Table<string> = {
  "group-off": ",_",
  "group-min2": ",?",
  "group-on-aligned": ",!",
  "sign-always": "+!",
  "sign-never": "+_",
  "sign-except-zero": "+?",
  "sign-negative": "+-",
  "sign-accounting": "()",
  "sign-accounting-always": "()!",
  "sign-accounting-except-zero": "()?",
  "sign-accounting-negative": "()-",
};

/** A stem for each of an option's values. The default is written as nothing. */
function optionGroup(
  setting: keyof Settings,
  prefix: string,
  values: readonly string[],
  defaultOf: (settings: Settings) => unknown,
): StemGroup {
  const stems = values.map((value): Stem => {
    const name = `${prefix}-${value}`;
    return {
      name,
      concise: CONCISE[name],
      read: () => ({ [setting]: value }),
      write: (settings) => settings[setting] === value && (value === defaultOf(settings) ? "" : name),
    };
  });
  return { setting, stems };
}

const compactStem = (words: "short" | "long", concise: string): Stem => ({
  name: `compact-${words}`,
  concise,
  read: () => ({ notation: { kind: "compact", words } }),
  write: ({ notation: rule }) =>
    rule?.kind === "compact" &&
    rule.words === words &&
    rule.maxMagnitude === undefined &&
    !rule.threshold &&
    `compact-${words}`,
});

const exponentStem = (name: string, interval: number): Stem => ({
  name,
  read(options) {
    let [digits, sign] = [1, "auto"];
    for (const option of options.splice(0)) {
      if (/^[*+]e+$/.test(option)) digits = option.length - 1;
      else sign = /^sign-(.*)/.exec(option)?.[1] ?? badOption("options such as /*ee and /sign-always");
    }
    return { notation: scientificRule(interval, digits, sign) };
  },
  write: ({ notation: rule }) =>
    rule?.kind === "scientific" &&
    rule.interval === interval &&
    rule.integerDigits === undefined &&
    name +
      (rule.minExponentDigits > 1 ? `/*${"e".repeat(rule.minExponentDigits)}` : "") +
      (rule.exponentSign === "auto" ? "" : `/sign-${rule.exponentSign}`),
});

const NOTATION_STEMS: readonly Stem[] = [
  {
    name: "notation-simple",
    read: () => ({ notation: { kind: "simple" } }),
    write: ({ notation }) => notation!.kind === "simple" && "",
  },
  compactStem("short", "K"),
  compactStem("long", "KK"),
  exponentStem("scientific", 1),
  exponentStem("engineering", 3),
  {
    concise: /^EE?(\+[!?])?0+$/,
    read(_, stem) {
      const sign = stem.includes("!") ? "always" : stem.includes("?") ? "except-zero" : "auto";
      return { notation: scientificRule(stem[1] === "E" ? 3 : 1, stem.length - stem.indexOf("0"), sign) };
    },
  },
];

function takeTypedUnit(options: string[]): string {
  const [type, ...words] = takeOption(options, "length-meter").split("-");
  const unit = requireUnit(words.join("-"));
  return (unitCatalogIfAdded()?.isOfType(unit, type!) ?? true)
    ? unit
    : badOption("a unit after its type, as in /length-meter");
}

const fractionStem = (unit: string, concise?: string): Stem => ({
  name: unit,
  concise,
  read: () => ({ unit }),
  write: (settings) => measureUnitOf(settings) === unit && unit,
});

const UNIT_STEMS: readonly Stem[] = [
  { name: "base-unit", read: () => ({ unit: undefined }) },
  fractionStem("percent", "%"),
  fractionStem("permille"),
  { concise: "%x100", read: () => ({ unit: "percent", scale: decimalOf(false, "1", 2) }) },
  {
    name: "currency",
    read: (options) => ({ unit: { code: requireCurrencyCode(takeOption(options, "EUR")) } }),
    write: ({ unit }) =>
      typeof unit === "object" &&
      Object.keys(unit).length === 1 &&
      /^[A-Z]{3}$/.test(unit.code) &&
      `currency/${unit.code}`,
  },
  {
    name: "unit",
    read: (options) => ({ unit: requireUnit(takeOption(options, "meter")), perUnit: undefined }),
    write: (settings) => typeof settings.unit === "string" && `unit/${measureUnitOf(settings)}`,
  },
  { name: "measure-unit", read: (options) => ({ unit: takeTypedUnit(options) }) },
];

const INTEGER_WIDTH_STEMS: readonly Stem[] = [
  {
    name: "integer-width-trunc",
    read: () => ({ integerWidth: [0, 0] }),
    write: ({ integerWidth }) => integerWidth![1] === 0 && "integer-width-trunc",
  },
  {
    name: "integer-width",
    read(options) {
      const [option] =
        /^(?=.)([*+]|#*)0*$/.exec(takeOption(options, "*00")) ?? badOption("digits such as /*00 or /##0");
      return { integerWidth: digitRange("integer", ...readRange(option)) };
    },
    write({ integerWidth }) {
      const [min, max] = integerWidth!;
      return min === 1 && max === UNLIMITED
        ? ""
        : `integer-width/${max === UNLIMITED ? "*" : "#".repeat(max - min)}${"0".repeat(min)}`;
    },
  },
  { concise: /^0+$/, read: (_, stem) => ({ integerWidth: digitRange("integer", stem.length, NO_MAX) }) },
];

export const STEM_GROUPS: readonly StemGroup[] = [
  { setting: "notation", stems: NOTATION_STEMS },
  { setting: "unit", stems: UNIT_STEMS },
  {
    setting: "perUnit",
    stems: [
      {
        name: "per-measure-unit",
        read: (options) => ({ perUnit: takeTypedUnit(options) }),
        // The normal form joins it to the unit, if there is one.
        write: (settings) => (settings.unit ? "" : `unit/${measureUnitOf(settings)}`),
      },
    ],
  },
  {
    setting: "usage",
    stems: [
      {
        name: "usage",
        read: (options) => ({ usage: requireUsage(takeOption(options, "road")) }),
        write: ({ usage }) => `usage/${usage}`,
      },
    ],
  },
  { setting: "precision", stems: PRECISION_STEMS },
  optionGroup("roundingMode", "rounding-mode", ROUNDING_MODES, () => "half-even"),
  // Compact notation has another default, so there group-auto must be kept.
  optionGroup("grouping", "group", GROUPING_STRATEGIES, ({ notation }) => notation?.kind !== "compact" && "auto"),
  { setting: "integerWidth", stems: INTEGER_WIDTH_STEMS },
  {
    setting: "numberingSystem",
    stems: [
      {
        name: "latin",
        read: () => ({ numberingSystem: "latn" }),
        write: ({ numberingSystem }) => numberingSystem === "latn" && "latin",
      },
      {
        name: "numbering-system",
        read: (options) => ({
          numberingSystem: requireOneOf(takeOption(options, "arab"), "numbering system", NUMBERING_SYSTEMS),
        }),
        write: ({ numberingSystem }) => `numbering-system/${numberingSystem}`,
      },
    ],
  },
  optionGroup("unitWidth", "unit-width", UNIT_WIDTHS, () => "short"),
  optionGroup("sign", "sign", SIGN_DISPLAYS, () => "auto"),
  optionGroup("decimal", "decimal", DECIMAL_DISPLAYS, () => "auto"),
  {
    setting: "scale",
    stems: [
      {
        name: "scale",
        read: (options) => ({ scale: requireFactor(takeOption(options, "100"), "scale") }),
        write: ({ scale }) => (isOne(scale!) ? "" : `scale/${plainText(scale!)}`),
      },
    ],
  },
];
