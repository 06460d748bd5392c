import { fail } from "@digitsmith/base";

const MAX_DEPTH = 200;

/** Counts the work of one call, so that rules that loop or explode are stopped early. */
export class Budget {
  #depth = 0;
  #left: number;

  constructor(work: number) {
    this.#left = work;
  }

  spend(work: number): void {
    if ((this.#left -= work) < 0)
      fail("LIMIT_EXCEEDED", "The rules need too much work for this input. Check for a rule that multiplies itself.");
  }

  enter(setName: string): void {
    if (++this.#depth > MAX_DEPTH)
      fail("LIMIT_EXCEEDED", `The rules nest over ${MAX_DEPTH} deep in ${setName.slice(0, 60)}. Check for a loop.`);
  }

  leave(): void {
    this.#depth--;
  }
}
