// The page's whole state, which lives in the URL.

const DEFAULTS = {
  syntax: "skeleton",
  format: "compact-short currency/EUR",
  value: "1234567.891",
  locales: "en de fr hi ja ar-EG",
  text: "",
};

export type State = typeof DEFAULTS;

export const FIELDS = Object.keys(DEFAULTS) as (keyof State)[];

export function stateOf(entries: { get(name: string): unknown }): State {
  const state = { ...DEFAULTS };
  for (const field of FIELDS) state[field] = String(entries.get(field) ?? DEFAULTS[field]);
  return ["icu", "java"].includes(state.syntax) ? state : { ...state, syntax: DEFAULTS.syntax };
}

export const hashOf = (state: State): string => `#${new URLSearchParams(state).toString()}`;
