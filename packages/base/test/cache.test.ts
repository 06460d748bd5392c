import { MAX_CACHED_ENTRIES, countCached, remember } from "@digitsmith/base";

test("every cache is emptied once the limit is passed, again and again", () => {
  const caches = [new Map(), new Map()];
  for (let round = 0; round < 3; round++) {
    for (const cache of caches) remember(cache, "key", round);
    for (let count = 0; count < MAX_CACHED_ENTRIES; count++) countCached();
    expect(caches.map(({ size }) => size)).toEqual([0, 0]);
  }
});

test("long keys count for more", () => {
  const cache = new Map();
  const text = "x".repeat(500_000);
  for (let index = 0; index < 64; index++) remember(cache, index + text, index);
  expect(cache.size).toBeLessThan(32);
});
