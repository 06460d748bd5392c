import { Readable } from "node:stream";
import { main } from "../src/main";
import { tell, write } from "../src/output";

jest.mock("../src/output", () => ({ tell: jest.fn(), write: jest.fn() }));
jest.mock("node:tty", () => ({ isatty: () => false }));

const PIPE_BYTES = 65_536;

/** Runs the command in this process. With `latin1`, standard output has one character for each byte. */
export async function run(args: string[], input: string | Buffer = "", encoding: BufferEncoding = "utf8") {
  const bytes = Buffer.from(input);
  const chunks = Array.from({ length: Math.ceil(bytes.length / PIPE_BYTES) }, (_, at) =>
    bytes.subarray(at * PIPE_BYTES, (at + 1) * PIPE_BYTES),
  );
  const written: Buffer[] = [];
  let stderr = "";
  jest.spyOn(process, "stdin", "get").mockReturnValue(Readable.from(chunks));
  jest.mocked(write).mockImplementation(async (data) => void written.push(Buffer.from(data)));
  jest.mocked(tell).mockImplementation(async (message) => (stderr += `digitsmith: ${message}\n`));
  const status = await main(args);
  return { stdout: Buffer.concat(written).toString(encoding), stderr, status };
}
