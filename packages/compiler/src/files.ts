// The files around `compile`, for the command and the plugin. It is not public API.
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { NumberFormatError, fail, isRecord, quote, refuse } from "@digitsmith/base";
import { compile } from "./compile";
import { isBuilt } from "./read-formats";
import type { CompileOptions } from "./read-options";

/** The options of `compile`, and the two files. */
export interface FileOptions extends CompileOptions {
  /** A JSON file of formats, or a JavaScript module that exports them. */
  readonly input: string;
  /** The module to write, such as `src/formats.js`. Its declarations go beside it. */
  readonly out: string;
}

export interface Output {
  /** The files whose text on the disk is not what it should be, with that text. */
  readonly stale: readonly (readonly [path: string, text: string])[];
  readonly notes: readonly string[];
}

/** Windows editors and shells put a byte order mark first, and PowerShell writes UTF-16. */
function readText(path: string): string {
  const bytes = readFileSync(path);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    fail("INVALID_ARGUMENT", `${path} has bytes that cannot be decoded. Save it as UTF-8.`);
  }
}

function readJson(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    fail("INVALID_ARGUMENT", `${path} is not JSON: ${(error as Error).message.replace(/\s+/g, " ")}.`);
  }
}

/** The formats are the named exports, and the fields of the default export if that is an object of formats. */
async function readModule(path: string): Promise<unknown> {
  // Node loads an address only once, so each text of the file gets its own.
  const version = createHash("sha256").update(readFileSync(path)).digest("hex");
  const real = realpathSync(path);
  Reflect.deleteProperty(createRequire(real).cache, real);
  let exports: Record<string, unknown>;
  // The line at fault lies deeper in the stack than Node keeps by default.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 50;
  try {
    exports = { ...((await import(`${pathToFileURL(real).href}?${version}`)) as object) };
  } catch (error) {
    const { code = "INVALID_ARGUMENT", suggestion } = error instanceof NumberFormatError ? error : {};
    const line = new RegExp(`\\?${version}:(\\d+)`).exec(String((error as Error | undefined)?.stack))?.[1];
    fail(code, `In ${path}${line ? `, line ${line}` : ""}: ${error instanceof Error ? error.message : quote(error)}`, {
      suggestion,
    });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  // Newer versions of Node give a CommonJS module's exports a second time, under this name.
  delete exports["module.exports"];
  const { default: main, ...named } = exports;
  return isRecord(main) && !isBuilt(main) ? { ...main, ...named } : exports;
}

/** By the nearest package.json that names one of the two kinds. */
function packageNameAt(folder: string): CompileOptions["packageName"] {
  const path = join(folder, "package.json");
  const manifest = (existsSync(path) ? readJson(path) : {}) as Record<string, object | undefined>;
  const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies, ...manifest.peerDependencies });
  if (names.includes("digitsmith")) return "digitsmith";
  if (names.some((name) => name.split("/")[0] === "@digitsmith")) return "@digitsmith";
  return dirname(folder) === folder ? undefined : packageNameAt(dirname(folder));
}

function isStale(path: string, text: string): boolean {
  // Git may have changed the line ends.
  return !existsSync(path) || readFileSync(path, "utf8").replaceAll("\r\n", "\n") !== text;
}

/** Compiles, and compares the result with the disk. It writes nothing. */
export async function compileFile({ input, out, ...options }: FileOptions): Promise<Output> {
  if (typeof input !== "string") refuse("input", "the path of a file of formats", input);
  if (typeof out !== "string" || !/\.m?js$/.test(out)) refuse("output", "a path that ends in .js or .mjs", out);
  if (resolve(input) === resolve(out))
    fail("INVALID_ARGUMENT", "The output would replace the file of formats. Give it another name.");
  if (!statSync(input, { throwIfNoEntry: false })?.isFile()) fail("INVALID_ARGUMENT", `There is no file ${input}.`);
  const formats = /^\.[cm]?[jt]s$/.test(extname(input)) ? await readModule(input) : readJson(input);
  const packageName = options.packageName ?? packageNameAt(dirname(resolve(out)));
  const { code, declarations, notes } = compile(formats as Record<string, string>, { ...options, packageName });
  const files = [[out, code] as const, [out.replace(/\.(m?)js$/, ".d.$1ts"), declarations] as const];
  return { stale: files.filter(([path, text]) => isStale(path, text)), notes };
}

/** Each file is written in full under another name first, so that a failure leaves both as they were. */
export function writeOutput({ stale }: Output): void {
  const draftOf = (path: string): string => `${path}.${process.pid}.tmp`;
  try {
    for (const [path, text] of stale) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(draftOf(path), text);
    }
    for (const [path] of stale) renameSync(draftOf(path), path);
  } finally {
    for (const [path] of stale) if (existsSync(draftOf(path))) rmSync(draftOf(path));
  }
}
