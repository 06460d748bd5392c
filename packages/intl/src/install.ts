import { fail, quote, requireFields } from "@digitsmith/base";
import { setDefaultLocale } from "./default-locale";
import { isolated } from "./isolated";
import { type Candidate, lookUpFirst, requestOf, requestedLocales } from "./negotiation";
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

/** The calls of `install` that are in force, in their order. */
const installations = /* @__PURE__ */ new Set<{ readonly locale: Candidate | undefined }>();
let restorers: (() => void)[] = [];

/** A method, so that it has its name and is no constructor. `valueOf` throws for any other kind of `this`. */
function toLocaleStringOf(valueOf: () => number | bigint): unknown {
  return {
    toLocaleString(this: unknown, locales: unknown = undefined, options: unknown = undefined): string {
      const value = valueOf.call(this);
      return resolveFormat(locales, options).writer.format(value);
    },
  }["toLocaleString" as const];
}

function replace(owner: object, key: PropertyKey, value: unknown): void {
  const original = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { value, writable: true, enumerable: false, configurable: true });
  restorers.push(() => (original ? Object.defineProperty(owner, key, original) : Reflect.deleteProperty(owner, key)));
}

function restoreBuiltIns(): void {
  for (const restore of restorers.reverse()) restore();
  restorers = [];
}

function replaceBuiltIns(): void {
  try {
    if (!globalThis.Intl)
      replace(globalThis, "Intl", Object.defineProperty({}, Symbol.toStringTag, { value: "Intl", configurable: true }));
    replace(globalThis.Intl, "NumberFormat", NumberFormat);
    for (const { prototype } of [Number, BigInt])
      replace(prototype, "toLocaleString", toLocaleStringOf(prototype.valueOf));
  } catch (error) {
    // Where one of them is frozen, none is replaced.
    restoreBuiltIns();
    throw error;
  }
}

function requireDefaultLocale(locales: unknown): Candidate {
  const requested = requestedLocales(locales);
  const found = lookUpFirst(requested);
  // ECMA-402's default locale has no extension.
  if (found) return requestOf(found.locale).longest!;
  const tags = Array.from(requested.keys()).join();
  const id = Array.from(requested.values()).find(({ longest }) => longest)?.longest!.id;
  const remedy = id ? `Write: import "@digitsmith/intl/locale/${id}";` : 'Give a list of tags that ends in "en".';
  fail("MISSING_LOCALE_DATA", `There is no data for the default locale ${quote(tags)}. ${remedy}`);
}

function updateDefaultLocale(): void {
  setDefaultLocale([...installations].reduce<Candidate | undefined>((last, { locale }) => locale ?? last, undefined));
}

/**
 * Puts {@link NumberFormat:var | NumberFormat} in the place of `Intl.NumberFormat`, and makes the `toLocaleString` of
 * numbers and bigints use it. Where the runtime has no `Intl`, it makes one.
 *
 * ```ts
 * install({ defaultLocale: "de" });
 * (1234.5).toLocaleString(); // "1.234,5"
 * ```
 *
 * @returns A function that undoes this call. Once every call is undone, the runtime's own functions are back.
 */
export function install(options: InstallOptions = {}): () => void {
  const { defaultLocale } = isolated(() => ({
    defaultLocale: undefined,
    ...requireFields<{ defaultLocale: unknown }>(options, "options of install", { defaultLocale: (value) => value }),
  }));
  const installation = { locale: defaultLocale === undefined ? undefined : requireDefaultLocale(defaultLocale) };
  isolated(() => {
    replaceBuiltIns();
    installations.add(installation);
    updateDefaultLocale();
  });
  return () =>
    isolated(() => {
      if (installations.delete(installation) && !installations.size) restoreBuiltIns();
      updateDefaultLocale();
    });
}
