// Picks a locale as matchLocale does. The compiler asks that function beforehand, and stores its answers as states.
import { fail } from "./fail";

/** The locale for a tag that ends here, if any, and the next state by subtag. Other subtags are passed over. */
export type State = readonly [locale: string | 0, next?: Readonly<Record<string, number>>];

/** Every tag starts in the first state. `fallback` is for a request that nothing matches. */
export function matcherOf(fallback: string, states: readonly State[]): (requested: unknown) => string {
  // Each of the module's own locales matches itself.
  const known = new Map<unknown, string | 0>(states.map((state) => [state[0], state[0]]));

  function matchHeader(header: string): string | 0 {
    let best: string | 0 = 0;
    let bestWeight = 0;
    for (const entry of header.toLowerCase().split(",")) {
      const [tag, weight = 1] = entry.split(/;\s*q=/);
      let state = 0;
      // Extensions, such as -u-nu-thai, have no bearing, so they are taken as one subtag that no state knows.
      for (const subtag of tag!.match(/[a-z\d]{1,10}|[-_#]\w[-_].*/g) ?? [])
        if (!(state = states[state]![1]?.[subtag] ?? state)) break;
      if (states[state]![0] && +weight > bestWeight) {
        best = states[state]![0];
        bestWeight = +weight;
      }
    }
    // A server sees headers without end.
    if (known.size < 1000) known.set(header, best);
    return best;
  }

  return (requested) => {
    const isOne = typeof ((requested as { baseName?: string } | undefined)?.baseName ?? requested ?? "") === "string";
    if (!isOne && !Array.isArray(requested)) fail("INVALID_LOCALE", "Not a locale.");
    for (const each of isOne ? [requested] : (requested as unknown[])) {
      const header = `${each as string}`;
      const locale = known.get(header) ?? matchHeader(header);
      if (locale) return locale;
    }
    return fallback;
  };
}
