import { NumberFormatter, NumberParser } from "@digitsmith/core";

export const formatterOf = (locale, skeleton = "") => NumberFormatter.forSkeleton(skeleton).locale(locale);

export const parserOf = (locale, skeleton, options) => NumberParser.of(formatterOf(locale, skeleton), options);
