import { type BigIntStats, fstatSync } from "node:fs";

export const STDIN = 0;
export const STDOUT = 1;

/**
 * After a plain `fstatSync` of a pipe, Node's `realpathSync` stops following links, so that a later import can load a
 * second copy of a library. The bigint form does not have that effect.
 */
export const statusOf = (descriptor: number): BigIntStats => fstatSync(descriptor, { bigint: true });
