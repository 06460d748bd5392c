import { type Memory, type NumberInput, refuse, remember } from "@digitsmith/base";
import { type Locales, type ResolvedLocale, resolveLocale, sectionOf } from "@digitsmith/locale-data/internal";
import { requireTarget, writeUtf8 } from "../format/bytes";
import { type Program, compile } from "../format/program";
import { tidyParts } from "../format/tidy-parts";
import { layoutParts, layoutText } from "../format/write";
import type { NumberPart } from "../plan/part";
import type { Settings } from "../settings/settings";
import { type BarePlan, planBare, writeBare } from "../shortcut/bare-bytes";
import { codesOf } from "../shortcut/code-table";
import { textOfCodes } from "../shortcut/codes";
import { writeDouble } from "../shortcut/double-shortcut";
import { type Shortcut, planShortcut } from "../shortcut/shortcut-plan";
import { writeText } from "../shortcut/text-shortcut";
import { readSkeleton } from "../skeleton/read";
import { NumberFormatterSettings } from "./formatter-settings";

/** Settings that have no locale yet, and so cannot format. */
export class UnlocalizedNumberFormatter extends NumberFormatterSettings {
  /** @internal */
  withSettings(settings: Settings): this {
    return Object.freeze(new UnlocalizedNumberFormatter(settings)) as this;
  }

  /** The locale to format for: `"de"` gives `1.234,5`. There is no default; the host's locale is never read. */
  locale(locales: Locales): LocalizedNumberFormatter {
    return localize(this, locales);
  }
}

/** Settings with a locale. It makes its plan on first use, and throws then if the settings do not fit together. */
export class LocalizedNumberFormatter extends NumberFormatterSettings {
  readonly #locale: ResolvedLocale;
  #program: Program | undefined;
  #shortcut: Shortcut | undefined;
  #bare: BarePlan | undefined;

  /**
   * Formats a value. It is bound, so `values.map(formatter.format)` works. `null` and `undefined` throw unless there
   * is a substitute for them.
   */
  readonly format = (value: NumberInput | null | undefined): string => {
    // Reading the field first spares a call for each value.
    const codes = stencilOf(this.#shortcut ?? this.#plannedShortcut(), value);
    return codes.length ? textOfCodes(codes) : layoutText(this.program.layOut(value));
  };

  /** @internal */
  constructor(settings: Settings, locale: ResolvedLocale) {
    super(settings);
    this.#locale = locale;
    Object.freeze(this);
  }

  /** @internal */
  withSettings(settings: Settings): this {
    return new LocalizedNumberFormatter(settings, this.#locale) as this;
  }

  /** @internal */
  get program(): Program {
    return (this.#program ??= compile(this.settings, this.#locale));
  }

  /** The same settings for another locale: `"de"` gives `1.234,5`. */
  locale(locales: Locales): LocalizedNumberFormatter {
    return localize(this, locales);
  }

  /** The CLDR locale whose data is used: `he` for `iw`, `de` for `de-DE`. */
  resolvedLocale(): string {
    return this.#locale.id;
  }

  /** The text of {@link format} in pieces, as from `Intl.NumberFormat`. */
  formatToParts(value: NumberInput | null | undefined): NumberPart[] {
    return tidyParts(layoutParts(this.program.layOut(value)));
  }

  /**
   * Writes the text of {@link format} as UTF-8, and returns the offset after it. If the text does not fit, it throws
   * `BUFFER_TOO_SMALL` and leaves the target as it was.
   */
  formatInto(value: NumberInput | null | undefined, target: Uint8Array, offset = 0): number {
    requireTarget(target, offset);
    const end =
      typeof value === "number"
        ? writeBare((this.#bare ??= planBare(this.#plannedShortcut())), value, target, offset)
        : 0;
    if (end) return end;
    const codes = stencilOf(this.#plannedShortcut(), value);
    return writeUtf8(codes.length ? codes : codesOf(layoutText(this.program.layOut(value))), target, offset);
  }

  #plannedShortcut(): Shortcut {
    return (this.#shortcut ??= planShortcut(this.program));
  }
}

const stencilOf = (shortcut: Shortcut, value: unknown): Uint16Array =>
  typeof value === "number" ? writeDouble(shortcut, value) : writeText(shortcut, value);

export const requireLocalized = (input: unknown): LocalizedNumberFormatter =>
  input instanceof LocalizedNumberFormatter ? input : refuse("formatter", "one that has a locale", input);

function localize(formatter: NumberFormatterSettings, locales: Locales): LocalizedNumberFormatter {
  const isTag = typeof locales === "string";
  const memory = formatter.memoryOf<LocalizedNumberFormatter>(isTag ? "locale" : "locales");
  const known = isTag && memory.get(locales);
  if (known) return known;
  const locale = resolveLocale(locales);
  // Missing data is reported here, not at the first value.
  sectionOf(locale.id, "numbers");
  const key = isTag ? locales : JSON.stringify(locale);
  return memory.get(key) ?? remember(memory, key, new LocalizedNumberFormatter(formatter.settings, locale));
}

const DEFAULTS = new UnlocalizedNumberFormatter({}).withSettings({});
const bySkeleton: Memory<UnlocalizedNumberFormatter> = new Map();

/** Where every formatter starts. */
export const NumberFormatter = Object.freeze({
  /** ICU's default settings. */
  with(): UnlocalizedNumberFormatter {
    return DEFAULTS;
  },

  /** ICU's default settings, for a locale. */
  withLocale(locales: Locales): LocalizedNumberFormatter {
    return DEFAULTS.locale(locales);
  },

  /** The settings of an ICU number skeleton, such as `"currency/EUR .00"`. */
  forSkeleton(skeleton: string): UnlocalizedNumberFormatter {
    return bySkeleton.get(skeleton) ?? remember(bySkeleton, skeleton, DEFAULTS.withSettings(readSkeleton(skeleton)));
  },
});
