// The constructor and its prototype. Their functions have the names, lengths and attributes of built-in ones.
import { type MathematicalValue, toMathematicalValue } from "./mathematical-value";
import { type Format, resolveFormat, supportedLocales } from "./resolve-format";
import type * as Types from "./types";
import type { Writer } from "./writer";

/** Where an old-style subclass, which calls the constructor on its own object, keeps the real instance. */
const FALLBACK = /* @__PURE__ */ Symbol("IntlLegacyConstructedSymbol");

const { isPrototypeOf } = Object.prototype;
const inheritsFromInstance = (value: unknown): boolean => isPrototypeOf.call(Instance.prototype, value as object);

/** ECMA-402 gives this function no name, which it would get from an assignment. */
const boundFormatOf =
  (writer: Writer) =>
  (value: unknown): string =>
    writer.format(value);

function rangeOf(start: unknown, end: unknown): { from: MathematicalValue; to: MathematicalValue } {
  if (start === undefined || end === undefined) throw new TypeError("A range needs a start and an end.");
  const from = toMathematicalValue(start);
  const to = toMathematicalValue(end);
  if (Number.isNaN(from) || Number.isNaN(to)) throw new RangeError("An end of the range is NaN. Give two numbers.");
  return { from, to };
}

class Instance {
  readonly #format: Format;
  #boundFormat: ((value: unknown) => string) | undefined;

  constructor(format: Format) {
    this.#format = format;
  }

  static #isInstance(value: unknown): value is Instance {
    return typeof value === "object" && value !== null && #format in value;
  }

  static #require(value: unknown, method: string): Instance {
    if (Instance.#isInstance(value)) return value;
    throw new TypeError(`Intl.NumberFormat.prototype.${method} was used on something that is no NumberFormat.`);
  }

  /** ECMA-402's UnwrapNumberFormat. */
  static #unwrap(value: unknown, method: string): Instance {
    if (Instance.#isInstance(value)) return value;
    return Instance.#require(inheritsFromInstance(value) ? Reflect.get(value as object, FALLBACK) : value, method);
  }

  resolvedOptions(): Types.ResolvedOptions {
    return { ...Instance.#unwrap(this, "resolvedOptions").#format.options };
  }

  get format(): (value: unknown) => string {
    const instance = Instance.#unwrap(this, "format");
    return (instance.#boundFormat ??= boundFormatOf(instance.#format.writer));
  }

  formatToParts(value: unknown): object[] {
    return Instance.#require(this, "formatToParts").#format.writer.formatToParts(toMathematicalValue(value));
  }

  formatRange(start: unknown, end: unknown): string {
    const { writer } = Instance.#require(this, "formatRange").#format;
    const { from, to } = rangeOf(start, end);
    return writer.formatRange(from, to);
  }

  formatRangeToParts(start: unknown, end: unknown): object[] {
    const { writer } = Instance.#require(this, "formatRangeToParts").#format;
    const { from, to } = rangeOf(start, end);
    return writer.formatRangeToParts(from, to);
  }
}

/** A class cannot be called without `new`, so a function stands in front of it. */
function createConstructor(): Types.NumberFormatConstructor {
  function construct(this: unknown, locales?: unknown, options?: unknown): unknown {
    const instance = new Instance(resolveFormat(locales, options));
    if (new.target === construct) return instance;
    if (new.target) return Object.setPrototypeOf(instance, Object.getPrototypeOf(this) as object);
    if (!inheritsFromInstance(this)) return instance;
    return Object.defineProperty(this, FALLBACK, { value: instance });
  }

  const { supportedLocalesOf } = {
    supportedLocalesOf: (locales: unknown, options: unknown = undefined) => supportedLocales(locales, options),
  };
  Object.defineProperties(Instance.prototype, {
    constructor: { value: construct },
    [Symbol.toStringTag]: { value: "Intl.NumberFormat", configurable: true },
  });
  return Object.defineProperties(construct, {
    length: { value: 0 },
    name: { value: "NumberFormat" },
    // Without this mark, FormatJS's polyfill replaces a NumberFormat that has no data for Spanish.
    polyfilled: { value: true },
    prototype: { value: Instance.prototype, writable: false },
    supportedLocalesOf: { value: supportedLocalesOf, writable: true, configurable: true },
  }) as unknown as Types.NumberFormatConstructor;
}

/**
 * ECMA-402's `Intl.NumberFormat`, with that specification's defaults, fallbacks and error types, and the same text in
 * every runtime. Its default locale is `en` until {@link install} names another.
 *
 * @throws A `RangeError` or a `TypeError` for a faulty tag or option, as the built-in does.
 * @example
 * ```js
 * new NumberFormat("en", { style: "currency", currency: "EUR" }).format(1234.5); // => "€1,234.50"
 * ```
 */
export const NumberFormat: Types.NumberFormatConstructor = /* @__PURE__ */ createConstructor();
/** An instance of ECMA-402's `Intl.NumberFormat`. */
export type NumberFormat = Types.NumberFormat;
