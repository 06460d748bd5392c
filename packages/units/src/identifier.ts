// Unit identifiers, as in UTS #35 part 2, "Unit Identifiers".
import { failSuggesting, nearest, quote, requireOneOf } from "@digitsmith/base";
import type { UnitNamingData } from "./data";
import { type WordIndex, indexOfWords } from "./vocabulary";

export interface UnitFactor {
  readonly prefix: string;
  readonly name: string;
  /** Negative in the denominator. */
  readonly power: number;
}

/** A unit that is not mixed. */
export interface Unit {
  readonly factors: readonly UnitFactor[];
  /** The digits of a constant denominator, as the 100 of `liter-per-100-kilometer`. */
  readonly constant?: string | undefined;
}

const MAX_POWER = 15;
const MAX_CONSTANT_DIGITS = 19;
const LONGEST_NAME_IN_WORDS = 4;
const POWER_WORDS = ["", "", "square", "cubic"];

type WithVocabulary = Pick<UnitNamingData, "vocabulary">;

/** The longest known name that begins at `words[at]`, its prefix, and how many words they take. */
function nameAt(
  { prefixes }: WordIndex,
  words: readonly string[],
  at: number,
  isKnown: (name: string) => boolean,
): [prefix: string, name: string, length: number] | undefined {
  for (let length = Math.min(LONGEST_NAME_IN_WORDS, words.length - at); length; length--) {
    const text = words.slice(at, at + length).join("-");
    const prefix = prefixes.find((prefix) => text.startsWith(prefix) && isKnown(text.slice(prefix.length)));
    if (prefix !== undefined) return [prefix, text.slice(prefix.length), length];
  }
  return undefined;
}

/** As in ICU, an alias can stand wherever a simple unit can, and its replacement is read as if it were written there. */
function withoutAliases(index: WordIndex, id: string): string {
  const { types, aliases } = index;
  const words = id.split("-");
  const replaced: string[] = [];
  for (let at = 0; at < words.length;) {
    const found = nameAt(index, words, at, (name) => types.has(name) || aliases.has(name));
    const [prefix, name, length] = found ?? ["", words[at]!, 1];
    replaced.push(prefix + (aliases.get(name) ?? name));
    at += length;
  }
  // A replacement can begin another alias, as the "part" for "portion" does in "portion-per-million".
  const result = replaced.join("-");
  return result === id ? id : withoutAliases(index, result);
}

function refuse(index: WordIndex, id: string, word = ""): never {
  const prefixes = index.prefixes.filter((prefix) => word.startsWith(prefix.slice(0, 3)));
  const names = prefixes.flatMap((prefix) => index.names.map((name) => prefix + name));
  const near = nearest(word, [...names, "per", "and", "square", "cubic"]);
  const suggestion = near && near !== word ? id.replace(word, near) : undefined;
  failSuggesting("INVALID_ARGUMENT", `${quote(id)} is not a CLDR unit, such as "meter-per-second".`, suggestion);
}

/** `id` has no aliases. `whole` is what an error quotes. */
export function parseUnit({ vocabulary }: WithVocabulary, id: string, whole = id): Unit {
  const index = indexOfWords(vocabulary);
  const words = id.split("-");
  const factors: { prefix: string; name: string; power: number }[] = [];
  let constant: string | undefined;
  let sign = 1;
  for (let at = 0; at < words.length;) {
    if (words[at] === "per") {
      sign = -1;
      const [, digits, zeros = 0] = /^([1-9]\d*)(?:e(\d\d?))?$/.exec(words[++at] ?? "") ?? [];
      if (digits && !constant) {
        constant = digits + "0".repeat(+zeros);
        if (constant.length > MAX_CONSTANT_DIGITS) refuse(index, whole);
        at++;
        continue;
      }
    }
    const word = words[at] ?? "";
    const power = +(/^pow([2-9]|1\d)$/.exec(word)?.[1] ?? POWER_WORDS.indexOf(word));
    if (power > 1) at++;
    const [prefix, name, length] =
      nameAt(index, words, at, (name) => index.types.has(name)) ?? refuse(index, whole, words[at]);
    at += length;
    let factor = factors.find((seen) => seen.name === name && seen.prefix === prefix && seen.power * sign > 0);
    if (!factor) factors.push((factor = { prefix, name, power: 0 }));
    factor.power += sign * Math.max(power, 1);
    if (factor.power * sign > MAX_POWER) refuse(index, whole);
  }
  if (!factors.length) refuse(index, whole);
  const rank = ({ name, prefix }: UnitFactor): number =>
    index.names.indexOf(name) * 100 + index.prefixes.indexOf(prefix);
  return { factors: factors.sort((a, b) => rank(a) - rank(b)), constant };
}

/** A person's age has units of its own, such as "year-person", which go by the names of the plain ones. */
export const withoutPerson = (id: string): string => id.replace(/-person$/, "");

export function writeUnit({ factors, constant }: Unit): string {
  const side = (sign: number): string[] =>
    factors
      .filter(({ power }) => power * sign > 0)
      .flatMap(({ prefix, name, power }) => [POWER_WORDS[power * sign] ?? `pow${power * sign}`, prefix + name])
      .filter(Boolean);
  const denominator = side(-1);
  if (constant) denominator.unshift(/^10{4,}$/.test(constant) ? `1e${constant.length - 1}` : constant);
  return [...side(1), ...(denominator.length ? ["per", ...denominator] : [])].join("-");
}

/** Checks an identifier, which may be of a mixed unit, and gives its normal form. */
export function normalizeUnit(data: WithVocabulary, id: string): string {
  const index = indexOfWords(data.vocabulary);
  const current = withoutAliases(index, id);
  const units = current.split("-and-").map((piece) => parseUnit(data, piece, id));
  const pieces = units.map(writeUnit);
  const isSingle = ({ factors, constant }: Unit): boolean => factors.length === 1 && factors[0]!.power > 0 && !constant;
  if (units.length > 1 && (!units.every(isSingle) || new Set(pieces).size < units.length)) refuse(index, id);
  const normal = pieces.join("-and-");
  // In the normal order, "foot-pound" would be read back as the alias of "pound-force-foot".
  return withoutAliases(index, normal) === normal ? normal : current;
}

/** Whether `measure-unit/TYPE-UNIT` is right. A compound unit passes with any type: its identifier says it all. */
export function isOfType(data: WithVocabulary, id: string, type: string): boolean {
  const { types } = indexOfWords(data.vocabulary);
  const [first, second] = parseUnit(data, id).factors;
  if (second || first!.power !== 1)
    return type === "torque" || type === "consumption" || Array.from(types.values()).includes(type);
  return types.get(first!.name) === type;
}

/** The normal form of `unit`, which may be empty, divided by `perUnit`. */
export function unitPerUnit(data: WithVocabulary, unit: string, perUnit: string): string {
  if (!perUnit) return normalizeUnit(data, unit);
  const sidesOf = (id: string): string[] => (id && normalizeUnit(data, id)).split(/-?\bper-/);
  const [[top, bottom], [perTop, perBottom]] = [sidesOf(unit), sidesOf(perUnit)];
  const denominator = [bottom, perTop].filter(Boolean);
  return normalizeUnit(data, [top, perBottom, denominator.length && "per", ...denominator].filter(Boolean).join("-"));
}

export const requireUsage = ({ vocabulary }: WithVocabulary, usage: unknown): string =>
  requireOneOf(usage, "usage", vocabulary.usages);

export const requireCase = ({ vocabulary }: WithVocabulary, name: unknown): string =>
  requireOneOf(name, "grammatical case", vocabulary.cases ?? []);
