import { type Locales, type LocalizedNumberFormatter, NumberFormatter, type Symbols } from "@digitsmith/core";
import { type ResolvedLocale, regionalCurrencyOf, resolveLocale } from "@digitsmith/locale-data/internal";
import type { SignedAffixes } from "../builder-steps";
import { type DigitLimits, digitLimitsOf, showsCurrency, usesCurrency } from "../icu/digit-limits";
import { type LocaleSymbols, symbolsOf } from "../icu/localized-pattern";
import type { Properties } from "../icu/properties";
import { readPattern } from "../icu/read-pattern";
import { toBuilder } from "../icu/to-builder";

/** A DecimalFormat's properties, and the immutable formatter that they stand for. */
export abstract class DecimalFormatState {
  readonly #locale: ResolvedLocale;
  #properties: Properties;
  #formatter: LocalizedNumberFormatter;
  /** @internal */
  protected readonly locales: Locales;

  /** @internal */
  protected constructor(properties: Properties, locales: Locales) {
    this.#locale = resolveLocale(locales);
    this.locales = Array.isArray(locales) ? [...(locales as string[])] : locales;
    this.#formatter = this.#formatterOf(properties);
    this.#properties = properties;
  }

  /**
   * The immutable formatter for the current settings. Later changes to this format do not reach it.
   *
   * @example
   * ```js
   * new DecimalFormat("0.00", "en").toNumberFormatter().sign("always").format(5); // => "+5.00"
   * ```
   */
  toNumberFormatter(): LocalizedNumberFormatter {
    return this.#formatter;
  }

  /**
   * Building a formatter checks the change before it is kept. The formatter makes its plan only when it is used.
   * @internal
   */
  protected change(changes: Partial<Properties>): void {
    const properties = { ...this.#properties, ...changes };
    this.#formatter = this.#formatterOf(properties);
    this.#properties = properties;
  }

  /** @internal */
  protected get properties(): Properties {
    return this.#properties;
  }

  /** @internal */
  protected get currency(): string {
    return this.#properties.currency ?? regionalCurrencyOf(this.#locale);
  }

  /** @internal */
  protected get limits(): DigitLimits {
    return digitLimitsOf(this.#properties, this.currency);
  }

  /** @internal */
  protected get symbols(): LocaleSymbols & Symbols {
    return symbolsOf(this.#locale, this.#properties.symbols);
  }

  /** @internal */
  protected affixText(name: keyof SignedAffixes): string {
    // With nothing written for the number, the prefix is all of the text.
    const alone = { ...readPattern("", false), prefix: this.#properties[name], currency: this.#properties.currency };
    return this.#formatterOf({ ...alone, symbols: { ...this.#properties.symbols, nan: "" } }).format(NaN);
  }

  #formatterOf(properties: Properties): LocalizedNumberFormatter {
    const regional = regionalCurrencyOf(this.#locale);
    const formatter = toBuilder(properties, regional).locale(this.locales);
    if (!usesCurrency(properties) || showsCurrency(properties)) return formatter;
    return formatter.symbols(this.#monetarySymbols(properties.currency ?? regional, properties.symbols));
  }

  /** Core takes a currency's separators only where it shows the currency. ICU takes them without it too. */
  #monetarySymbols(currency: string, own: Symbols = {}): Symbols {
    const money = NumberFormatter.forSkeleton(".0 group-thousands").currency(currency).symbols(own);
    const parts = money.locale(this.locales).formatToParts(1000);
    const textOf = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
    return { ...own, decimal: textOf("decimal"), group: textOf("group") };
  }
}
