// The names of bytes and bits that CLDR does not have: "500 B" beside "kB", and JEDEC's "KB" for 1024 bytes.
import { PLURAL_CATEGORIES, type PluralForms, type Table, fill, pluralForm } from "@digitsmith/base";
import { type UnitFactor, parseUnit } from "./identifier";
import { type NameRequest, coreOf, listedName, unitName } from "./names";

const BINARY_STEP = 10;
const DECIMAL_STEP = 3;

/** The factor that `autoPrefix` puts its prefix on. */
const prefixedFactor = ({ data }: NameRequest, id: string): UnitFactor =>
  parseUnit(data, id).factors.find(({ power }) => power > 0)!;

/**
 * The kilo form, rewritten from its prefix letter and its symbol. It has those if the mega form differs from it in the
 * first letter alone, as "Mo" does from "ko". A word such as "kilobaiti" does not.
 */
function rewrittenKilo(
  request: NameRequest,
  name: string,
  rewrite: (kilo: string, symbol: string) => string,
): PluralForms | undefined {
  const [kilo, mega] = ["kilo", "mega"].map((prefix) => listedName(request, prefix + name, "nominative"));
  if (!kilo || !mega || request.width === "long") return undefined;
  const lettersOf = (forms: PluralForms, category: string): [first: string, rest: string, frame: string] => {
    const core = coreOf(pluralForm(forms, category), name);
    const [first = "", ...rest] = Array.from(core.name);
    return [first, rest.join(""), core.frame];
  };
  if (lettersOf(kilo, "other")[1] !== lettersOf(mega, "other")[1]) return undefined;
  const patternFor = (category: string): string => {
    const [first, rest, frame] = lettersOf(kilo, category);
    return fill(frame, "{0}", rewrite(first, rest));
  };
  if (typeof kilo === "string") return patternFor("other");
  return Object.fromEntries(PLURAL_CATEGORIES.map((category) => [category, patternFor(category)]));
}

/** Gives the unit without a prefix the symbol that it has with one. */
export function bareSymbolNames(request: NameRequest, id: string): Table<PluralForms> {
  const { name } = prefixedFactor(request, id);
  // What parted the prefix from the symbol goes with it, as the dot of Arabic "ك.ب" does.
  const bare = rewrittenKilo(request, name, (_, symbol) => symbol.replace(/^[\s.-]+/, ""));
  // A name that is the symbol already is left alone, and with it the listed names that it is part of.
  const isSame = bare && pluralForm(bare, "other") === pluralForm(unitName(request, name), "other");
  return bare && !isSame ? { [name]: bare } : {};
}

/** Gives a binary prefix the name of the decimal one near it: the user's, or CLDR's with a capital for kilo. */
export function jedecNames(request: NameRequest, id: string, ownNames: Table<PluralForms>): Table<PluralForms> {
  const { prefix, name } = prefixedFactor(request, id);
  const { prefixes } = request.data;
  const binary = prefixes[prefix];
  if (binary?.base !== 2) return {};
  const near = (binary.exponent / BINARY_STEP) * DECIMAL_STEP;
  const [decimal] = Object.entries(prefixes).find(([, { base, exponent }]) => base === 10 && exponent === near)!;
  const capital = decimal === "kilo" && rewrittenKilo(request, name, (kilo, symbol) => kilo.toUpperCase() + symbol);
  return { [prefix + name]: ownNames[decimal + name] ?? (capital || unitName(request, decimal + name)) };
}
