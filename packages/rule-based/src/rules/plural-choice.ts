// Reads a plural choice, `$(cardinal,offset:1 one{…}other{…})$`, whose list is that of ICU's PluralFormat.
import { PLURAL_CATEGORIES, quote, ratioOfDecimal, readDecimal } from "@digitsmith/base";
import type { PluralChoice } from "./model";
import { type RuleSource, refuseRule } from "./source";

const CHOICE = /^\$\((cardinal|ordinal),(?:\s*offset:\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d\d?)?))?(.*)\)\$$/s;
const FORM = /\s*(=\d+|[a-z]+)\s*\{([^{}]*)\}/gy;

export function readPluralChoice(token: string, source: RuleSource): PluralChoice {
  const [, type, offset, list = ""] =
    CHOICE.exec(token) ?? refuseRule(source, "a plural choice begins with cardinal or ordinal, and a comma");
  const forms = new Map<string, string>();
  const rest = list.replace(FORM, (_, key: string, form: string) => {
    if (key[0] !== "=" && !PLURAL_CATEGORIES.some((category) => category === key))
      refuseRule(source, `${quote(key)} is no plural category`);
    forms.set(key, form);
    return "";
  });
  if (/^\s*offset/.test(rest)) refuseRule(source, "an offset comes before the forms, and is written as in offset:1");
  if (rest.trim() || !forms.has("other"))
    refuseRule(source, "a plural choice is a list such as one{st}other{th}, which must have other");
  return {
    kind: "plural",
    type: type as PluralChoice["type"],
    offset: offset ? ratioOfDecimal(readDecimal(offset)) : undefined,
    isByCategory: !offset && !/[=#]/.test(list),
    forms,
  };
}
