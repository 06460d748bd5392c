// The last stage: chooses the modifiers, and puts them around the digits.
import { type NumberPart, type Parts, countCached, isDigits, partOf, textOfParts } from "@digitsmith/base";
import { type AffixPattern, NO_SIGN, type Sign, patternOfTemplate, signedModifier } from "./affix-pattern";
import { type Modifier, type Modifiers } from "./modifier";
import type { Exponent, Plan, Wrapping } from "./plan";

// Compiling a pattern with Unicode properties takes milliseconds, so the usual characters are told without one. The
// patterns must be literals: Hermes has no properties, and React Native's compiler expands them only there.
// A runtime older than the data has no category for the newest currency signs and digits: those are unassigned (Cn).
const isLetter = (character: string): boolean =>
  (character >= "A" && character <= "Z") || (!"$£¥€₹".includes(character) && /[^\p{S}\p{Z}\p{Cn}]/u.test(character));

const isDigit = (character: string): boolean => character === "0" || /[\p{Nd}\p{Cn}]/u.test(character);

const firstOf = <T>(list: readonly T[]): T | undefined => list[0];
const lastOf = <T>(list: readonly T[]): T | undefined => list[list.length - 1];
type End = typeof firstOf;

/** The space that parts a currency's letter from a digit. Each `End` is the one that faces the other side. */
function currencySpace(plan: Plan, affix: Parts, affixEnd: End, body: Parts, bodyEnd: End): Parts {
  const symbol = affixEnd(affix);
  const next = bodyEnd(body);
  if (symbol?.type !== "currency" || !next) return [];
  // Own digits may be of mixed kinds. The zero speaks for all, so that the space does not come and go with the value.
  const neighbour = isDigits(next) ? plan.symbols.digits[0]! : next.value;
  // Not by a pattern that ends in $: Chromium 156 can miss a last character of two code units with it.
  const touches = isLetter(affixEnd([...symbol.value])!) && isDigit(bodyEnd([...neighbour])!);
  return touches ? partOf("literal", plan.affixes.currencySpacing) : [];
}

export function wrap(plan: Plan, { prefix, suffix, hidesNumber, isSpaced }: Modifier, body: Parts): Parts {
  if (hidesNumber) return prefix.concat(suffix);
  if (!prefix.length && !suffix.length) return body;
  if (isSpaced) return prefix.concat(body, suffix);
  const before = currencySpace(plan, prefix, lastOf, body, firstOf);
  const after = currencySpace(plan, suffix, firstOf, body, lastOf);
  return prefix.concat(before, body, after, suffix);
}

export const wrapAll = (plan: Plan, modifiers: readonly Modifier[], body: Parts): Parts =>
  modifiers.reduce((parts, modifier) => wrap(plan, modifier, parts), body);

/** For modifiers that are used once. */
export const wrappingOf = (modifiers: Modifiers): Wrapping => ({ modifiers, isReady: false, prefix: "", suffix: "" });

/** For modifiers that are kept, with their text joined beforehand. */
function joinedWrappingOf(plan: Plan, modifiers: Modifiers): Wrapping {
  const digit: NumberPart = { type: "integer", value: plan.symbols.digits[0]! };
  const parts = wrapAll(plan, modifiers, [digit]);
  const at = parts.indexOf(digit);
  const [prefix, suffix] = [textOfParts(parts.slice(0, at)), textOfParts(parts.slice(at + 1))];
  // Spacing assumed a digit at each end, where these settings can put the decimal separator.
  const addsSpace =
    parts.length > modifiers.reduce((count, each) => count + each.prefix.length + each.suffix.length, 1);
  const isReady =
    at >= 0 && !plan.affixes.pad && !(addsSpace && (plan.digits.alwaysHasDecimal || !plan.digits.minInteger));
  countCached(parts.length);
  return { modifiers, isReady, prefix, suffix };
}

/** A compact pattern, or without one the locale's pattern, with the plan's symbols in place. */
export const patternOf = (plan: Plan, compact: string | undefined): AffixPattern =>
  patternOfTemplate(compact || plan.unit.pattern[0], compact ? "compact" : "literal", (symbol) =>
    plan.affixes.symbolParts(symbol, 0),
  );

export function modifiersFor(
  plan: Plan,
  exponent: Exponent,
  form: number,
  plural: number,
  sign: Sign,
  isApproximate = false,
): Modifiers {
  const { userAffixesFor, signInUserAffixes } = plan.affixes;
  const signed = (pattern: AffixPattern, hasSign: boolean): Modifier =>
    signedModifier(pattern, hasSign ? sign : NO_SIGN, hasSign && isApproximate, plan.symbols);
  return [
    exponent.inner,
    signed(patternOf(plan, exponent.templates[form]), !signInUserAffixes),
    plan.unit.nameFor(plural),
    signed(userAffixesFor(plural), signInUserAffixes),
  ];
}

const PLURAL_COUNT = 6;
const SIGN_COUNT = 3;

export function wrappingFor(plan: Plan, exponent: Exponent, form: number, plural: number, sign: Sign): Wrapping {
  const index = (form * PLURAL_COUNT + plural) * SIGN_COUNT + sign;
  return (exponent.wrappings[index] ??= joinedWrappingOf(plan, modifiersFor(plan, exponent, form, plural, sign)));
}
