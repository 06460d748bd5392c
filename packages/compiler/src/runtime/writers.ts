// The writer of a rounded value, and the steps that some formats put before it.
import type { Writer } from "./table";

export const writeNumber: Writer = ({ decimal, group, grouping }, word, sign, integer, fraction) => {
  const affixes = word[1][sign % word[1].length]!;
  let text = (fraction && decimal + fraction) + affixes[1]!;
  let end = integer.length;
  if (end - grouping[0] >= grouping[2])
    for (let size = grouping[0]; end > size; end -= size, size = grouping[1])
      text = group + integer.slice(end - size, end) + text;
  return affixes[0] + integer.slice(0, end) + text;
};

export const writeInDigits: Writer = (layout, word, sign, integer, fraction) => {
  const affixes = word[1][sign % word[1].length]!;
  // The affixes may have ASCII digits of their own, which stay.
  const ascii = writeNumber(layout, [0, [["", ""]]], 0, integer, fraction);
  let text = affixes[0];
  for (let at = 0; at < ascii.length; at++) {
    const digit = ascii.charCodeAt(at) - 48;
    text += digit >>> 0 < 10 ? layout.digits![digit]! : ascii[at]!;
  }
  return text + affixes[1]!;
};

export const withDecimalAlways =
  (write: Writer): Writer =>
  (layout, word, sign, integer, fraction) => {
    const [prefix, suffix] = word[1][sign % word[1].length]!;
    return write(layout, [0, [[prefix, (fraction ? "" : layout.decimal) + suffix!]]], 0, integer, fraction);
  };

export const hidingIfWhole =
  (write: Writer): Writer =>
  (layout, word, sign, integer, fraction) =>
    write(layout, word, sign, integer, /[1-9]/.test(fraction) ? fraction : "");

export const withIntegerWidth =
  (min: number, max: number, write: Writer): Writer =>
  (layout, word, sign, integer, fraction) => {
    const kept = integer.slice(Math.max(integer.length - max, 0)).replace(/^0+/, "");
    return write(layout, word, sign, kept.padStart(min || +!fraction, "0"), fraction);
  };
