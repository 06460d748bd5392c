import type { NumberInput } from "@digitsmith/base";
import { compactLong, compactShort, withMaxMagnitude } from "../features/notation/compact";
import { compactCustom } from "../features/notation/compact-custom";
import {
  engineering,
  scientific,
  withExponentInterval,
  withExponentSignDisplay,
  withIntegerDigits,
  withMinExponentDigits,
} from "../features/notation/scientific";
import { simple } from "../features/notation/simple";
import { withThreshold } from "../features/notation/threshold";
import type { SignDisplay } from "../option-constants";
import { SettingValue, featureIn } from "./setting-value";

/** How a number's size is written: in full, with an exponent, or with a word. */
export class Notation extends SettingValue<"notation"> {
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
    return new CompactNotation(compactCustom(patterns));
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
    return new ScientificNotation(withMinExponentDigits(featureIn(this), digits));
  }

  /** When the exponent has a sign: with `always`, `1.5E+4`. The default is `auto`. */
  withExponentSignDisplay(display: SignDisplay): ScientificNotation {
    return new ScientificNotation(withExponentSignDisplay(featureIn(this), display));
  }

  /** Makes the exponent a multiple of this: with 4, `15E4`. The default is 1, or 3 for engineering. */
  withExponentInterval(interval: number): ScientificNotation {
    return new ScientificNotation(withExponentInterval(featureIn(this), interval));
  }

  /** Gives the mantissa exactly this many integer digits: with 2, `15E3`. By default the interval decides. */
  withIntegerDigits(digits: number): ScientificNotation {
    return new ScientificNotation(withIntegerDigits(featureIn(this), digits));
  }
}

/** Compact notation. */
export class CompactNotation extends Notation {
  /** Uses no word for more than this power of ten: with 6, `25,000M`. By default every word is used. */
  withMaxMagnitude(magnitude: number): CompactNotation {
    return new CompactNotation(withMaxMagnitude(featureIn(this), magnitude));
  }

  /** Uses no word below this value: with 1e5, `12,345` and `123K`. By default words start where the locale's do. */
  withThreshold(threshold: NumberInput): CompactNotation {
    return new CompactNotation(withThreshold(featureIn(this), threshold));
  }
}

const SIMPLE = /* @__PURE__ */ new Notation(/* @__PURE__ */ simple());
const COMPACT_SHORT = /* @__PURE__ */ new CompactNotation(/* @__PURE__ */ compactShort());
const COMPACT_LONG = /* @__PURE__ */ new CompactNotation(/* @__PURE__ */ compactLong());
const SCIENTIFIC = /* @__PURE__ */ new ScientificNotation(/* @__PURE__ */ scientific());
const ENGINEERING = /* @__PURE__ */ new ScientificNotation(/* @__PURE__ */ engineering());
