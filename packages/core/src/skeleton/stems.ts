// The one table that drives both reading and writing skeletons. Its order is that of ICU's normal form.
import { NUMBERING_SYSTEMS, type Table, isOfType, normalizeUnit } from "@digitsmith/locale-data/internal";
import { plainText } from "../decimal/decimal";
import { UNLIMITED, requireOneOf } from "../settings/arguments";
import { requireCurrencyCode } from "../settings/currency";
import { IntegerWidth } from "../settings/integer-width";
import { Notation, type ScientificNotation } from "../settings/notation";
import { DecimalSeparatorDisplay, GroupingStrategy, RoundingMode, SignDisplay, UnitWidth } from "../settings/options";
import { Scale, isUnscaled } from "../settings/scale";
import { type Settings, measureUnitOf } from "../settings/settings";
import { requireUsage } from "../settings/usage";
import { PRECISION_STEMS } from "./precision-stems";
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
  option: Table<string>,
  defaultOf: (settings: Settings) => unknown,
): StemGroup {
  const stems = Object.values(option).map((value): Stem => {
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

const compactStem = (words: "short" | "long", concise: string, notation: Notation): Stem => ({
  name: `compact-${words}`,
  concise,
  read: () => ({ notation: notation.rule }),
  write: (settings) => settings.notation === notation.rule && `compact-${words}`,
});

const exponentStem = (name: string, interval: number): Stem => ({
  name,
  read(options) {
    let notation: ScientificNotation = Notation.scientific().withExponentInterval(interval);
    for (const option of options.splice(0)) {
      if (/^[*+]e+$/.test(option)) notation = notation.withMinExponentDigits(option.length - 1);
      else if (option.startsWith("sign-")) notation = notation.withExponentSignDisplay(option.slice(5) as SignDisplay);
      else badOption("options such as /*ee and /sign-always");
    }
    return { notation: notation.rule };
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
    read: () => ({ notation: Notation.simple().rule }),
    write: ({ notation }) => notation!.kind === "simple" && "",
  },
  compactStem("short", "K", Notation.compactShort()),
  compactStem("long", "KK", Notation.compactLong()),
  exponentStem("scientific", 1),
  exponentStem("engineering", 3),
  {
    concise: /^EE?(\+[!?])?0+$/,
    read: (_, stem) => ({
      notation: (stem[1] === "E" ? Notation.engineering() : Notation.scientific())
        .withMinExponentDigits(stem.length - stem.indexOf("0"))
        .withExponentSignDisplay(stem.includes("!") ? "always" : stem.includes("?") ? "except-zero" : "auto").rule,
    }),
  },
];

function takeTypedUnit(options: string[]): string {
  const [type, ...words] = takeOption(options, "length-meter").split("-");
  const unit = normalizeUnit(words.join("-"));
  return isOfType(unit, type!) ? unit : badOption("a unit after its type, as in /length-meter");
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
  { concise: "%x100", read: () => ({ unit: "percent", scale: Scale.powerOfTen(2).rule }) },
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
    read: (options) => ({ unit: normalizeUnit(takeOption(options, "meter")), perUnit: undefined }),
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
      const [option, hashes, zeros] =
        /^(?=.)(?:[*+]|(#*))(0*)$/.exec(takeOption(options, "*00")) ?? badOption("digits such as /*00 or /##0");
      return {
        integerWidth: IntegerWidth.zeroFillTo(zeros!.length).truncateAt(hashes === undefined ? -1 : option.length).rule,
      };
    },
    write({ integerWidth }) {
      const [min, max] = integerWidth!;
      return min === 1 && max === UNLIMITED
        ? ""
        : `integer-width/${max === UNLIMITED ? "*" : "#".repeat(max - min)}${"0".repeat(min)}`;
    },
  },
  { concise: /^0+$/, read: (_, stem) => ({ integerWidth: IntegerWidth.zeroFillTo(stem.length).rule }) },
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
  optionGroup("roundingMode", "rounding-mode", RoundingMode, () => "half-even"),
  // Compact notation has another default, so there group-auto must be kept.
  optionGroup("grouping", "group", GroupingStrategy, ({ notation }) => notation?.kind !== "compact" && "auto"),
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
  optionGroup("unitWidth", "unit-width", UnitWidth, () => "short"),
  optionGroup("sign", "sign", SignDisplay, () => "auto"),
  optionGroup("decimal", "decimal", DecimalSeparatorDisplay, () => "auto"),
  {
    setting: "scale",
    stems: [
      {
        name: "scale",
        read: (options) => ({ scale: Scale.byValue(takeOption(options, "100")).rule }),
        write: ({ scale }) => (isUnscaled(scale!) ? "" : `scale/${plainText(scale!)}`),
      },
    ],
  },
];
