// Writes one export: a format for all locales, and for all currencies if it has one.
import { NumberFormatError, quote } from "@digitsmith/base";
import type { UnlocalizedNumberFormatter } from "@digitsmith/core";
import { fromSpreadsheet } from "@digitsmith/pattern-compat";
import { callsOfChain } from "./chain-calls";
import { type FormatterCode, chainCode, planChain } from "./chain-code";
import { type Code, type ModuleWriter, blockOf, callOf, lazy, pure } from "./module-writer";
import type { Source } from "./read-formats";

export interface Target {
  readonly module: ModuleWriter;
  /** The module's function that picks a locale. */
  readonly match: Code;
  readonly locales: readonly string[];
  readonly currencies: readonly string[];
}

export interface FormatCode {
  readonly code: Code;
  /** Its type in the declarations. */
  readonly type: "Format" | "CurrencyFormat" | "SpreadsheetFormat";
  /** The packages that it imports. */
  readonly needs: readonly string[];
  readonly warnings: readonly string[];
}

function byLocale(
  { module, match, locales }: Target,
  formatters: readonly FormatterCode[],
): Pick<FormatCode, "code" | "needs"> {
  const makers = Object.fromEntries(locales.map((tag, at) => [tag, lazy(formatters[at]!.formatter)]));
  return {
    code: pure(module.call("compiledFormat", match, blockOf(makers))),
    needs: formatters.flatMap(({ needs }) => needs ?? []),
  };
}

/** Settings that fit together in no locale are a mistake, which stops the build. */
function codeOfChain(target: Target, chain: UnlocalizedNumberFormatter): FormatCode & { hasCurrency: boolean } {
  const { module, locales } = target;
  const plans = locales.map((tag) => planChain(chain, tag));
  if (plans.every((planned) => planned instanceof NumberFormatError)) throw plans[0]!;
  const formatters = plans.map((planned) =>
    planned instanceof NumberFormatError
      ? { formatter: module.call("failing", planned.code, planned.message) }
      : chainCode(module, planned),
  );
  return {
    ...byLocale(target, formatters),
    type: "Format",
    warnings: plans.flatMap((planned, at) =>
      planned instanceof NumberFormatError ? `It throws in ${quote(locales[at])}. ${planned.message}` : [],
    ),
    hasCurrency: plans.some((planned) => !(planned instanceof NumberFormatError) && planned.plan.unit.currency),
  };
}

function spreadsheetCode(target: Target, code: string): FormatCode {
  const create = target.module.imported("pattern-compat", "createSpreadsheetFormat");
  const formatters = target.locales.map((tag) => ({
    formatter: callOf(create, code, fromSpreadsheet(code).locale(tag).symbols),
    needs: "pattern-compat",
  }));
  return { ...byLocale(target, formatters), type: "SpreadsheetFormat", warnings: [] };
}

export function formatCode(target: Target, chain: Source): FormatCode {
  if ("code" in chain) return spreadsheetCode(target, chain.code);
  const own = codeOfChain(target, chain);
  if (!own.hasCurrency || !target.currencies.length) return own;

  const given = callsOfChain(chain, target.locales[0]!).find(({ name }) => name === "currency")?.args[0];
  const ownCurrency = typeof given === "string" && given.length === 3 ? given : undefined;
  const currencies = [...new Set([...(ownCurrency ? [ownCurrency] : []), ...target.currencies])];
  const formats = currencies.map((code) => (code === ownCurrency ? own : codeOfChain(target, chain.currency(code))));
  const byCode = blockOf(Object.fromEntries(currencies.map((code, at) => [code, formats[at]!.code])));
  return {
    code: pure(target.module.call("withCurrencies", ownCurrency ?? own.code, byCode)),
    type: "CurrencyFormat",
    needs: [own, ...formats].flatMap(({ needs }) => needs),
    warnings: own.warnings,
  };
}
