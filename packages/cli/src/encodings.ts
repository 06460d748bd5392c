// Input is held as raw text: one character for each byte, or in UTF-16 for each code unit. Raw text gives back the very
// bytes that it came from, and its delimiters, quotes and line ends can be seen without decoding it.
import { isUtf8 } from "node:buffer";
import { CommandError, quoted, refuseUsage } from "./errors";

export interface Encoding {
  readonly name: string;
  /** The bytes in one character of raw text. */
  readonly unitSize: 1 | 2;
  toRaw(bytes: Buffer): string;
  readonly toBytes: (raw: string) => Buffer;
  /** What cannot be read becomes U+FFFD. */
  decode(raw: string): string;
  /** Raw text, or nothing if the encoding lacks a character. */
  encode(text: string): string | undefined;
  /** Shows whole rows to an encoding that is not yet known, before results are encoded for them. */
  observe?(raw: string): void;
}

const NOT_ASCII = /[^\0-\x7f]/;

const bytesOf = (raw: string): Buffer => Buffer.from(raw, "latin1");
const BYTEWISE = { unitSize: 1, toRaw: (bytes: Buffer) => bytes.toString("latin1"), toBytes: bytesOf } as const;

export const UTF_8: Encoding = {
  ...BYTEWISE,
  name: "utf-8",
  decode: (raw) => (NOT_ASCII.test(raw) ? bytesOf(raw).toString() : raw),
  encode: (text) => (NOT_ASCII.test(text) ? Buffer.from(text).toString("latin1") : text),
};

export const UTF_16LE: Encoding = {
  name: "utf-16le",
  unitSize: 2,
  toRaw: (bytes) => bytes.toString("utf16le"),
  toBytes: (raw) => Buffer.from(raw, "utf16le"),
  decode: (raw) => raw,
  encode: (text) => text,
};

export const UTF_16BE: Encoding = {
  ...UTF_16LE,
  name: "utf-16be",
  toRaw: (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
  toBytes: (raw) => Buffer.from(raw, "utf16le").swap16(),
};

/** Locales write these in numbers, and code pages lack them. A stand-in looks alike and reads back the same. */
const STAND_INS: Readonly<Record<string, string>> = {
  "\u202f": "\u00a0",
  "\u2009": "\u00a0",
  "\u00a0": " ",
  "\u2212": "-",
  "\u200e": "",
  "\u200f": "",
  "\u061c": "",
};

/** Node decodes code pages but cannot encode them, so this asks what each byte and each pair of bytes means. */
function spellingsOf(decode: Encoding["decode"]): Map<string, string> {
  const spellings = new Map<string, string>();
  const bytes = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
  const learn = (raw: string): boolean => {
    const text = decode(raw);
    const isCharacter = text.length === 1 && text !== "\ufffd";
    if (isCharacter && !spellings.has(text)) spellings.set(text, raw);
    return isCharacter;
  };
  for (const lead of bytes.filter((byte) => !learn(byte))) for (const trail of bytes) learn(lead + trail);
  return spellings;
}

function codePage(name: string): Encoding {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let spellings: Map<string, string> | undefined;
  function decode(raw: string): string {
    if (!NOT_ASCII.test(raw)) return raw;
    decoder ??= new TextDecoder(name);
    // Outside a stream, some versions of Node take Windows-1252 for Latin-1, which has no euro sign.
    const text = decoder.decode(bytesOf(raw), { stream: true }) + decoder.decode();
    // A byte that the code page does not assign comes out as a control character.
    return text.replace(/[\x80-\x9f]/g, "\ufffd");
  }
  function spell(character: string): string | undefined {
    const standIn = STAND_INS[character];
    return (spellings ??= spellingsOf(decode)).get(character) ?? (standIn && spell(standIn));
  }
  function encode(text: string): string | undefined {
    if (!NOT_ASCII.test(text)) return text;
    const pieces = [...text].map(spell);
    return pieces.includes(undefined) ? undefined : pieces.join("");
  }
  return { ...BYTEWISE, name, decode, encode };
}

export const WINDOWS_1252 = codePage("windows-1252");

const isRawUtf8 = (raw: string): boolean => isUtf8(bytesOf(raw));
/** The signs, spaces and currency symbols of U+2000 to U+2FFF in UTF-8, which mean nothing in Windows-1252. */
const UTF_8_SYMBOL = /\xe2[\x80-\xbf]{2}/;

/** What the code pages share. */
const UNKNOWN_CODE_PAGE: Encoding = {
  ...WINDOWS_1252,
  name: "an unknown code page",
  encode: (text) => (NOT_ASCII.test(text) ? undefined : text),
};

/** Western words have an accent here and there. In other scripts, whole words are beyond ASCII. */
const MAX_WESTERN_RUN = 3;

/** By the runs of bytes beyond ASCII. */
function likeliestFor(runs: readonly string[]): Encoding {
  const others = runs.filter((run) => !isRawUtf8(run));
  if (2 * others.length < runs.length) return UTF_8;
  return others.some((run) => run.length > MAX_WESTERN_RUN) ? UNKNOWN_CODE_PAGE : WINDOWS_1252;
}

/** For a file that does not mark its encoding: UTF-8 where the bytes are that, and otherwise Windows-1252 if it may be. */
export function unmarkedEncoding(readsWindows1252: boolean): Encoding {
  let found: Encoding | undefined;
  let hasAssumedUtf8 = false;
  const decodeLine = (raw: string): string =>
    (isRawUtf8(raw) || UTF_8_SYMBOL.test(raw) ? UTF_8 : WINDOWS_1252).decode(raw);
  return {
    ...BYTEWISE,
    get name() {
      return (found ?? UTF_8).name;
    },
    decode(raw) {
      if (!NOT_ASCII.test(raw)) return raw;
      const bytes = bytesOf(raw);
      return !readsWindows1252 || isUtf8(bytes) ? bytes.toString() : raw.replace(/[^\r\n]+/g, decodeLine);
    },
    encode(text) {
      hasAssumedUtf8 ||= !found && NOT_ASCII.test(text);
      return (found ?? UTF_8).encode(text);
    },
    observe(raw) {
      const runs = found ? null : raw.match(/[\x80-\xff]+/g);
      if (!runs) return;
      found = likeliestFor(runs);
      if (hasAssumedUtf8 && found !== UTF_8)
        throw new CommandError(
          "The file turns out not to be UTF-8, in which results were written so far. Run again with its --encoding, such as windows-1252.",
        );
    },
  };
}

function canonicalName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** By any label of the WHATWG Encoding Standard. ISO-2022-JP is left out: its characters hold the bytes of delimiters. */
export function encodingNamed(label: string): Encoding {
  const name = canonicalName(label);
  if (!name || name === "iso-2022-jp")
    refuseUsage(`--encoding takes a name such as utf-8, windows-1250 or shift_jis; not ${quoted(label)}.`);
  return [UTF_8, UTF_16LE, UTF_16BE].find((encoding) => encoding.name === name) ?? codePage(name);
}
