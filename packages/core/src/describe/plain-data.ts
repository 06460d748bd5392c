/** A copy that comes back from JSON as it went in. */
export const withoutUndefined = <Fields extends object>(record: Fields): Fields =>
  Object.fromEntries(Object.entries(record).filter(([, field]) => field !== undefined)) as Fields;
