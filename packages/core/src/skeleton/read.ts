import { NumberFormatError, fail, nearest, quote, requireText } from "@digitsmith/base";
import { unitCatalogIfAdded } from "@digitsmith/locale-data/internal";
import { withFeatures } from "../engine/feature";
import type { Features } from "../engine/plan";
import { normalUnitOf } from "./checked-units";
import type { Stem } from "./stem";
import { STEM_GROUPS } from "./stems";

const MAX_SKELETON_LENGTH = 10_000;

// JavaScript's white space includes the byte-order mark and the no-break space; ICU's adds the direction marks.
const TOKEN = /[^\s\u0085\u200e\u200f]+/g;

const STEMS = /* @__PURE__ */ STEM_GROUPS.flatMap(({ stems }) => stems);

const findStem = (text: string): Stem | undefined =>
  STEMS.find(
    ({ name, concise }) => name === text || (concise instanceof RegExp ? concise.test(text) : concise === text),
  );

export function readSkeleton(input: unknown): Features {
  const skeleton = requireText(input, "skeleton", MAX_SKELETON_LENGTH, "SKELETON_SYNTAX");
  let features: Features = new Map();
  // MessageFormat puts "::" before a skeleton. Spaces in its place keep the offsets.
  const bare = skeleton.trim().startsWith("::") ? skeleton.replace("::", "  ") : skeleton;
  for (const { 0: token, index: offset } of bare.matchAll(TOKEN)) {
    const refuse = (reason: string, suggestion?: string): never =>
      fail("SKELETON_SYNTAX", `Bad ${quote(token)} at offset ${offset} of the skeleton ${quote(skeleton)}. ${reason}`, {
        offset,
        token,
        suggestion,
      });

    const [text = "", ...options] = token.split("/");
    const stem = findStem(text);
    if (!stem) {
      const suggestion = nearest(
        text,
        STEMS.flatMap(({ name }) => name ?? []),
      );
      return refuse(suggestion ? `Did you mean "${suggestion}"?` : "Write a stem such as .00.", suggestion);
    }
    try {
      const said = stem.read(options, text);
      if (options.length) fail("INVALID_ARGUMENT", `Remove the option ${quote(options[0])}.`);
      const repeated = said.find(({ setting }) => features.has(setting));
      if (repeated) fail("INVALID_ARGUMENT", `The ${repeated.setting} is already set. Remove one of the two.`);
      // A unit and a perUnit must fit together. Without units data, that is checked on first use.
      features = withFeatures(features, said);
      if (features.get("perUnit")?.value && unitCatalogIfAdded()) normalUnitOf(features);
    } catch (error) {
      if (error instanceof NumberFormatError && error.code === "INVALID_ARGUMENT")
        refuse(error.message, error.suggestion);
      throw error;
    }
  }
  return features;
}
