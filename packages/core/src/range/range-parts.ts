// Joins the two ends of a range, as ICU's NumberRangeFormatter does.
import { PLURAL_CATEGORIES } from "@digitsmith/base";
import { sectionOf } from "@digitsmith/locale-data/internal";
import type { Layout } from "../format/layout";
import { digitParts, layoutParts, padded } from "../format/write";
import { hasPart } from "../plan/affix-pattern";
import { frameOf, layersFor, wrapAll } from "../plan/frame";
import { type Layer, type NumberPart, type Parts, partOf, textOfParts } from "../plan/part";

/** Which of what stands around both ends of a range is written only once. */
export type RangeCollapse = "auto" | "none" | "unit" | "all";

/** A piece of a formatted range. */
export interface NumberRangePart extends NumberPart {
  /** Which end the piece belongs to. */
  readonly source: "startRange" | "endRange" | "shared";
}

const [INNER, NAME] = [0, 2];

const layerText = ({ prefix, suffix }: Layer): string => textOfParts([...prefix, ...suffix]);

function isSameLayer(start: Layout, end: Layout, index: number): boolean {
  // Names differ by plural form, which a shared one chooses anew.
  if (index === NAME) return start.plan === end.plan;
  return JSON.stringify(start.frame.layers[index]) === JSON.stringify(end.frame.layers[index]);
}

export const looksAlike = (start: Layout, end: Layout): boolean =>
  start.plan === end.plan && textOfParts(layoutParts(start)) === textOfParts(layoutParts(end));

function collapses(collapse: RangeCollapse, layer: Layer, index: number): boolean {
  if (collapse === "none" || (layer.hidesNumber && index !== NAME)) return false;
  if (collapse === "all" || index === NAME) return true;
  const { length } = [...layerText(layer)];
  if (index === INNER) return !length;
  return !length || (collapse === "auto" ? length > 1 : hasPart(layer, "currency", "percentSign"));
}

function sharedLayers(start: Layout, end: Layout, from: number): Layer[] {
  const { plan, band, form, sign } = start;
  const category = sectionOf(plan.locale.id, "numbers").pluralRanges[
    `${PLURAL_CATEGORIES[start.plural]} ${PLURAL_CATEGORIES[end.plural]}`
  ];
  const layersIn = (plural: number): readonly Layer[] => layersFor(plan, band, form, plural, sign);
  const layers = layersIn(Math.max(0, PLURAL_CATEGORIES.indexOf(category as "other")));
  return (layers[NAME]!.hidesNumber ? layersIn(0) : layers).slice(from);
}

export const asShared = (parts: Parts): NumberRangePart[] =>
  parts.map((part) => ({ ...part, source: (part as Partial<NumberRangePart>).source ?? "shared" }));

export function approximateParts(layout: Layout): Parts {
  const { plan, band, form, plural, sign, isComposite, frame } = layout;
  const [inner, pattern, name, own] = frame.layers;
  const layers =
    isComposite || name.hidesNumber
      ? ([
          inner,
          pattern,
          name,
          { ...own, prefix: [...partOf("approximatelySign", plan.symbols.approximatelySign), ...own.prefix] },
        ] as const)
      : layersFor(plan, band, form, plural, sign, true);
  return layoutParts({ ...layout, frame: frameOf(plan, layers) });
}

export function rangeParts(start: Layout, end: Layout, collapse: RangeCollapse): NumberRangePart[] {
  const { plan } = start;
  // How many layers, from the digits outward, each end keeps for itself.
  let kept: number = start.frame.layers.length;
  const canShare = !start.isComposite && !end.isComposite;
  while (
    canShare &&
    kept &&
    isSameLayer(start, end, kept - 1) &&
    collapses(collapse, start.frame.layers[kept - 1]!, kept - 1)
  )
    kept--;

  const partsOf = (layout: Layout, source: NumberRangePart["source"]): NumberRangePart[] =>
    wrapAll(layout.plan, layout.frame.layers.slice(0, kept), digitParts(layout)).map((part) => ({ ...part, source }));

  const [before, between = "", after] = plan.systemData.range.split(/\{[01]\}/);
  const isSpaced = start.frame.layers.slice(0, kept).some(layerText);
  const separator = isSpaced ? between.replace(/^(?! )/, " ").replace(/(?<! )$/, " ") : between;
  const body = [
    ...partOf("literal", before),
    ...partsOf(start, "startRange"),
    ...partOf("literal", separator),
    ...partsOf(end, "endRange"),
    ...partOf("literal", after),
  ];
  const shared = sharedLayers(start, end, kept);
  return asShared(padded(plan, body, (range) => wrapAll(plan, shared, range)));
}
