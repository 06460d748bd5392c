/** JavaScript for plain data, on one line, so that it is also safe in a comment. */
export function literal(data: unknown): string {
  // JSON leaves the line and paragraph separators as they are, and those end a comment.
  if (typeof data === "string")
    return JSON.stringify(data).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
  if (Array.isArray(data)) return `[${data.map(literal).join(", ")}]`;
  if (typeof data !== "object" || data === null) return Object.is(data, -0) ? "-0" : String(data);
  const fields = Object.entries(data).map(([name, value]) => `${name}: ${literal(value)}`);
  return `{ ${fields.join(", ")} }`;
}

/** A last argument of options, which is left out if there are none. */
export const optionsArgument = (options: object): string =>
  Object.keys(options).length ? `, ${literal(options)}` : "";
