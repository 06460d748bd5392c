// Collects results into large writes, and reports bad values in their place among them.
import { tell, write } from "./output";

export const ON_ERROR = ["skip", "blank", "keep", "stop"] as const;
export type OnError = (typeof ON_ERROR)[number];

const FLUSHED_LENGTH = 65_536;

export class Results {
  hasBadValue = false;
  /** What has not been written yet. */
  text = "";
  toBytes = (text: string): string | Uint8Array => text;

  get isFull(): boolean {
    return this.text.length > FLUSHED_LENGTH;
  }

  flush(): Promise<void> {
    const { text } = this;
    this.text = "";
    return write(this.toBytes(text));
  }

  /** The value is reported even if the results before it cannot be written. */
  report(place: string, complaint: string): Promise<void> {
    this.hasBadValue = true;
    return this.flush().finally(() => tell(`${place}: ${complaint}`));
  }
}
