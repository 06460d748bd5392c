// A unit's name in a locale: CLDR's own, or composed as in UTS #35 part 2, "Compound Units".
import {
  PLURAL_CATEGORIES,
  SUPERSCRIPTS,
  type PluralForms,
  type Table,
  fail,
  fill,
  inSmallDigits,
  pluralForm,
} from "@digitsmith/base";
import type { InflectedNames, NameWidth, UnitNamingData } from "./data";
import { type Unit, type UnitFactor, parseUnit, withoutPerson, writeUnit } from "./identifier";
import { withoutNumberWords } from "./nouns";

export interface NameRequest {
  readonly data: UnitNamingData;
  readonly width: NameWidth;
  /** Whether a prefix joins the symbol of the kilo form: "KiB" after "kB", where CLDR's rule gives "Kibyte". */
  readonly likeKilo?: boolean | undefined;
  /** Names that take the place of CLDR's, for a whole unit or for a factor with its prefix. */
  readonly ownNames?: Table<PluralForms> | undefined;
  /** The grammatical case, if it is not the nominative. Only long names have one. */
  readonly inflected?: InflectedNames | undefined;
}

/** A pattern taken apart: "{0} m" has the name "m" and the frame "{0} {1}". */
export interface Core {
  readonly name: string;
  readonly frame: string;
}

/**
 * The case of a part of a unit, by CLDR's derivation rules: the whole unit's own case reaches the last factor of the
 * numerator, and a denominator has a case of its own.
 */
type Role = "head" | "denominator" | "nominative";

const ownName = ({ ownNames }: NameRequest, id: string): PluralForms | undefined =>
  ownNames?.[id] ?? ownNames?.[withoutPerson(id)];

const hasOwnFactor = (request: NameRequest, { factors }: Unit): boolean =>
  factors.some(({ prefix, name }) => ownName(request, prefix + name));

export function listedName({ data, width, inflected }: NameRequest, id: string, role: Role): PluralForms | undefined {
  const { names, denominators } = data.widths[width];
  const inCase = role === "denominator" ? denominators : role === "head" && width === "long" ? inflected?.names : {};
  const key = withoutPerson(id);
  return inCase?.[key] ?? names[key] ?? data.widths.short.names[key];
}

/** The name of a whole unit, unless it must be composed. CLDR's "km/h" does not do once "km" has another name. */
function wholeName(request: NameRequest, unit: Unit, role: Role): PluralForms | undefined {
  const id = writeUnit(unit);
  return ownName(request, id) ?? (hasOwnFactor(request, unit) ? undefined : listedName(request, id, role));
}

export function coreOf(pattern: string, unit: string): Core {
  const [, before = "", name = "", after = ""] = /^(\{0\}\s*)?(.*?)(\s*\{0\})?$/s.exec(pattern)!;
  if (name.includes("{0}")) {
    fail(
      "INVALID_ARGUMENT",
      `This locale writes "${unit}" around the number, so it cannot be part of a compound unit.`,
    );
  }
  return { name, frame: `${before}{1}${after}` };
}

/** The kilo form's symbol with another prefix, if the kilo form begins with the locale's kilo or with "k". */
function prefixedLikeKilo(request: NameRequest, { prefix, name }: UnitFactor, category: string): Core | undefined {
  const kilo = listedName(request, `kilo${name}`, "nominative");
  if (!kilo) return undefined;
  const core = coreOf(pluralForm(kilo, category), name);
  const { prefixes } = request.data.widths[request.width];
  const own = fill(prefixes.kilo!, "").toLowerCase();
  const symbol = core.name.toLowerCase();
  if (symbol.startsWith(own)) return { ...core, name: fill(prefixes[prefix]!, core.name.slice(own.length)) };
  return symbol[0] === "k" ? { ...core, name: request.data.prefixes[prefix]!.symbol + core.name.slice(1) } : undefined;
}

/** The pattern of a square or a cube, which agrees with its unit in gender. */
function powerPattern(request: NameRequest, { name, power }: UnitFactor, role: Role): PluralForms | undefined {
  const { data, width } = request;
  const byGender = data.widths[width].powers[power];
  if (!byGender) return undefined;
  const gender = [data.genders[name] ?? "", ""].find((gender) => byGender[gender])!;
  const inCase =
    role === "denominator"
      ? byGender[`${gender} denominator`]
      : role === "head" && width === "long"
        ? request.inflected?.powers[power]?.[gender]
        : undefined;
  return inCase ?? byGender[gender];
}

function factorCore(request: NameRequest, factor: UnitFactor, category: string, role: Role): Core {
  const { data, width } = request;
  const { prefix, name, power } = factor;
  const own = ownName(request, prefix + name);
  const attach = (pattern: string, core: Core): Core => ({
    ...core,
    // Lower case is for running text; a dotted capital I must not leave its dot behind.
    name: fill(pattern, width === "long" && !own ? core.name.replace(/İ/g, "i").toLowerCase() : core.name),
  });

  const plain = own ?? listedName(request, name, power === 1 ? role : "nominative") ?? `{0} ${name}`;
  let core = coreOf(pluralForm(plain, category), name);
  if (prefix && !own) {
    const likeKilo = request.likeKilo && width !== "long" ? prefixedLikeKilo(request, factor, category) : undefined;
    core = likeKilo ?? attach(data.widths[width].prefixes[prefix]!, core);
  }
  if (power === 1) return core;
  const pattern = powerPattern(request, factor, role);
  if (pattern) return attach(pluralForm(pattern, category), core);
  return { ...core, name: core.name + inSmallDigits(`${power}`, SUPERSCRIPTS) };
}

/** The pattern of a product of positive powers. */
function productPattern(request: NameRequest, { factors, constant }: Unit, category: string, role: Role): string {
  const whole = !constant && wholeName(request, { factors }, role);
  if (whole) return pluralForm(whole, category);
  const cores = factors.map((factor, index) =>
    index === factors.length - 1
      ? factorCore(request, factor, category, role)
      : factorCore(request, factor, request.data.pluralFactors ? category : "one", "nominative"),
  );
  const names = [...(constant ? [constant] : []), ...cores.map(({ name }) => name)];
  if (!names.length) return "{0}";
  const { times } = request.data.widths[request.width];
  // The first factor places the number. Its form may be one that says the number itself, which is not this number.
  const frame =
    cores.length > 1 && cores[0]!.frame === "{1}"
      ? factorCore(request, factors[0]!, "other", "nominative").frame
      : cores[0]?.frame;
  return fill(
    frame ?? "{1}",
    "{0}",
    names.reduce((product, name) => fill(times, product, name)),
  );
}

/** Patterns such as "{0} km/h". A form may lack the "{0}", where the word says the number. */
export function unitName(request: NameRequest, id: string): PluralForms {
  const listed = !request.ownNames && listedName(request, id, "head");
  if (listed) return listed;
  const unit = parseUnit(request.data, id);
  const whole = ownName(request, id) ?? wholeName(request, unit, "head");
  if (whole) return whole;

  const { factors, constant } = unit;
  const side = (sign: number): UnitFactor[] =>
    factors.flatMap((factor) => (factor.power * sign > 0 ? { ...factor, power: factor.power * sign } : []));
  const denominator = { factors: side(-1), constant };
  const { per, perUnit } = request.data.widths[request.width];
  const inCompound = { ...request, ownNames: request.ownNames && withoutNumberWords(request.ownNames) };
  const numerator = side(1);
  const isOneWord = numerator.length === 1 && numerator[0]!.power === 1;
  let perPattern = "{0}";
  if (constant || denominator.factors.length) {
    const name = fill(productPattern(inCompound, denominator, "one", "denominator"), "").trim();
    const under = writeUnit(denominator);
    const isRenamed = ownName(request, under) ?? hasOwnFactor(request, denominator);
    perPattern = (isRenamed ? undefined : perUnit[withoutPerson(under)]) ?? fill(per, "{0}", name);
  }
  return Object.fromEntries(
    PLURAL_CATEGORIES.map((category) => [
      category,
      fill(perPattern, productPattern(isOneWord ? request : inCompound, { factors: numerator }, category, "head")),
    ]),
  );
}
