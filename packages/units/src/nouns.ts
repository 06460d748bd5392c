// A user's name may say its number in words, as "a night" does. Inside a compound unit, only the noun is wanted.
import { type PluralForms, type Table, mapTable, pluralForm } from "@digitsmith/base";

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The noun is the run of words that begins most like the name in the form `other`. Without one, that form serves. */
function nounPattern(phrase: string, other: string): string {
  const plural = other.replace("{0}", "").trim();
  const count = plural.split(" ").length;
  const runs = phrase.split(" ").map((_, at, words) => words.slice(at, at + count).join(" "));
  const noun = runs.reduce((best, run) => (sharedStart(run, plural) > sharedStart(best, plural) ? run : best));
  return sharedStart(noun, plural) ? other.replace(plural, () => noun) : other;
}

export const withoutNumberWords = (names: Table<PluralForms>): Table<PluralForms> =>
  mapTable(names, (forms) =>
    typeof forms === "string"
      ? forms
      : mapTable(forms, (form) => (form.includes("{0}") ? form : nounPattern(form, pluralForm(forms, "other")))),
  );
