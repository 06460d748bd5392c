import { fail, quote, requireFields } from "@digitsmith/base";
import { findLocale, installations, requestedLocales } from "./negotiation";
import { NumberFormat } from "./number-format";
import { resolveFormat } from "./resolve-format";
import type { RequestedLocales } from "./types";

/** The options of {@link install}. */
export interface InstallOptions {
  /**
   * The locale for calls that name none, or none that has data. Of a list, the first that has data is taken. By
   * default it stays as it is, which at first is `en`.
   */
  readonly defaultLocale?: RequestedLocales | undefined;
}

/** Each of these undoes one replacement. */
const restorers: (() => void)[] = [];

/** A method, so that it has its name and is no constructor. `valueOf` throws for any other kind of `this`. */
function toLocaleStringOf(valueOf: () => number | bigint): unknown {
  return {
    toLocaleString(this: unknown, locales: unknown = undefined, options: unknown = undefined): string {
      const value = valueOf.call(this);
      return resolveFormat(locales, options).writer.format(value);
    },
  }["toLocaleString" as const];
}

function define(owner: object, key: string, descriptor: PropertyDescriptor): void {
  const original = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { ...descriptor, enumerable: false, configurable: true });
  restorers.push(() => (original ? Object.defineProperty(owner, key, original) : Reflect.deleteProperty(owner, key)));
}

function replaceBuiltIns(): void {
  const replace = (owner: object, key: string, value: unknown): void => define(owner, key, { value, writable: true });
  if (!globalThis.Intl)
    replace(globalThis, "Intl", Object.defineProperty({}, Symbol.toStringTag, { value: "Intl", configurable: true }));
  replace(globalThis.Intl, "NumberFormat", NumberFormat);
  for (const { prototype } of [Number, BigInt])
    replace(prototype, "toLocaleString", toLocaleStringOf(prototype.valueOf));
}

function restoreBuiltIns(): void {
  while (restorers.length) restorers.pop()!();
}

/**
 * From version 10, FormatJS's polyfill replaces every NumberFormat that follows today's ECMA-402, because it tests for
 * a proposal. Its last step reads this global, where its locale files leave their data, so that is when we come back.
 */
function outlastFormatJsPolyfill(): void {
  if (!Object.isExtensible(globalThis)) return;
  define(globalThis, "__FORMATJS_NUMBERFORMAT_DATA__", {
    get() {
      if ("__addLocaleData" in globalThis.Intl.NumberFormat) replaceBuiltIns();
    },
    set() {},
  });
}

/** The tag has no extension, as ECMA-402 asks of a default locale. */
function requireDefaultLocale(locales: unknown): string {
  const found = findLocale(locales);
  if (found) return found.locale;
  const requested = requestedLocales(locales);
  const tags = requested.map(({ tag }) => tag).join();
  const id = requested.flatMap(({ candidates }) => candidates)[0]?.id;
  const remedy = id ? `Write: import "@digitsmith/intl/locale/${id}";` : 'Give a list of tags that ends in "en".';
  fail("MISSING_LOCALE_DATA", `There is no data for the default locale ${quote(tags)}. ${remedy}`);
}

/**
 * Puts {@link NumberFormat:var | NumberFormat} in the place of `Intl.NumberFormat`, and makes the `toLocaleString` of
 * numbers and bigints use it. Where the runtime has no `Intl`, it makes one.
 *
 * @returns A function that undoes this call. Once every call is undone, the runtime's own functions are back.
 * @throws `MISSING_LOCALE_DATA` if the default locale has no data, and `INVALID_ARGUMENT` for an unknown option.
 * @example
 * ```js
 * const uninstall = install({ defaultLocale: "de" });
 * (1234.5).toLocaleString(); // => "1.234,5"
 * uninstall();
 * ```
 */
export function install(options: InstallOptions = {}): () => void {
  const checks = { defaultLocale: requireDefaultLocale };
  const installation = {
    locale: requireFields<{ defaultLocale: string }>(options, "options of install", checks).defaultLocale,
  };
  try {
    replaceBuiltIns();
    outlastFormatJsPolyfill();
  } catch (error) {
    // Where one of the built-ins is frozen, none is replaced.
    restoreBuiltIns();
    throw error;
  }
  installations.push(installation);
  return () => {
    if (!installations.includes(installation)) return;
    installations.splice(installations.indexOf(installation), 1);
    if (!installations.length) restoreBuiltIns();
  };
}
