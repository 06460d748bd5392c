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
  all.slice(0, !isSame(all[3], all[1]) ? 4 : isSame(all[2], all[0]) ? 2 : 3);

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
  return changes.length ? module.call("compactWords", Object.fromEntries(changes)) : undefined;
}

export function tableCode(module: ModuleWriter, table: FormatTable): Code {
  const words = table.words.map(wordOf);
  const write = writerOf(module, table, words);
  const formatter = module.call("tabulated", {
    ...table.layout,
    significant: table.significant,
    mode: module.piece(MODES[table.mode]),
    isDirected: !table.mode.startsWith("half") || undefined,
    plain: words[0],
    wordAt: notationOf(module, table, words),
    write: write.text === "writeNumber" ? undefined : write,
    nonFinite: table.nonFinite,
  });
  const { zero, nullish } = table.substitutes;
  return (zero ?? nullish) === undefined ? formatter : module.call("withSubstitutes", table.substitutes, formatter);
}
