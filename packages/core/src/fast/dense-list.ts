// Lists that are filled as they are needed. They have no holes and are not read past their end, because either would
// read what a program has put on Array.prototype or Object.prototype.

export type DenseList<T> = (T | undefined)[];

export function putAt<T>(list: DenseList<T>, index: number, entry: T): T {
  while (list.length < index) list.push(undefined);
  return (list[index] = entry);
}
