import { USAGES } from "@digitsmith/locale-data/internal";
import { requireOneOf } from "./arguments";

export const requireUsage = (input: unknown): string => requireOneOf(input, "usage", USAGES);
