// Picks a locale as matchLocale does. The compiler asks that function beforehand, and stores its answers as states.
import { fail } from "./fail";

/** The locale for a tag that ends here, if any, and the next state by subtag. Other subtags are passed over. */
export type State = readonly [locale: string | 0, next?: Readonly<Record<string, number>>];

/** Every tag starts in the first state, which has the locale for a request that nothing matches. */
export function matcherOf(states: readonly State[]): (requested: unknown) => string {
  // Each of the module's own locales matches itself.
  const known = new Map<unknown, string | 0>(states.map((state) => [state[0], state[0]]));

  function matchHeader(header: string): string | 0 {
    let best: string | 0 = 0;
    let bestWeight = 0;
    for (const entry of header.toLowerCase().split(",")) {
      const [tag, weight = 1] = entry.split(/;\s*q=/);
      let state = 0;
      // An extension, such as -u-nu-thai, has no bearing.
      for (const subtag of tag!.split(/[-_#]\w[-_]/)[0]!.match(/[a-z\d]{1,10}/g) ?? [])
        if (!(state = states[state]![1]?.[subtag] ?? state)) break;
      if (state && states[state]![0] && +weight > bestWeight) {
        best = states[state]![0];
        bestWeight = +weight;
      }
    }
    // A server sees headers without end.
    if (known.size > 1000) known.clear();
    known.set(header, best);
    return best;
  }

  return (requested) => {
    const isList = Array.isArray(requested);
    const given = (requested ?? "") as { baseName?: string };
    if (!isList && typeof (given.baseName ?? given) !== "string") fail("INVALID_LOCALE", "The locale is not a string.");
    for (const each of isList ? (requested as unknown[]) : [requested]) {
      const locale = known.get(each) ?? matchHeader(String(each));
      if (locale) return locale;
    }
    return states[0]![0] as string;
  };
}
