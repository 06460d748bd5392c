import { NumberFormatter, NumberParser } from "@digitsmith/core";
import { availableLocales } from "@digitsmith/locale-data";
import fc from "fast-check";

export const formatterOf = (locale, skeleton = "") => NumberFormatter.forSkeleton(skeleton).locale(locale);

export const parserOf = (locale, skeleton, options) => NumberParser.of(formatterOf(locale, skeleton), options);

/** The settings of a property test that is run this often in a sweep, and a tenth as often otherwise. */
export const runs = (count) => ({ numRuns: process.env.SWEEP ? count : count / 10 });

/** Every locale in a sweep. Otherwise those named, and a seeded sample of this many more. */
export const sweptLocales = (count, named = "") =>
  process.env.SWEEP
    ? availableLocales()
    : [...(named.match(/\S+/g) ?? []), ...fc.sample(fc.constantFrom(...availableLocales()), count)];
