/** The mark makes `instanceof NumberFormatError` hold, with no import of that class. */
export function fail(code: string, message: string): never {
  throw Object.assign(Error(message), { name: "NumberFormatError", code, [Symbol.for("digitsmith.error")]: true });
}
