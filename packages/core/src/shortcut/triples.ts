/** The three digits of each number below 1000, four bits each. An index that is masked to ten bits is always in range. */
export const TRIPLES = new Uint16Array(1024).map((_, value) => parseInt(`${value}`, 16));
