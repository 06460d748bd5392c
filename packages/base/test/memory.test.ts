import { noteBuilt, remember } from "@digitsmith/base";

const MEGABYTE = 1e6;

test("every memory is cleared before 64 MB are built, again and again", () => {
  const memories = [new Map(), new Map()];
  for (let round = 0; round < 3; round++) {
    for (const memory of memories) remember(memory, "key", round);
    for (let built = 0; built < 64; built++) noteBuilt(MEGABYTE);
    expect(memories.map(({ size }) => size)).toEqual([0, 0]);
  }
});

test("long keys count for more", () => {
  const memory = new Map();
  const text = "x".repeat(MEGABYTE / 2);
  for (let index = 0; index < 64; index++) remember(memory, index + text, index);
  expect(memory.size).toBeLessThan(32);
});
