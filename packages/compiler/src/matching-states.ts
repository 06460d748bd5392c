// Asks matchLocale about every tag that could get another answer, and keeps the answers as the runtime's states.
import { currentRegionOf, nearestSupported, resolveLocale, subtagsFor } from "@digitsmith/locale-data/internal";
import type { State } from "./runtime/matching";

type Kind = "script" | "region" | "variant";
type Subtags = Readonly<Partial<Record<Kind, string>>>;

/** POSIX and Java put the script after the region. */
const FOLLOWING: Readonly<Record<Kind, readonly Kind[]>> = {
  script: ["region", "variant"],
  region: ["script", "variant"],
  variant: [],
};

/** POSIX's names for scripts. */
const MODIFIERS: Readonly<Record<string, string>> = {
  latn: "latin",
  cyrl: "cyrillic",
  deva: "devanagari",
  arab: "arabic",
};

const kindOf = (subtag: string): Kind =>
  /^[a-z]{4}$/.test(subtag) ? "script" : subtag.length < 4 ? "region" : "variant";

/** What a language's code can be followed by, and the locales that it can lead to. */
interface Choices {
  readonly subtags: Set<string>;
  readonly locales: string[];
}

function choicesByCode(locales: readonly string[]): Map<string, Choices> {
  const byCode = new Map<string, Choices>();
  for (const locale of locales) {
    const { id, region } = resolveLocale(locale);
    const { languages, others } = subtagsFor(id.split("-")[0]!, region ? [region] : []);
    // A code of one letter starts an obsolete tag such as "i-default", unless it is POSIX's "C".
    for (const code of languages.filter((each) => each.length > 1 || nearestSupported(each, [locale]))) {
      // Any language may be asked for in Latin letters, and then its region no longer implies a script.
      if (!byCode.has(code)) byCode.set(code, { subtags: new Set(["latn"]), locales: [] });
      const choices = byCode.get(code)!;
      choices.locales.push(locale);
      for (const subtag of others) choices.subtags.add(subtag);
    }
  }
  return byCode;
}

export function matchingStatesOf(locales: readonly string[]): State[] {
  const states: State[] = [];
  const indexByText = new Map<string, number>();
  /** Equal states are kept once, so an index tells whether two tags behave alike. */
  function indexOf(state: State): number {
    const text = JSON.stringify(state);
    if (!indexByText.has(text)) indexByText.set(text, states.push(state) - 1);
    return indexByText.get(text)!;
  }

  function indexOfCode(code: string, choices: Choices): number {
    const answers = new Map<string, string | 0>();
    const byKind: Record<Kind, string[]> = { script: [], region: [], variant: [] };
    for (const subtag of choices.subtags) {
      // Three letters that are no region count only where they name a language, as in "zh-yue".
      const isStray = /^[a-z]{3}$/.test(subtag) && !currentRegionOf(subtag);
      if (!isStray || nearestSupported(`${code}-${subtag}`, choices.locales)) byKind[kindOf(subtag)].push(subtag);
    }

    function indexAfter(subtags: Subtags, kinds: readonly Kind[]): number {
      const tag = [code, subtags.script, subtags.region?.toUpperCase(), subtags.variant].filter(Boolean).join("-");
      if (!answers.has(tag)) answers.set(tag, nearestSupported(tag, choices.locales) ?? 0);
      const next: Record<string, number> = {};
      for (const kind of kinds) {
        const later = FOLLOWING[kind].filter((each) => kinds.includes(each));
        const ifPassedOver = indexAfter(subtags, later);
        for (const subtag of byKind[kind]) {
          const index = indexAfter({ ...subtags, [kind]: subtag }, later);
          if (index !== ifPassedOver) next[subtag] = next[MODIFIERS[subtag] ?? subtag] = index;
        }
      }
      return indexOf(Object.keys(next).length ? [answers.get(tag)!, next] : [answers.get(tag)!]);
    }
    return indexAfter({}, ["script", "region", "variant"]);
  }

  const first = [...choicesByCode(locales)].map(([code, choices]) => [code, indexOfCode(code, choices)] as const);
  return reachedFrom([locales[0]!, Object.fromEntries(first)], states);
}

/** Numbers the states anew, without those that were made only for a comparison. */
function reachedFrom(first: State, states: readonly State[]): State[] {
  const reached = [first];
  const renumbered: State[] = [];
  for (const [locale, next] of reached) {
    const steps = Object.entries(next ?? {}).map(([subtag, index]) => {
      if (!reached.includes(states[index]!)) reached.push(states[index]!);
      return [subtag, reached.indexOf(states[index]!)] as const;
    });
    renumbered.push(next ? [locale, Object.fromEntries(steps)] : [locale]);
  }
  return renumbered;
}
