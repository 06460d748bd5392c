// The one table that drives both reading and writing skeletons. Its order is that of ICU's normal form.
import { type Decimal, type Table, UNLIMITED, isOne, plainText } from "@digitsmith/base";
import type { Feature, Features } from "../engine/plan";
import type { DigitRange } from "../engine/rounding";
import { DECIMAL_DISPLAYS, decimal } from "../features/decimal";
import { GROUPING_STRATEGIES, grouping } from "../features/grouping";
import { integerWidth, zeroFillTo } from "../features/integer-width";
import { numberingSystem } from "../features/numbering-system";
import { ROUNDING_MODES, roundingMode } from "../features/rounding-mode";
import { byValue } from "../features/scale";
import { SIGN_DISPLAYS, sign } from "../features/sign";
import { UNIT_WIDTHS, unitWidth } from "../features/unit-width";
import { NOTATION_STEMS } from "./notation-stems";
import { PRECISION_STEMS, readRange } from "./precision-stems";
import { type Stem, type StemGroup, badOption, takeOption } from "./stem";
import { UNIT_GROUPS } from "./unit-stems";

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
function optionGroup<Option extends string>(
  setting: string,
  prefix: string,
  featureOf: (option: Option) => Feature,
  options: readonly Option[],
  defaultOf: (features: Features) => unknown,
): StemGroup {
  const stems = options.map((option): Stem => {
    const name = `${prefix}-${option}`;
    return {
      name,
      concise: CONCISE[name],
      read: () => [featureOf(option)],
      write: (value, features) => value === option && (option === defaultOf(features) ? "" : name),
    };
  });
  return { setting, stems };
}

const INTEGER_WIDTH_STEMS: readonly Stem<DigitRange>[] = [
  {
    name: "integer-width-trunc",
    read: () => [integerWidth(0, 0)],
    write: ([, max]) => max === 0 && "integer-width-trunc",
  },
  {
    name: "integer-width",
    read(options) {
      const [option] =
        /^(?=.)([*+]|#*)0*$/.exec(takeOption(options, "*00")) ?? badOption("digits such as /*00 or /##0");
      return [integerWidth(...readRange(option))];
    },
    write: ([min, max]) =>
      min === 1 && max === UNLIMITED
        ? ""
        : `integer-width/${max === UNLIMITED ? "*" : "#".repeat(max - min)}${"0".repeat(min)}`,
  },
  { concise: /^0+$/, read: (_, stem) => [zeroFillTo(stem.length)] },
];

const NUMBERING_SYSTEM_STEMS: readonly Stem<string>[] = [
  { name: "latin", read: () => [numberingSystem("latn")], write: (name) => name === "latn" && "latin" },
  {
    name: "numbering-system",
    read: (options) => [numberingSystem(takeOption(options, "arab"))],
    write: (name) => `numbering-system/${name}`,
  },
];

const SCALE_STEM: Stem<Decimal> = {
  name: "scale",
  read: (options) => [byValue(takeOption(options, "100"))],
  write: (scale) => (isOne(scale) ? "" : `scale/${plainText(scale)}`),
};

export const STEM_GROUPS: readonly StemGroup[] = [
  { setting: "notation", stems: NOTATION_STEMS },
  ...UNIT_GROUPS,
  { setting: "precision", stems: PRECISION_STEMS },
  optionGroup("roundingMode", "rounding-mode", roundingMode, ROUNDING_MODES, () => "half-even"),
  // Compact notation has another default, so there group-auto must be kept.
  optionGroup(
    "grouping",
    "group",
    grouping,
    GROUPING_STRATEGIES,
    (features) => features.get("notation")?.kind !== "compact" && "auto",
  ),
  { setting: "integerWidth", stems: INTEGER_WIDTH_STEMS },
  { setting: "numberingSystem", stems: NUMBERING_SYSTEM_STEMS },
  optionGroup("unitWidth", "unit-width", unitWidth, UNIT_WIDTHS, () => "short"),
  optionGroup("sign", "sign", sign, SIGN_DISPLAYS, () => "auto"),
  optionGroup("decimal", "decimal", decimal, DECIMAL_DISPLAYS, () => "auto"),
  { setting: "scale", stems: [SCALE_STEM] },
];
