// A unit's name in a locale: CLDR's own, or composed as in UTS #35 part 2, "Compound Units".
import { PLURAL_CATEGORIES, type PluralForms, fail, fill, pluralForm } from "@digitsmith/base";
import type { NameWidth, UnitsData } from "./data";
import { type Unit, type UnitFactor, parseUnit, writeUnit } from "./identifier";

export interface NameRequest {
  readonly data: UnitsData;
  readonly width: NameWidth;
  /** Whether a prefix joins the symbol of the kilo form: "KiB" after "kB", where CLDR's rule gives "Kibyte". */
  readonly likeKilo: boolean;
}

/** A pattern taken apart: "{0} m" has the name "m" and the frame "{0} {1}". */
interface Core {
  readonly name: string;
  readonly frame: string;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function listedName({ data, width }: NameRequest, id: string, inDenominator: boolean): PluralForms | undefined {
  const { names, denominators } = data.widths[width];
  const key = id.replace(/-person$/, "");
  return (inDenominator ? denominators[key] : undefined) ?? names[key] ?? data.widths.short.names[key];
}

function coreOf(pattern: string, unit: string): Core {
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
  const kilo = listedName(request, `kilo${name}`, false);
  if (!kilo) return undefined;
  const core = coreOf(pluralForm(kilo, category), name);
  const { prefixes } = request.data.widths[request.width];
  const own = fill(prefixes.kilo!, "").toLowerCase();
  const symbol = core.name.toLowerCase();
  if (symbol.startsWith(own)) return { ...core, name: fill(prefixes[prefix]!, core.name.slice(own.length)) };
  return symbol[0] === "k" ? { ...core, name: request.data.prefixes[prefix]!.symbol + core.name.slice(1) } : undefined;
}

function factorCore(request: NameRequest, factor: UnitFactor, category: string, inDenominator: boolean): Core {
  const { data, width } = request;
  const { prefixes, powers } = data.widths[width];
  const { prefix, name, power } = factor;
  const attach = (pattern: string, core: Core): Core => ({
    ...core,
    // Lower case is for running text; a dotted capital I must not leave its dot behind.
    name: fill(pattern, width === "long" ? core.name.replaceAll("İ", "i").toLowerCase() : core.name),
  });

  const plain = listedName(request, name, inDenominator && power === 1) ?? `{0} ${name}`;
  let core = coreOf(pluralForm(plain, category), name);
  if (prefix) {
    const likeKilo = request.likeKilo && width !== "long" ? prefixedLikeKilo(request, factor, category) : undefined;
    core = likeKilo ?? attach(prefixes[prefix]!, core);
  }
  if (power === 1) return core;
  const byGender = powers[power];
  if (!byGender) return { ...core, name: core.name + String(power).replace(/\d/g, (digit) => SUPERSCRIPTS[+digit]!) };
  const keys = [data.genders[name] ?? "", ""].flatMap((gender) =>
    inDenominator ? [`${gender} denominator`, gender] : gender,
  );
  return attach(pluralForm(keys.map((key) => byGender[key]).find(Boolean)!, category), core);
}

/** The pattern of a product of positive powers. */
function productPattern(
  request: NameRequest,
  { factors, constant }: Unit,
  category: string,
  inDenominator: boolean,
): string {
  const listed = !constant && listedName(request, writeUnit({ factors }), inDenominator);
  if (listed) return pluralForm(listed, category);
  const cores = factors.map((factor, index) => {
    const isLast = index === factors.length - 1;
    return factorCore(
      request,
      factor,
      isLast || request.data.pluralFactors ? category : "one",
      inDenominator && isLast,
    );
  });
  const names = [...(constant ? [constant] : []), ...cores.map(({ name }) => name)];
  if (!names.length) return "{0}";
  const { times } = request.data.widths[request.width];
  // The first factor places the number. Its form may be one that says the number itself, which is not this number.
  const frame =
    cores.length > 1 && cores[0]!.frame === "{1}"
      ? factorCore(request, factors[0]!, "other", false).frame
      : cores[0]?.frame;
  return fill(
    frame ?? "{1}",
    "{0}",
    names.reduce((product, name) => fill(times, product, name)),
  );
}

/** Patterns such as "{0} km/h". A form may lack the "{0}", where the word says the number. */
export function unitName(request: NameRequest, id: string): PluralForms {
  const listed = listedName(request, id, false);
  if (listed) return listed;

  const { factors, constant } = parseUnit(id);
  const side = (sign: number): UnitFactor[] =>
    factors.flatMap((factor) => (factor.power * sign > 0 ? { ...factor, power: factor.power * sign } : []));
  const denominator = { factors: side(-1), constant };
  const { per, perUnit } = request.data.widths[request.width];
  let perPattern = "{0}";
  if (constant || denominator.factors.length) {
    const name = fill(productPattern(request, denominator, "one", true), "").trim();
    perPattern = perUnit[writeUnit(denominator).replace(/-person$/, "")] ?? fill(per, "{0}", name);
  }
  return Object.fromEntries(
    PLURAL_CATEGORIES.map((category) => [
      category,
      fill(perPattern, productPattern(request, { factors: side(1) }, category, false)),
    ]),
  );
}
