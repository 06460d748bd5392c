// Writes the module that is in every bundle. Its tables of words compress better as a column of keys and one of values.
const MIN_PACKED_ENTRIES = 20;
const UNPACK = `function table(keys, values) {
  const list = values.split(" ");
  return Object.fromEntries(keys.split(" ").map((key, index) => [key, list[index]]));
}
`;

const isWord = (value: unknown): value is string => typeof value === "string" && !value.includes(" ");

function sourceOf(value: unknown): string {
  if (typeof value !== "object" || !value || Array.isArray(value)) return JSON.stringify(value);
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  if (entries.length < MIN_PACKED_ENTRIES || !entries.flat().every(isWord))
    return `{${entries.map(([key, field]) => `${JSON.stringify(key)}:${sourceOf(field)}`).join()}}`;
  entries.sort(([, a], [, b]) => (a < b ? -1 : +(a > b)));
  const column = (index: 0 | 1): string => JSON.stringify(entries.map((entry): unknown => entry[index]).join(" "));
  return `/* @__PURE__ */ table(${column(0)}, ${column(1)})`;
}

/** A value as JavaScript, with no quotes around a key that needs none. `variable` is one more field. */
export function literalOf(value: unknown, variable?: string): string {
  if (Array.isArray(value)) return `[${value.map((item) => literalOf(item ?? null)).join()}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key)}:${literalOf(field)}`);
  return `{${[...fields, ...(variable ? [variable] : [])].join()}}`;
}

export const packedModule = (exported: object): string =>
  UNPACK +
  Object.entries(exported)
    .map(([name, value]) => `export const ${name} = ${sourceOf(value)};\n`)
    .join("");
