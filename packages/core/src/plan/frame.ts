// A frame is all that stands around the digits, for one band, plural form and sign.
import { PLURAL_CATEGORIES, pluralForm } from "@digitsmith/base";
import { NO_SIGN, type Sign, signedLayer } from "./affix-pattern";
import type { Band } from "./bands";
import { type Layer, type NumberPart, type Parts, partOf, textOfParts } from "./part";
import type { Plan } from "./plan";

/** From the digits outward: exponent, the locale's pattern, the unit's name, and the user's affixes. */
export type Layers = readonly [inner: Layer, pattern: Layer, name: Layer, own: Layer];

export interface Frame {
  readonly layers: Layers;
  /** Whether the text is always `prefix`, a finite number's digits, and `suffix`. */
  readonly isReady: boolean;
  readonly prefix: string;
  readonly suffix: string;
}

/** A compact pattern can be for a plural category, or for exactly 0 or 1. */
export const COMPACT_FORMS = [...PLURAL_CATEGORIES, "0", "1"];

// A runtime older than the data has no category for the newest currency signs and digits: those are unassigned (Cn).
const LETTER = /[^\p{S}\p{Z}\p{Cn}]/u;
const DIGIT = /[\p{Nd}\p{Cn}]/u;

// Not by a pattern that ends in $: Chromium 156 can miss a last character of two code units with it.
const hasAt = (text: string, edge: number, kind: RegExp): boolean => kind.test([...text].at(edge) ?? "");

/** Puts a layer around a text, with a space wherever a currency's letter would touch a digit. */
export function wrap(plan: Plan, { prefix, suffix, hidesNumber, isSpaced }: Layer, body: Parts): NumberPart[] {
  const inside = hidesNumber ? [] : body;
  // An edge is 0 for the start or -1 for the end, and ~ gives the other.
  const space = (affix: NumberPart | undefined, edge: number, next: NumberPart | undefined): Parts =>
    affix?.type === "currency" &&
    !isSpaced &&
    next &&
    hasAt(affix.value, edge, LETTER) &&
    // Own digits may be of mixed kinds. The zero speaks for all, so that the space does not come and go with the value.
    hasAt(next.type === "integer" || next.type === "fraction" ? plan.symbols.digits[0]! : next.value, ~edge, DIGIT)
      ? partOf("literal", plan.currencySpacing)
      : [];
  return [
    ...prefix,
    ...space(prefix.at(-1), -1, inside[0]),
    ...inside,
    ...space(suffix[0], 0, inside.at(-1)),
    ...suffix,
  ];
}

export const wrapAll = (plan: Plan, layers: readonly Layer[], body: Parts): Parts =>
  layers.reduce((parts, layer) => wrap(plan, layer, parts), body);

export function frameOf(plan: Plan, layers: Layers): Frame {
  const digit: NumberPart = { type: "integer", value: plan.symbols.digits[0]! };
  const parts = wrapAll(plan, layers, [digit]);
  const at = parts.indexOf(digit);
  const [prefix, suffix] = [textOfParts(parts.slice(0, at)), textOfParts(parts.slice(at + 1))];
  // Spacing assumed a digit at each end, where these settings can put the decimal separator.
  const addsSpace =
    parts.length > layers.reduce((count, layer) => count + layer.prefix.length + layer.suffix.length, 1);
  const isReady = at >= 0 && !plan.settings.padding && !(addsSpace && (plan.alwaysHasDecimal || !plan.minInteger));
  return { layers, isReady, prefix, suffix };
}

export function layersFor(
  plan: Plan,
  band: Band,
  form: number,
  plural: number,
  sign: Sign,
  isApproximate = false,
): Layers {
  const { wording, symbols } = plan;
  const compact = band.forms && pluralForm(band.forms, COMPACT_FORMS[form]!);
  const pattern = compact
    ? wording.patternOf(compact, "compact")
    : wording.patternOf(wording.numberPattern[0], "literal");
  const { ownHasSign } = wording;
  return [
    band.inner,
    signedLayer(pattern, ownHasSign ? NO_SIGN : sign, isApproximate && !ownHasSign, symbols),
    wording.nameFor(plural),
    signedLayer(wording.ownFor(plural), ownHasSign ? sign : NO_SIGN, isApproximate && ownHasSign, symbols),
  ];
}

export const frameFor = (plan: Plan, band: Band, form: number, plural: number, sign: Sign): Frame =>
  (band.frames[(form * 6 + plural) * 3 + sign] ??= frameOf(plan, layersFor(plan, band, form, plural, sign)));
