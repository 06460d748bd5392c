// A quicker way for doubles, where a text depends only on the sign and the counts of digits. Joining strings costs
// more than all the arithmetic, so each such shape keeps its text as character codes, and a value fills in its digits.
import { nearestUnits } from "./shortcuts";
import type { Formatter, Table } from "./table";
import { writeNumber } from "./writers";

/** `places` are the indices of the digits among the codes, from the last digit to the first. */
interface Stencil {
  readonly codes: number[];
  readonly places: number[];
}

/** The compiler sees to it that no symbol or affix has the character U+0000. */
function stencilOf(table: Table, sign: number, integerLength: number, fractionLength: number): Stencil {
  const text = writeNumber(table, table.plain, sign, "\0".repeat(integerLength), "\0".repeat(fractionLength));
  const stencil: Stencil = { codes: [], places: [] };
  for (let at = 0; at < text.length; at++) {
    stencil.codes.push(text.charCodeAt(at));
    if (text[at] === "\0") stencil.places.unshift(at);
  }
  return stencil;
}

/** `factor` makes the last fraction digit a unit, and `zero` is the character code of that digit. */
export function withStencils(factor: number, zero: number, exact: Formatter): Formatter {
  const table = exact.layout as Table;
  const { shortcut = nearestUnits } = table;
  const minFraction = table.fraction[0];
  const maxFraction = table.fraction[1];
  const stencils: Stencil[] = [];
  const digits: number[] = [];

  function format(input: unknown): string {
    if (typeof input !== "number") return exact.format(input);
    let units = shortcut(input, factor);
    if (units < 0) return exact.format(input);

    const sign = ((input || 1 / input) < 0 ? 1 : 0) + (units ? 0 : 2);
    let count = 0;
    while (units || count <= maxFraction) {
      const tens = Math.floor(units / 10);
      digits[count++] = (units - tens * 10) | 0;
      units = tens;
    }
    let hidden = 0;
    while (hidden < maxFraction - minFraction && !digits[hidden]) hidden++;
    const shape = 4 * (count + 16 * hidden) + sign;
    const { codes, places } = (stencils[shape] ??= stencilOf(table, sign, count - maxFraction, maxFraction - hidden));
    for (let at = hidden; at < count; at++) codes[places[at - hidden]!] = zero + digits[at]!;
    return String.fromCharCode.apply(undefined, codes);
  }

  return { format, layout: table };
}
