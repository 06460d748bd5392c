// What a compiled module exports.
import { fail } from "./fail";
import type { Formatter } from "./table";

export interface Format {
  locale(requested: unknown): Formatter & { resolvedLocale(): string };
}

/** A locale's formatter is made when it is first asked for. */
export function compiledFormat(
  match: (requested: unknown) => string,
  makers: Readonly<Record<string, () => Formatter>>,
): Format {
  const made: Record<string, ReturnType<Format["locale"]>> = {};
  return {
    locale(requested) {
      const locale = match(requested);
      return (made[locale] ??= { ...makers[locale]!(), resolvedLocale: () => locale });
    },
  };
}

type CurrencyFormat = Format & { currency(code: unknown): CurrencyFormat };

/** `own` is the format as it was defined, or the code of its currency. */
export function withCurrencies(own: Format | string, byCode: Readonly<Record<string, Format>>): CurrencyFormat {
  const codes = Object.keys(byCode);
  const formats = codes.map((code) => ({ ...byCode[code]!, currency }));
  function currency(code: unknown): CurrencyFormat {
    return (
      formats[codes.indexOf(typeof code === "string" ? code.toUpperCase() : "")] ??
      fail("INVALID_ARGUMENT", `The currency must be one of those that were compiled: ${codes.join(", ")}.`)
    );
  }
  return typeof own === "string" ? currency(own) : { ...own, currency };
}

/** For settings that do not fit together in one locale. As with the builder, the first value reports it. */
export const failing = (code: string, message: string): Formatter => ({ format: () => fail(code, message) });
