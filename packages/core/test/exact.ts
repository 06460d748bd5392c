import * as engine from "@digitsmith/core/engine";

/** What a formatter's plan gives with no fast path. */
export const exactText = (formatter, value) => engine.exactText(formatter.plan, value);
export const exactParts = (formatter, value) => engine.exactParts(formatter.plan, value);
