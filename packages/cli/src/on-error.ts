// What becomes of a bad value.
import { NumberFormatError } from "@digitsmith/core";
import { BAD_VALUE } from "./errors";
import { inTermsOfFlags } from "./messages";
import { tell } from "./output";

export const ON_ERROR = ["skip", "blank", "keep", "stop"] as const;
export type OnError = (typeof ON_ERROR)[number];

/** The message of a refusal. Any other error is a fault of the command, and goes on. */
export function complaintOf(error: unknown): string {
  if (error instanceof NumberFormatError) return inTermsOfFlags(error.message);
  throw error;
}

export async function report(place: string, complaint: string): Promise<void> {
  process.exitCode = BAD_VALUE;
  await tell(`${place}: ${complaint}`);
}
