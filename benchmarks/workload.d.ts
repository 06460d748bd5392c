/** What is timed. A text is read, and a number is added up, so that neither can be optimised away. */
export type Call<Input> = (input: Input) => string | number;

export interface Workload<Input = number> {
  readonly name: string;
  /** What tells the workloads of one name apart, such as the locale. */
  readonly variant?: string;
  /** How many times as fast as the peer we want to be. */
  readonly target?: number | undefined;
  readonly inputs: readonly Input[];
  readonly ours: Call<Input>;
  readonly peer: Call<Input>;
  readonly peerName: string;
  /** Whether our result is right for an input. By default, it must be the peer's. */
  readonly agrees?: (input: Input) => boolean;
  /** Other libraries, by name. */
  readonly others?: Readonly<Record<string, Call<Input>>> | false | undefined;
}
