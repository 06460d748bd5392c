/** Puts values in the place of a CLDR pattern's `{0}` and `{1}`. */
export const fill = (pattern: string, ...values: string[]): string =>
  pattern.replace(/\{(\d)\}/g, (_, index: string) => values[+index]!);
