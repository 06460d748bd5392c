import { EXAMPLES } from "../src/examples";
import { hashOf, stateOf } from "../src/state";
import { ticksOf } from "../src/ticks";

test("a link of the first release is read, and written the same", () => {
  const hash = "#syntax=java&format=%23%2C%23%230.00&value=2.675&locales=en+de&text=";
  expect(stateOf(hash)).toMatchObject({ syntax: "java", format: "#,##0.00", value: "2.675", locales: "en de" });
  expect(hashOf(stateOf(hash))).toBe(hash);
});

test("every example survives its link", () => {
  for (const { state } of EXAMPLES) expect(stateOf(hashOf(state))).toEqual(state);
});

test("a choice that does not exist is the default", () => {
  expect(stateOf("#syntax=x&mode=x&round=x")).toMatchObject({ syntax: "skeleton", mode: "lenient", round: "" });
});

test("an axis has four equal steps between two numbers in order", () => {
  const ticks = (axisFrom, axisTo) => ticksOf({ axisFrom, axisTo });
  expect(ticks("-0.3", "0.1")).toEqual([-0.3, -0.2, -0.1, 0, 0.1]);
  expect(ticks("0", "4e18")).toEqual([0, 1e18, 2e18, 3e18, 4e18]);
  for (const end of ["", "x", "1", "0", "Infinity"]) expect(ticks("1", end)).toBeUndefined();
});
