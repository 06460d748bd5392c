const NAMES = `acre bit byte celsius centimeter day degree fahrenheit fluid-ounce foot gallon gigabit gigabyte gram \
hectare hour inch kilobit kilobyte kilogram kilometer liter megabit megabyte meter microsecond mile mile-scandinavian \
milliliter millimeter millisecond minute month nanosecond ounce percent petabyte pound second stone terabit terabyte \
week yard year`;

/** ECMA-402's "single units sanctioned for use in ECMAScript". */
export const SANCTIONED_UNITS: readonly string[] = /* @__PURE__ */ NAMES.split(" ");

/** The piece that keeps `unit` from being a sanctioned unit, or one such unit per another. */
export function unsanctionedPiece(unit: string): string | undefined {
  const pieces = unit.split("-per-");
  return pieces.length > 2 ? unit : pieces.find((piece) => !SANCTIONED_UNITS.includes(piece));
}
