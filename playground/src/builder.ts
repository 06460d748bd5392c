// What the text of a skeleton or a pattern, and of a value, stands for.
import { NumberFormatter, type UnlocalizedNumberFormatter } from "@digitsmith/core";
import { type PatternOptions, fromPattern } from "@digitsmith/pattern-compat";
import { javaValueOf } from "../../packages/cli/src/java-value";
import type { State, Syntax } from "./state";

/** A format as it is typed. Only a pattern has a currency beside its text. */
export type Draft = Pick<State, "syntax" | "format" | "currency">;

type PrefixKind = Parameters<UnlocalizedNumberFormatter["autoPrefix"]>[0];

export const isPattern = (syntax: Syntax): boolean => syntax === "icu" || syntax === "java";

export const hasMeasureUnit = ({ syntax, format }: Draft): boolean => syntax === "skeleton" && format.includes("unit/");

export const patternOptionsOf = ({ syntax, currency }: Draft): PatternOptions => ({
  ...(syntax === "java" && { dialect: "java" }),
  ...(currency.trim() && { currency: currency.trim() }),
});

export const readDraft = (draft: Draft): UnlocalizedNumberFormatter =>
  isPattern(draft.syntax)
    ? fromPattern(draft.format, patternOptionsOf(draft))
    : NumberFormatter.forSkeleton(draft.format);

/** The setters that have no stem, each with its argument. They apply only while the skeleton has a unit. */
export const unitSettersOf = (state: State): (readonly ["convertFrom" | "autoPrefix", string])[] =>
  (["convertFrom", "autoPrefix"] as const)
    .map((setter) => [setter, state[setter].trim()] as const)
    .filter(([, argument]) => argument && hasMeasureUnit(state));

export const builderOf = (state: State): UnlocalizedNumberFormatter =>
  unitSettersOf(state).reduce(
    (builder, [setter, argument]) =>
      setter === "autoPrefix" ? builder.autoPrefix(argument as PrefixKind) : builder.convertFrom(argument),
    readDraft(state),
  );

/** Text is exact, except that the java dialect takes it as the command does. */
export const valueOf = (text: string, syntax: Syntax): number | string =>
  syntax === "java" ? javaValueOf(text) : text;
