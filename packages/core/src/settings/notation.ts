import { type NumberInput, isRecord, refuse, requireCount, requirePositive } from "@digitsmith/base";
import { type CompactRule, type NotationRule, type ScientificRule, scientificRule } from "./notation-rules";
import type { SignDisplay } from "./options";
import { SettingValue } from "./setting-value";
import { requireLiteral } from "./text-settings";

/** How a number's size is written: in full, with an exponent, or with a word. */
export class Notation extends SettingValue<NotationRule, "notation"> {
  /** @internal */
  constructor(rule: NotationRule) {
    super("notation", rule);
  }

  /** All digits in full: `1,500,000`. */
  static simple(): Notation {
    return SIMPLE;
  }

  /** The locale's abbreviations: `1.5M`. */
  static compactShort(): CompactNotation {
    return COMPACT_SHORT;
  }

  /** The locale's words: `1.5 million`. */
  static compactLong(): CompactNotation {
    return COMPACT_LONG;
  }

  /** Your own patterns, by the power of ten that each divides by: `{ 3: "{0}k", 6: "{0} mn" }` gives `1.5 mn`. */
  static compactCustom(patterns: Readonly<Record<number, string>>): CompactNotation {
    const entries = isRecord(patterns) ? Object.entries(patterns) : [];
    if (!entries.length) refuse("compact patterns", 'an object such as { 3: "{0}K" }', patterns);
    const words = entries.map(([key, pattern]) => {
      const exponent = requireCount(/^[1-9]\d*$/.test(key) ? +key : key, "power of ten of a compact pattern", 1);
      const text = requireLiteral(pattern, "compact pattern");
      return text.split("{0}").length === 2
        ? ([exponent, text] as const)
        : refuse("compact pattern", 'a text with one "{0}"', text);
    });
    return new CompactNotation({ kind: "compact", words });
  }

  /** One integer digit and an exponent: `1.5E4`. */
  static scientific(): ScientificNotation {
    return SCIENTIFIC;
  }

  /** An exponent that is a multiple of three: `15E3`. */
  static engineering(): ScientificNotation {
    return ENGINEERING;
  }
}

/** Scientific or engineering notation. */
export class ScientificNotation extends Notation {
  /** Pads the exponent with zeros: with 2, `1.5E04`. The default is 1. */
  withMinExponentDigits(digits: number): ScientificNotation {
    return changed(this, { minExponentDigits: digits });
  }

  /** When the exponent has a sign: with `always`, `1.5E+4`. The default is `auto`. */
  withExponentSignDisplay(display: SignDisplay): ScientificNotation {
    return changed(this, { exponentSign: display });
  }

  /** Makes the exponent a multiple of this: with 4, `15E4`. The default is 1, or 3 for engineering. */
  withExponentInterval(interval: number): ScientificNotation {
    return changed(this, { interval, integerDigits: undefined });
  }

  /** Gives the mantissa exactly this many integer digits: with 2, `15E3`. By default the interval decides. */
  withIntegerDigits(digits: number): ScientificNotation {
    const count = requireCount(digits, "number of integer digits");
    return changed(this, { interval: 1, integerDigits: count === 1 ? undefined : count });
  }
}

function changed({ rule }: ScientificNotation, changes: Partial<ScientificRule>): ScientificNotation {
  const { interval, minExponentDigits, exponentSign, integerDigits } = { ...(rule as ScientificRule), ...changes };
  return new ScientificNotation({ ...scientificRule(interval, minExponentDigits, exponentSign), integerDigits });
}

/** Compact notation. */
export class CompactNotation extends Notation {
  /** Uses no word for more than this power of ten: with 6, `25,000M`. By default every word is used. */
  withMaxMagnitude(magnitude: number): CompactNotation {
    return new CompactNotation({
      ...(this.rule as CompactRule),
      maxMagnitude: requireCount(magnitude, "largest magnitude"),
    });
  }

  /** Uses no word below this value: with 1e5, `12,345` and `123K`. By default words start where the locale's do. */
  withThreshold(threshold: NumberInput): CompactNotation {
    return new CompactNotation({ ...(this.rule as CompactRule), threshold: requirePositive(threshold, "threshold") });
  }
}

const SIMPLE = /* @__PURE__ */ new Notation({ kind: "simple" });
const COMPACT_SHORT = /* @__PURE__ */ new CompactNotation({ kind: "compact", words: "short" });
const COMPACT_LONG = /* @__PURE__ */ new CompactNotation({ kind: "compact", words: "long" });
const SCIENTIFIC = /* @__PURE__ */ new ScientificNotation(/* @__PURE__ */ scientificRule(1, 1, "auto"));
const ENGINEERING = /* @__PURE__ */ new ScientificNotation(/* @__PURE__ */ scientificRule(3, 1, "auto"));
