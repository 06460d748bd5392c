// Asks matchLocale about every tag that could get another answer, and keeps the answers as the runtime's states.
import { NumberFormatError } from "@digitsmith/base";
import {
  type ResolvedLocale,
  currentRegionOf,
  nearestSupported,
  resolveLocale,
  subtagsFor,
} from "@digitsmith/locale-data/internal";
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

function kindOf(subtag: string): Kind {
  if (/^[a-z]{4}$/.test(subtag)) return "script";
  // Java's "no_NO_NY" has a variant of two letters.
  return subtag.length === 3 || currentRegionOf(subtag) ? "region" : "variant";
}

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

function resolved(tag: string): ResolvedLocale | undefined {
  try {
    return resolveLocale(tag);
  } catch (error) {
    if (error instanceof NumberFormatError) return undefined;
    throw error;
  }
}

/** By kind, each subtag to ask about, with all the codes that mean it: "GB" has "gb", "uk", "gbr" and "826". */
function spellingsOf(code: string, { subtags, locales }: Choices): Record<Kind, Map<string, string[]>> {
  const spellings: Record<Kind, Map<string, string[]>> = { script: new Map(), region: new Map(), variant: new Map() };
  for (const subtag of subtags) {
    const isRegion = !!currentRegionOf(subtag);
    // Three letters that are no region count only where they name a language, as in "zh-yue".
    if (/^[a-z]{3}$/.test(subtag) && !isRegion && !nearestSupported(`${code}-${subtag}`, locales)) continue;
    const meant = (isRegion && resolved(`${code}-${subtag}`)?.region) || subtag;
    const ofKind = spellings[kindOf(subtag)];
    ofKind.set(meant, [...(ofKind.get(meant) ?? []), subtag, MODIFIERS[subtag] ?? subtag]);
  }
  return spellings;
}

function statesOf(locales: readonly string[]): State[] {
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
    const spellings = spellingsOf(code, choices);

    function indexAfter(subtags: Subtags, kinds: readonly Kind[]): number {
      const tag = [code, subtags.script, subtags.region, subtags.variant].filter(Boolean).join("-");
      if (!answers.has(tag)) answers.set(tag, nearestSupported(tag, choices.locales) ?? 0);
      const next: Record<string, number> = {};
      for (const kind of kinds) {
        const later = FOLLOWING[kind].filter((each) => kinds.includes(each));
        const ifPassedOver = indexAfter(subtags, later);
        for (const [subtag, codes] of spellings[kind]) {
          const index = indexAfter({ ...subtags, [kind]: subtag }, later);
          if (index !== ifPassedOver) for (const each of codes) next[each] = index;
        }
      }
      return indexOf(Object.keys(next).length ? [answers.get(tag)!, next] : [answers.get(tag)!]);
    }
    return indexAfter({}, ["script", "region", "variant"]);
  }

  // The codes of one language, such as "de" and "deu", need only one round of questions.
  const indexByMeaning = new Map<string, number>();
  const first = [...choicesByCode(locales)].map(([code, choices]) => {
    const meaning = JSON.stringify([resolved(code) ?? code, choices.locales]);
    if (!indexByMeaning.has(meaning)) indexByMeaning.set(meaning, indexOfCode(code, choices));
    return [code, indexByMeaning.get(meaning)!] as const;
  });
  return reachedFrom([0, Object.fromEntries(first)], states);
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

let last: { readonly key: string; readonly states: readonly State[] } | undefined;

/** A watcher and the playground compile again and again for the same locales, so the last result is kept. */
export function matchingStatesOf(locales: readonly string[]): readonly State[] {
  const key = locales.join();
  if (last?.key !== key) last = { key, states: statesOf(locales) };
  return last.states;
}
