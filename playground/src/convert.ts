// Says a format in another syntax, if that syntax can say it.
import { NumberFormatter } from "@digitsmith/core";
import { patternToSkeleton } from "@digitsmith/pattern-compat";
import { unlessRefused } from "./attempt";
import { type Draft, isPattern, patternOptionsOf, readDraft } from "./builder";
import { nearestPattern } from "./skeleton-to-pattern";
import type { TextSyntax } from "./state";

/** No tie is among them, since the dialects differ there whatever the pattern. */
const DIGITS = "1.2345678912345678912345678912345678912346789";
const PROBES = ["0", "1", "-7", "1000", "0.3", `-${DIGITS}e3`].concat(
  [-30, -9, -4, -2, -1, 0, 1, 2, 3, 4, 5, 6, 9, 30].map((power) => `${DIGITS}e${power}`),
);

/** No pattern has these, and English text of the probes need not show them. */
const UNSEEN_STEMS = /rounding-mode-(?!half-even)|latin|numbering-system/;

const probeTextsOf = (draft: Draft): string => PROBES.map(readDraft(draft).locale("en").format).join("\n");

function candidateOf(draft: Draft, syntax: TextSyntax): Draft | undefined {
  // Spreadsheets and printf round in ways of their own, which no other syntax can say.
  if (![draft.syntax, syntax].every((each) => each === "skeleton" || isPattern(each))) return undefined;
  if (syntax === "skeleton") {
    const { currency } = patternOptionsOf(draft);
    return { syntax, format: patternToSkeleton(draft.format, { currency }), currency: "" };
  }
  if (draft.syntax !== "skeleton") return { ...draft, syntax };
  const normal = NumberFormatter.forSkeleton(draft.format).toSkeleton();
  return UNSEEN_STEMS.test(normal) ? undefined : { syntax, ...nearestPattern(draft.format) };
}

/** A conversion counts only if it writes the same English text as the original. */
export const convert = (draft: Draft, syntax: TextSyntax): Draft | undefined =>
  unlessRefused(() => {
    const candidate = candidateOf(draft, syntax);
    return candidate && probeTextsOf(candidate) === probeTextsOf(draft) ? candidate : undefined;
  });
