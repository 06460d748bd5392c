import { NumberFormatter, NumberParser } from "@digitsmith/core";
import fc from "fast-check";
import { locales as manyLocales } from "../../core/test/arbitraries";

/** Gathering a locale's words takes longer than many readings, so only a sweep has them all. */
export const locales = process.env.SWEEP ? manyLocales : fc.constantFrom(...fc.sample(manyLocales, 3));

export const formatterOf = (locale, skeleton = "") => NumberFormatter.forSkeleton(skeleton).locale(locale);

export const parserOf = (locale, skeleton, options) => NumberParser.of(formatterOf(locale, skeleton), options);
