// Unit identifiers, as in UTS #35 part 2, "Unit Identifiers".
import { failSuggesting, nearest, quote, requireOneOf } from "@digitsmith/base";
import { SIMPLE_UNITS, UNIT_ALIASES, UNIT_PREFIXES, UNIT_USAGES } from "./built-in";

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

const PREFIXES = UNIT_PREFIXES.split(" ");
const TYPES = new Map(
  SIMPLE_UNITS.split("|").flatMap((run) => {
    const [type, ...names] = run.split(" ");
    return names.map((name) => [name, type!] as const);
  }),
);
const NAMES = [...TYPES.keys()];

/** The simple unit that begins at `words[at]`, and how many words it takes. */
function simpleUnitAt(words: string[], at: number): [prefix: string, name: string, length: number] | undefined {
  for (let length = Math.min(LONGEST_NAME_IN_WORDS, words.length - at); length; length--) {
    const text = words.slice(at, at + length).join("-");
    const prefix = PREFIXES.find((prefix) => text.startsWith(prefix) && TYPES.has(text.slice(prefix.length)));
    if (prefix !== undefined) return [prefix, text.slice(prefix.length), length];
  }
  return undefined;
}

function refuse(id: string, word = ""): never {
  const prefixes = PREFIXES.filter((prefix) => word.startsWith(prefix.slice(0, 3)));
  const names = prefixes.flatMap((prefix) => NAMES.map((name) => prefix + name));
  const near = nearest(word, [...names, "per", "and", "square", "cubic"]);
  const suggestion = near && near !== word ? id.replace(word, near) : undefined;
  failSuggesting("INVALID_ARGUMENT", `${quote(id)} is not a CLDR unit, such as "meter-per-second".`, suggestion);
}

export function parseUnit(id: string, whole = id): Unit {
  const words = (Object.hasOwn(UNIT_ALIASES, id) ? UNIT_ALIASES[id]! : id).split("-");
  const factors: { prefix: string; name: string; power: number }[] = [];
  let constant: string | undefined;
  let sign = 1;
  for (let at = 0; at < words.length;) {
    if (words[at] === "per") {
      sign = -1;
      const [, digits, zeros = 0] = /^([1-9]\d*)(?:e(\d\d?))?$/.exec(words[++at] ?? "") ?? [];
      if (digits && !constant) {
        constant = digits + "0".repeat(+zeros);
        if (constant.length > MAX_CONSTANT_DIGITS) refuse(whole);
        at++;
        continue;
      }
    }
    const word = words[at] ?? "";
    const power = +(/^pow([2-9]|1\d)$/.exec(word)?.[1] ?? POWER_WORDS.indexOf(word));
    if (power > 1) at++;
    const [prefix, name, length] = simpleUnitAt(words, at) ?? refuse(whole, words[at]);
    at += length;
    let factor = factors.find((seen) => seen.name === name && seen.prefix === prefix && seen.power * sign > 0);
    if (!factor) factors.push((factor = { prefix, name, power: 0 }));
    factor.power += sign * Math.max(power, 1);
    if (factor.power * sign > MAX_POWER) refuse(whole);
  }
  if (!factors.length) refuse(whole);
  const rank = ({ name, prefix }: UnitFactor): number => NAMES.indexOf(name) * 100 + PREFIXES.indexOf(prefix);
  return { factors: factors.sort((a, b) => rank(a) - rank(b)), constant };
}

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
export function normalizeUnit(id: string): string {
  const units = id.split("-and-").map((piece) => parseUnit(piece, id));
  const pieces = units.map(writeUnit);
  const isSingle = ({ factors, constant }: Unit): boolean => factors.length === 1 && factors[0]!.power > 0 && !constant;
  if (units.length > 1 && (!units.every(isSingle) || new Set(pieces).size < units.length)) refuse(id);
  return pieces.join("-and-");
}

/** Whether `measure-unit/TYPE-UNIT` is right. A compound unit passes with any type: its identifier says it all. */
export function isOfType(id: string, type: string): boolean {
  const [first, second] = parseUnit(id).factors;
  if (second || first!.power !== 1)
    return type === "torque" || type === "consumption" || [...TYPES.values()].includes(type);
  return TYPES.get(first!.name) === type;
}

/** The normal form of `unit`, which may be empty, divided by `perUnit`. */
export function unitPerUnit(unit: string, perUnit: string): string {
  const sidesOf = (id: string): string[] => (id && normalizeUnit(id)).split(/-?\bper-/);
  const [[top, bottom], [perTop, perBottom]] = [sidesOf(unit), sidesOf(perUnit)];
  const denominator = [bottom, perTop].filter(Boolean);
  return normalizeUnit([top, perBottom, denominator.length && "per", ...denominator].filter(Boolean).join("-"));
}

export const requireUsage = (usage: unknown): string => requireOneOf(usage, "usage", UNIT_USAGES);
