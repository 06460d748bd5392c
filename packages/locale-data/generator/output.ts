import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { PACKAGE } from "./cldr";

/** The package as it is published. */
export const OUTPUT = `${PACKAGE}/generated`;

export const CREDIT = "// © Unicode, Inc. See LICENSE-CLDR.\n";

export function write(path: string, text: string): void {
  mkdirSync(dirname(`${OUTPUT}/${path}`), { recursive: true });
  writeFileSync(`${OUTPUT}/${path}`, text);
}
