// A band is a range of magnitudes that the notation treats alike: one exponent and one set of words.
import type { PluralForms } from "@digitsmith/base";
import type { SystemData } from "@digitsmith/locale-data/internal";
import type { CompactRule, NotationRule, ScientificRule } from "../settings/notation-rules";
import type { Frame } from "./frame";
import { type Layer, NO_LAYER, layerOf, partOf } from "./part";
import { type PlannedSymbols, inDigitsOf } from "./symbols";

export interface Band {
  /** The power of ten that values are divided by. */
  readonly exponent: number;
  /** What follows the digits directly: a written exponent, or a compact pattern of the user's. */
  readonly inner: Layer;
  /** CLDR's compact templates, which take the place of the locale's pattern. */
  readonly forms: PluralForms | undefined;
  /** Filled on first use. */
  readonly frames: (Frame | undefined)[];
}

export interface Bands {
  /** For simple notation, and for what has no magnitude. */
  readonly plain: Band;
  /** By magnitude from 0. The last one goes on for ever. */
  readonly compact: readonly Band[];
  readonly scientific: ScientificRule | undefined;
  readonly byExponent: Map<number, Band>;
  readonly symbols: PlannedSymbols;
}

const MAX_KEPT_EXPONENT = 50;

const band = (exponent: number, inner: Layer, forms?: PluralForms): Band => ({
  exponent: exponent | 0,
  inner,
  forms,
  frames: [],
});

function compactBands(rule: CompactRule, plain: Band, tables: SystemData["compact"], hasCurrency: boolean): Band[] {
  const { words, maxMagnitude = Infinity } = rule;
  const starts =
    typeof words === "string"
      ? tables[hasCurrency ? "currency" : words].map(
          ([start, exponent, forms]) => [start, band(exponent, NO_LAYER, forms)] as const,
        )
      : words.map(([exponent, pattern]) => [exponent, band(exponent, layerOf(pattern, "compact"))] as const);
  const bands = [plain];
  for (const [start, next] of starts) {
    if (next.exponent > maxMagnitude) break;
    while (bands.length < start) bands.push(bands.at(-1)!);
    bands.push(next);
  }
  return bands;
}

export function planBands(
  rule: NotationRule | undefined,
  tables: SystemData["compact"],
  hasCurrency: boolean,
  symbols: PlannedSymbols,
): Bands {
  const plain = band(0, NO_LAYER);
  return {
    plain,
    compact: rule?.kind === "compact" ? compactBands(rule, plain, tables, hasCurrency) : [plain],
    scientific: rule?.kind === "scientific" ? rule : undefined,
    byExponent: new Map(),
    symbols,
  };
}

function exponentBand({ scientific, symbols, byExponent }: Bands, exponent: number): Band {
  let found = byExponent.get(exponent);
  if (!found) {
    const { exponentSign, minExponentDigits } = scientific!;
    const suffix = [
      ...partOf("exponentSeparator", symbols.exponentSeparator),
      ...partOf("exponentMinusSign", exponent < 0 && exponentSign !== "never" ? symbols.minusSign : ""),
      ...partOf("exponentPlusSign", exponent >= 0 && exponentSign === "always" ? symbols.plusSign : ""),
      ...partOf("exponentInteger", inDigitsOf(symbols, `${Math.abs(exponent)}`.padStart(minExponentDigits, "0"))),
    ];
    found = band(exponent, { prefix: [], suffix });
    if (Math.abs(exponent) <= MAX_KEPT_EXPONENT) byExponent.set(exponent, found);
  }
  return found;
}

/** The band of a value that is not zero. */
export function bandFor(bands: Bands, magnitude: number): Band {
  const { scientific, compact } = bands;
  if (!scientific) return compact[Math.max(0, Math.min(magnitude, compact.length - 1))]!;
  const { interval, integerDigits } = scientific;
  return exponentBand(
    bands,
    integerDigits === undefined ? Math.floor(magnitude / interval) * interval : magnitude + 1 - integerDigits,
  );
}

export const bandOfZero = (bands: Bands): Band => (bands.scientific ? exponentBand(bands, 0) : bands.plain);
