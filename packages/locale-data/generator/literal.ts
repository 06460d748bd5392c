/** A value as JavaScript, with no quotes around a key that needs none. `variable` is one more field. */
export function literalOf(value: unknown, variable?: string): string {
  if (Array.isArray(value)) return `[${value.map((item) => literalOf(item ?? null)).join()}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key)}:${literalOf(field)}`);
  return `{${[...fields, ...(variable ? [variable] : [])].join()}}`;
}

/** From this length on, engines read a value sooner as JSON than as code. */
const LONG_VALUE = 10_000;

function sourceOf(value: unknown): string {
  const json = JSON.stringify(value);
  return json.length < LONG_VALUE ? literalOf(value) : `/* @__PURE__ */ JSON.parse(${JSON.stringify(json)})`;
}

/** A module that exports each field of a record. */
export const moduleOf = (exported: object): string =>
  Object.entries(exported)
    .map(([name, value]) => `export const ${name} = ${sourceOf(value)};\n`)
    .join("");
