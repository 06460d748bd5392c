import { isRecord, requireText } from "@digitsmith/locale-data/internal";
import type { Decimal } from "../decimal/decimal";
import type { NumberInput } from "../decimal/read";
import { MAX_TEXT, refuse, requireCount, requireOption, requirePositive } from "./arguments";
import { SignDisplay } from "./options";
import { SettingValue } from "./setting-value";

export interface ScientificRule {
  readonly kind: "scientific";
  /** The exponent is a multiple of this. */
  readonly interval: number;
  /** If set, the mantissa has exactly this many integer digits, and the interval does not apply. */
  readonly integerDigits?: number;
  readonly minExponentDigits: number;
  readonly exponentSign: SignDisplay;
}

export interface CompactRule {
  readonly kind: "compact";
  /** CLDR's words, or the user's patterns by ascending power of ten. */
  readonly words: "short" | "long" | readonly (readonly [exponent: number, pattern: string])[];
  readonly maxMagnitude?: number;
  readonly threshold?: Decimal;
}

export type NotationRule = { readonly kind: "simple" } | ScientificRule | CompactRule;

/** How a number's size is written: in full, with an exponent, or with a word. */
export class Notation extends SettingValue<NotationRule> {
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
      const text = requireText(pattern, "compact pattern", MAX_TEXT);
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
    return this.#with({ minExponentDigits: requireCount(digits, "minimum of exponent digits", 1) });
  }

  /** When the exponent has a sign: with `always`, `1.5E+4`. The default is `auto`. */
  withExponentSignDisplay(display: SignDisplay): ScientificNotation {
    return this.#with({ exponentSign: requireOption(display, "sign display", SignDisplay) });
  }

  /** Makes the exponent a multiple of this: with 4, `15E4`. The default is 1, or 3 for engineering. */
  withExponentInterval(interval: number): ScientificNotation {
    return this.#with({ interval: requireCount(interval, "exponent interval", 1), integerDigits: undefined });
  }

  /** Gives the mantissa exactly this many integer digits: with 2, `15E3`. By default the interval decides. */
  withIntegerDigits(digits: number): ScientificNotation {
    const count = requireCount(digits, "number of integer digits");
    return this.#with({ interval: 1, integerDigits: count === 1 ? undefined : count });
  }

  #with(changes: Partial<ScientificRule>): ScientificNotation {
    return new ScientificNotation({ ...(this.rule as ScientificRule), ...changes });
  }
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

const SIMPLE = new Notation({ kind: "simple" });
const COMPACT_SHORT = new CompactNotation({ kind: "compact", words: "short" });
const COMPACT_LONG = new CompactNotation({ kind: "compact", words: "long" });
const SCIENTIFIC = new ScientificNotation({
  kind: "scientific",
  interval: 1,
  minExponentDigits: 1,
  exponentSign: "auto",
});
const ENGINEERING = SCIENTIFIC.withExponentInterval(3);
