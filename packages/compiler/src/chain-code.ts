// Writes the formatter of a builder's chain for one locale: a table where one can say it all, and else a call of mini.
import { NumberFormatError } from "@digitsmith/base";
import type { UnlocalizedNumberFormatter } from "@digitsmith/core";
import {
  FeatureCall,
  type Locale,
  type Plan,
  createPlan,
  exactText,
  layoutOfPlan,
  tableOfPlan,
  withFeatures,
} from "@digitsmith/core/engine";
import { type Section, resolveLocale, sectionOf } from "@digitsmith/locale-data/internal";
import { PRINTF, callsOfChain, featuresOfCalls } from "./chain-calls";
import { Code, type ModuleWriter, callOf } from "./module-writer";
import { tableCode } from "./table-code";

export interface Planned {
  readonly calls: readonly FeatureCall[];
  readonly plan: Plan;
  /** The sections of the locale's data that have been read so far. */
  readonly sections: ReadonlySet<Section>;
}

/** Settings that do not fit together in this locale give the error that the builder throws. */
export function planChain(chain: UnlocalizedNumberFormatter, tag: string): Planned | NumberFormatError {
  const calls = callsOfChain(chain, tag);
  const sections = new Set<Section>();
  const resolved = resolveLocale(tag);
  const locale: Locale = {
    ...resolved,
    section(name) {
      sections.add(name);
      return sectionOf(resolved.id, name);
    },
  };
  try {
    return { calls, plan: createPlan(withFeatures(undefined, featuresOfCalls(calls)), locale), sections };
  } catch (error) {
    // Data that a page has not added says nothing about the format.
    if (error instanceof NumberFormatError && error.code !== "MISSING_LOCALE_DATA") return error;
    throw error;
  }
}

/** A unit that is chosen by size reads its names only when a value needs them. */
function sectionsOf({ plan, sections }: Planned): Section[] {
  for (const value of [0, 1e-9, 1, 1e9]) {
    try {
      exactText(plan, value);
    } catch (error) {
      if (!(error instanceof NumberFormatError) || error.code === "MISSING_LOCALE_DATA") throw error;
    }
  }
  return [...sections].sort();
}

const codeOfCall = (module: ModuleWriter, { name, args }: FeatureCall): Code =>
  callOf(
    name === PRINTF
      ? new Code(`...${module.imported("pattern-compat", name).text}`)
      : module.imported("core/mini", name),
    ...args.map((each) => (each instanceof FeatureCall ? codeOfCall(module, each) : each)),
  );

function miniCode(module: ModuleWriter, planned: Planned): object {
  const { id, region, keywords } = planned.plan.locale;
  const data = sectionsOf(planned).map((section) =>
    module.imported(`locale-data/${id}${section === "numbers" ? "" : `/${section}`}`, "default"),
  );
  // The data is that of "en" for "en-US", so a tag has to tell the rest.
  const tag = [id.split("-")[0], region, keywords && `u${keywords}`].filter(Boolean).join("-");
  const features = planned.calls.map((call) => codeOfCall(module, call));
  return {
    format: callOf(module.imported("core/mini", "createFormat"), tag === id ? data : [...data, tag], ...features),
    layout: layoutOfPlan(planned.plan),
  };
}

export interface FormatterCode {
  /** An expression, or the fields of an object, that has `format`. */
  readonly formatter: unknown;
  /** The package that it imports, if any. */
  readonly needs?: string;
}

export function chainCode(module: ModuleWriter, planned: Planned): FormatterCode {
  const table = tableOfPlan(planned.plan, planned.calls);
  return table ? { formatter: tableCode(module, table) } : { formatter: miniCode(module, planned), needs: "core/mini" };
}
