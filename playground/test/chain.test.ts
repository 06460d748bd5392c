import * as core from "@digitsmith/core";
import fc from "fast-check";
import { skeletons } from "../../packages/core/test/arbitraries";
import { chainOf } from "../src/program/chain";

test("the chain that is shown builds the same formatter as the skeleton", () => {
  const others = fc.constantFrom(
    "unit/meter usage/road",
    "precision-currency-cash/w integer-width-trunc",
    "@@ integer-width/00",
    "@##",
    "./@#",
  );
  fc.assert(
    fc.property(fc.oneof(skeletons, others), (skeleton) => {
      const normal = core.NumberFormatter.forSkeleton(skeleton).toSkeleton();
      const built = new Function(...Object.keys(core), `return ${chainOf(normal)}`)(...Object.values(core));
      expect(built.toSkeleton()).toBe(normal);
    }),
  );
});
