// Writes a format's table for one locale, with only those pieces of the runtime that it needs.
import { type RoundingMode, UNLIMITED } from "@digitsmith/base";
import type { FormatTable, TableWord } from "@digitsmith/core/engine";
import type { Code, ModuleWriter, Piece } from "./module-writer";
import type { AffixesBySign, Word } from "./runtime/table";

const MODES: Readonly<Record<RoundingMode, Piece>> = {
  up: "roundUp",
  down: "roundDown",
  ceiling: "roundCeiling",
  floor: "roundFloor",
  "half-up": "halfUp",
  "half-down": "halfDown",
  "half-even": "halfEven",
  "half-odd": "halfOdd",
  "half-ceiling": "halfCeiling",
  "half-floor": "halfFloor",
  unnecessary: "roundUnnecessary",
};

const FIRST_EXACT_FORM = 6;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Leaves out the zeros' affixes where they are those of other values. */
const shortened = (all: AffixesBySign): AffixesBySign =>
  isSame(all.slice(0, 2), all.slice(2)) ? all.slice(0, 2) : all;

/** Keeps only the variants that `byPlural` would not find by falling back. */
function wordOf({ power, wordings }: TableWord): Word {
  const other = shortened(wordings[0]!.affixes);
  const variants: Record<number, AffixesBySign> = {};
  for (const { form, plural, affixes } of wordings) {
    const fallback = variants[10 * form] ?? variants[plural] ?? other;
    // That a word has a form for an exact number is told by its key.
    const marksExactForm = form >= FIRST_EXACT_FORM && !plural;
    if (marksExactForm || !isSame(shortened(affixes), fallback)) variants[10 * form + plural] = shortened(affixes);
  }
  return Object.keys(variants).length ? [power, other, variants] : [power, other];
}

/** From the step that runs last to the one that runs first. */
function writerOf(module: ModuleWriter, table: FormatTable, words: readonly Word[]): Code {
  const [minInteger, maxInteger] = table.integer;
  const variesByPlural = words.some(([, affixes, variants]) => variants ?? affixes.some(({ length }) => length < 2));
  let write = module.piece(table.layout.digits ? "writeInDigits" : "writeNumber");
  if (table.alwaysHasDecimal) write = module.call("withDecimalAlways", write);
  if (minInteger !== 1 || maxInteger !== UNLIMITED) write = module.call("withIntegerWidth", ...table.integer, write);
  if (variesByPlural) write = module.call("byPlural", table.plurals, table.wordyPlurals, write);
  return table.hideIfWhole ? module.call("hidingIfWhole", write) : write;
}

function notationOf(module: ModuleWriter, table: FormatTable, words: readonly Word[]): Code | undefined {
  if (table.exponent) {
    const { interval, minDigits, marks } = table.exponent;
    return module.call("scientificWords", interval, minDigits, marks, words[0]![1], table.layout.digits);
  }
  const changes = words.flatMap((word, at) =>
    at && !isSame(word, words[at - 1]) ? [[table.words[at]!.from, word]] : [],
  );
  return changes.length ? module.call("compactWords", changes.reverse()) : undefined;
}

const MAX_STENCIL_FRACTION = 8;

/** Wraps the formatter in stencils, if its texts of one shape differ in nothing but their digits. */
function withStencils(module: ModuleWriter, table: FormatTable, formatter: Code): Code {
  const { fraction, shift = 0, digits = [..."0123456789"] } = table.layout;
  const zero = digits[0]!.charCodeAt(0);
  const fits =
    !table.significant &&
    fraction[1] >= 0 &&
    fraction[1] <= MAX_STENCIL_FRACTION &&
    Math.abs(shift) < 100 &&
    digits.every((digit, value) => digit === String.fromCharCode(zero + value)) &&
    !JSON.stringify(table).includes("\\u0000");
  return fits ? module.call("withStencils", +`1e${fraction[1] + shift}`, zero, formatter) : formatter;
}

export function tableCode(module: ModuleWriter, table: FormatTable): Code {
  const words = table.words.map(wordOf);
  const wordAt = notationOf(module, table, words);
  const write = writerOf(module, table, words);
  const [minSignificant, maxSignificant, keptFraction = -UNLIMITED] = table.significant ?? [1, UNLIMITED];
  const mode = module.piece(MODES[table.mode]);
  let formatter = module.call("tabulated", {
    ...table.layout,
    significant: [minSignificant, maxSignificant, keptFraction],
    mode,
    shortcut: table.mode.startsWith("half") ? undefined : module.call("directedUnits", mode),
    plain: words[0],
    wordAt,
    write: write.text === "writeNumber" ? undefined : write,
    nonFinite: table.nonFinite,
  });
  if (!wordAt && ["writeNumber", "writeInDigits"].includes(write.text))
    formatter = withStencils(module, table, formatter);
  const { zero, nullish } = table.substitutes;
  return (zero ?? nullish) === undefined ? formatter : module.call("withSubstitutes", table.substitutes, formatter);
}
