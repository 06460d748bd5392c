import { run } from "./run";

test.each([
  [["--decimal-mark", "either", "", "15,40"], "15.4"],
  [["--negative", "DR", "--negative", "▲", "--positive", "CR", "", "5 DR", "▲7", "1CR"], "-5\n-7\n1"],
  [["--compact", "currency/USD", "$1.5M"], "1500000"],
  [["--alias", "bucks", "currency/USD", "5 bucks"], "5"],
  [["--keep-zeros", "", "1,234.500"], "1234.500"],
  [["--mode", "strict", "--exponent", "", "1E3"], "1000"],
  [["--round", "--max", "1.2", ".0", "1.24"], "1.2"],
])("--parse %j", (args, lines) =>
  expect(run(["--parse", ...args])).toEqual({ stdout: `${lines}\n`, stderr: "", status: 0 }),
);

test.each([
  [["", "15,40"], "--decimal-mark either would read it."],
  [["", "5 DR"], "--negative DR would read it."],
  [["", "1.5M"], "--compact would read it."],
  [["--no-exponent", "", "1e5"], "--exponent would read it."],
  [["currency/USD", "€5"], "Name that currency in the skeleton"],
  [["--case-sensitive", "unit/kilogram", "5 KG"], "Leaving out --case-sensitive would read it."],
  [["--with-decimal-mark", "", "5"], "Cannot read"],
  [["--without-decimal-mark", "", "5.0"], "Cannot read"],
  [["--integer-only", "", "5.5"], "whole"],
])("--parse %j is refused", (args, advice) =>
  expect(run(["--parse", ...args])).toEqual({ stdout: "", stderr: expect.stringContaining(advice), status: 1 }),
);
