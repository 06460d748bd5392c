import { NumberFormatter } from "@digitsmith/core";
import { STEM_GROUPS, stemIn, withStem } from "../src/stems";

const normalOf = (skeleton) => NumberFormatter.forSkeleton(skeleton).toSkeleton();

test.each(STEM_GROUPS)("each choice of $label replaces its own stem, and is found again in normal form", (group) => {
  const full = normalOf("E0 currency/EUR unit-width-narrow @ rounding-mode-up +! ,_ 0000 scale/2 latin");
  const othersIn = (skeleton) => STEM_GROUPS.filter((each) => each !== group).map((each) => stemIn(skeleton, each));
  for (const stem of Object.values(group.choices).flatMap(Object.keys)) {
    const chosen = normalOf(withStem(full, group, stem));
    expect([stemIn(chosen, group), othersIn(chosen)]).toEqual([stem, othersIn(full)]);
    expect(withStem("", group, stem)).toBe(stem);
  }
});
