/** A category is passed around as its index here, so `other` is 0. */
export const PLURAL_CATEGORIES = ["other", "zero", "one", "two", "few", "many"] as const;

/** Texts by category, or by an exact number. Those that equal `other` are left out, and `other` alone is a string. */
export type PluralForms = string | Readonly<Record<string, string>>;

export const pluralForm = (forms: PluralForms, category: string): string =>
  typeof forms === "string" ? forms : (forms[category] ?? forms.other!);
