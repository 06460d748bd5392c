// A live number field, in the format on the screen.
import { type LocalizedNumberFormatter, NumberParser, type ParseOptions } from "@digitsmith/core";
import { type NumberField, bindNumberField } from "@digitsmith/field";
import { attempt, isRefusal, unlessRefused } from "../attempt";
import { byId } from "../dom";
import type { State } from "../state";
import { languageOf } from "./localized-text";

const input = byId("field") as HTMLInputElement;
let field: NumberField | undefined;
/** Kept apart from the field's value, which a format on the way to another may round. */
let entered: string | null = null;

const showValue = (value: string | null): void => byId("field-value").replaceChildren(JSON.stringify(value));

function onValue(value: string | null): void {
  entered = value;
  showValue(value);
}

export function showField(state: State, tag: string, formatter: LocalizedNumberFormatter, options: ParseOptions): void {
  field?.destroy();
  const parser = unlessRefused(() => NumberParser.of(formatter, options));
  const entry = state.till ? "till" : "free";
  const bound = attempt(() => bindNumberField(input, formatter, { value: entered, onValue, parser, entry }));
  field = isRefusal(bound) ? undefined : bound;
  byId("field-note").textContent = isRefusal(bound) ? bound.message : "";
  input.disabled = !field;
  if (!field) input.value = "";
  Object.assign(input, languageOf(tag));
  showValue(field?.value ?? null);
}
