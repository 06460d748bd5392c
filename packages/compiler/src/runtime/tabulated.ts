// Formats by a table: rounds a value to a whole number of units, and then parts those into integer and fraction.
import { read } from "./read";
import { nearestUnits } from "./shortcuts";
import type { Formatter, Table } from "./table";
import { writeNumber } from "./writers";

export function tabulated(table: Table): Formatter {
  const { shift = 0, mode, shortcut = nearestUnits, plain, wordAt, write = writeNumber } = table;
  const [minFraction, maxFraction] = table.fraction;
  const [minSignificant, maxSignificant, keptFraction] = table.significant;
  const factors: number[] = [];

  /** How many fraction digits of the whole value are kept. It is negative for rounding to tens or more. */
  function placesAt(magnitude: number): number {
    const power = (wordAt?.(magnitude) ?? plain)[0];
    return Math.min(maxFraction - power, Math.max(keptFraction - power, maxSignificant - magnitude - 1));
  }

  /** The rounded value is `units` / 10^`places`, and zero has no units. A carry may have given it another word. */
  function textOfUnits(negative: boolean, units: string, places: number): string {
    const sign = +negative + (units ? 0 : 2);
    const magnitude = units ? units.length - places - 1 : 0;
    const word = wordAt?.(magnitude) ?? plain;
    let point = magnitude - word[0] + 1;
    const shown = Math.max(minFraction, minSignificant - point);
    for (; point < 1; point++) units = "0" + units;
    let end = units.length;
    if (end < point + shown) units = units.padEnd((end = point + shown), "0");
    while (end > point + shown && units[end - 1] === "0") end--;
    return write(table, word, sign, units.slice(0, point), units.slice(point, end));
  }

  function formatExactly(input: unknown): string {
    const [negative, digits, magnitude] = read(input);
    if (digits === undefined) return table.nonFinite[magnitude + +negative]!;
    const shifted = magnitude + shift;
    const count = Math.min(placesAt(shifted) + shifted + 1, digits.length);
    const kept = count < 0 ? "" : digits.slice(0, count);
    const dropped = count < 0 ? digits && "0" : digits.slice(count);
    const units = dropped && mode(dropped, kept, negative) ? `${BigInt(kept) + 1n}` : kept;
    return textOfUnits(negative, units, count - shifted - 1);
  }

  function format(input: unknown): string {
    const size = typeof input === "number" ? Math.abs(input) : 0;
    if (size > 1e-9 && size < 1e30) {
      // Each limit is a power of ten or the double before it. So only a power of ten can get the decade below its own,
      // and it then has the text of a carry.
      let decade = 0;
      for (let limit = 1e-9; size > limit; limit *= 10) decade++;
      const places = placesAt(decade + shift - 10);
      const units = shortcut(input as number, (factors[decade] ??= +`1e${places + shift}`));
      if (units >= 0) return textOfUnits((input as number) < 0, `${units || ""}`, places);
    }
    return formatExactly(input);
  }

  return { format, layout: table };
}
