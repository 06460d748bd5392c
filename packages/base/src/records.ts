export type Table<T> = Readonly<Record<string, T>>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Maps a table's entries, and leaves out those that map to nothing. */
export function mapTable<T, U>(table: Table<T>, map: (value: T, key: string) => U | undefined): Table<U> {
  const entries = Object.entries(table).map(([key, value]) => [key, map(value, key)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Table<U>;
}
