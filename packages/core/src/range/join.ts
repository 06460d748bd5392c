// Joins the two ends of a range, as ICU's NumberRangeFormatter does.
import { type NumberPart, PLURAL_CATEGORIES, type Parts, partOf, textOfParts } from "@digitsmith/base";
import { MINUS } from "../engine/affix-pattern";
import { type Modifier, type Modifiers, hasPart } from "../engine/modifier";
import type { Layout } from "../engine/plan";
import { modifiersFor, wrapAll, wrappingOf } from "../engine/wrap";
import { digitParts, layoutParts } from "../engine/write";

/** Which of what stands around both ends of a range is written only once. */
export type RangeCollapse = "auto" | "none" | "unit" | "all";

/** A piece of a formatted range. */
export interface NumberRangePart extends NumberPart {
  /** Which end the piece belongs to. */
  readonly source: "startRange" | "endRange" | "shared";
}

/** Indices of modifiers. */
const INNER = 0;
const PATTERN = 1;
const NAME = 2;
const USER = 3;

const textOf = ({ prefix, suffix }: Modifier): string => textOfParts([...prefix, ...suffix]);

function isSameModifier(start: Layout, end: Layout, index: number): boolean {
  // Names differ by plural form, which a shared one chooses anew.
  const lookOf = ({ plan, wrapping }: Layout): string =>
    JSON.stringify(index === NAME ? plan.unit.nameFor(0) : wrapping.modifiers[index]);
  return lookOf(start) === lookOf(end);
}

/** A minus sign at one end would leave the other looking positive. Brackets go around both. */
function hasMinus({ plan, sign, wrapping }: Layout, index: number): boolean {
  const { prefix, suffix } = wrapping.modifiers[index]!;
  const isBracketed = textOfParts(prefix).includes("(") && textOfParts(suffix).includes(")");
  return (
    sign === MINUS &&
    index === (plan.affixes.signInUserAffixes ? USER : PATTERN) &&
    (!isBracketed || hasPart({ prefix, suffix }, "minusSign"))
  );
}

function collapses(collapse: RangeCollapse, modifier: Modifier, index: number): boolean {
  if (collapse === "none" || (modifier.hidesNumber && index !== NAME)) return false;
  if (collapse === "all" || index === NAME) return true;
  const { length } = [...textOf(modifier)];
  if (index === INNER) return !length;
  return !length || (collapse === "auto" ? length > 1 : hasPart(modifier, "currency", "percentSign"));
}

/** How many modifiers, from the digits outward, each end keeps for itself. */
function keptCount(start: Layout, end: Layout, collapse: RangeCollapse): number {
  const { modifiers } = start.wrapping;
  const isShared = (index: number): boolean =>
    isSameModifier(start, end, index) &&
    collapses(collapse, modifiers[index]!, index) &&
    !hasMinus(start, index) &&
    !hasMinus(end, index);
  let kept: number = modifiers.length;
  if (!start.addition && !end.addition) while (kept && isShared(kept - 1)) kept--;
  return kept;
}

function sharedModifiers(start: Layout, end: Layout): Modifiers {
  const { plan, exponent, form, sign } = start;
  const categories = `${PLURAL_CATEGORIES[start.plural]} ${PLURAL_CATEGORIES[end.plural]}`;
  const category = plan.locale.section("numbers").pluralRanges[categories] ?? "other";
  const modifiersIn = (plural: number): Modifiers => modifiersFor(plan, exponent, form, plural, sign);
  const modifiers = modifiersIn(PLURAL_CATEGORIES.indexOf(category as "other"));
  return modifiers[NAME].hidesNumber ? modifiersIn(0) : modifiers;
}

export const asShared = (parts: Parts): NumberRangePart[] =>
  parts.map((part) => ({ ...part, source: "source" in part ? (part as NumberRangePart).source : "shared" }));

export function approximateParts(layout: Layout): Parts {
  const { plan, exponent, form, plural, sign, addition, wrapping } = layout;
  const [inner, pattern, name, user] = wrapping.modifiers;
  const mark = partOf("approximatelySign", plan.symbols.approximatelySign);
  const modifiers: Modifiers =
    addition || name.hidesNumber
      ? [inner, pattern, name, { ...user, prefix: [...mark, ...user.prefix] }]
      : modifiersFor(plan, exponent, form, plural, sign, true);
  return layoutParts({ ...layout, wrapping: wrappingOf(modifiers) });
}

const withSpaces = (text: string): string =>
  `${text.startsWith(" ") ? "" : " "}${text}${text.endsWith(" ") ? "" : " "}`;

export function joinedParts(start: Layout, end: Layout, collapse: RangeCollapse): NumberRangePart[] {
  const { plan } = start;
  const kept = keptCount(start, end, collapse);
  const keptBy = ({ wrapping }: Layout): Modifier[] => wrapping.modifiers.slice(0, kept);
  const partsOf = (layout: Layout, source: NumberRangePart["source"]): NumberRangePart[] =>
    wrapAll(layout.plan, keptBy(layout), digitParts(layout)).map((part) => ({ ...part, source }));

  const [before, between = "", after] = plan.systemData.range.replace("{1}", "{0}").split("{0}");
  const startParts = partsOf(start, "startRange");
  // A dash for no cents would run into the range's own.
  const needsSpaces = keptBy(start).some(textOf) || textOfParts(startParts).endsWith("–");
  const body = [
    ...partOf("literal", before),
    ...startParts,
    ...partOf("literal", needsSpaces ? withSpaces(between) : between),
    ...partsOf(end, "endRange"),
    ...partOf("literal", after),
  ];
  const parts = wrapAll(plan, sharedModifiers(start, end).slice(kept), body);
  return asShared(plan.affixes.pad?.(parts, body) ?? parts);
}
