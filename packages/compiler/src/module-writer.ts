// Writes JavaScript. Data from a configuration becomes text only in `literalOf`, so it can never become code.
import { UNLIMITED } from "@digitsmith/base";
import { PIECES } from "./pieces.generated";

export type Piece = keyof typeof PIECES;

/** An expression, as opposed to data. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Invisible characters are escaped, so that a reader sees them and no editor or older parser trips on them. */
export const stringLiteralOf = (text: string): string =>
  JSON.stringify(text).replace(
    /[\x7f-\xa0\xad\u061c\u2000-\u200f\u2028-\u202f\u2060-\u206f\ufeff<]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const nameOrLiteralOf = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : stringLiteralOf(name));

/** In a literal, a plain `__proto__` would set the prototype. */
const keyOf = (key: string): string =>
  key === "__proto__" ? '["__proto__"]' : /^[1-9]\d{0,8}$/.test(key) ? key : nameOrLiteralOf(key);

function fieldsOf(record: object): string[] {
  const fields = Object.entries(record).filter(([, field]) => field !== undefined);
  return fields.map(([key, field]) => `${keyOf(key)}: ${literalOf(field)}`);
}

/** Leaves out the undefined values at the end. */
function listOf(values: readonly unknown[]): string {
  let count = values.length;
  while (count && values[count - 1] === undefined) count--;
  return values.slice(0, count).map(literalOf).join(", ");
}

export function literalOf(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (typeof value === "string") return stringLiteralOf(value);
  if (Array.isArray(value)) return `[${listOf(value)}]`;
  if (typeof value === "object" && value) return `{ ${fieldsOf(value).join(", ")} }`;
  return value === UNLIMITED ? "1e8" : value === -UNLIMITED ? "-1e8" : String(value);
}

/** An object with each field on a line of its own. */
export const blockOf = (record: object): Code =>
  new Code(
    `{\n${fieldsOf(record)
      .map((field) => `  ${field.replace(/\n/g, "\n  ")},\n`)
      .join("")}}`,
  );

export const callOf = (callee: Code, ...args: readonly unknown[]): Code => new Code(`${callee.text}(${listOf(args)})`);

/** Tells a bundler that the call may go if its result is not used. */
export const pure = (call: Code): Code => new Code(`/* @__PURE__ */ ${call.text}`);

export const lazy = (value: unknown): Code =>
  new Code(value instanceof Code ? `() => ${value.text}` : `() => (${literalOf(value)})`);

/** Keeps the pieces of the runtime and the imports that a module's expressions use. */
export class ModuleWriter {
  readonly #pieces = new Set<Piece>();
  readonly #imports = new Set<string>();
  readonly #isScoped: boolean;

  constructor(isScoped: boolean) {
    this.#isScoped = isScoped;
  }

  /** A piece comes after those that it uses. */
  piece(name: Piece): Code {
    if (!this.#pieces.has(name)) for (const used of PIECES[name].uses) this.piece(used);
    this.#pieces.add(name);
    return new Code(name);
  }

  call(name: Piece, ...args: readonly unknown[]): Code {
    return callOf(this.piece(name), ...args);
  }

  /** `path` starts with a package's name within the scope, as in "core/mini". */
  specifierOf(path: string): string {
    // The scope stands apart from its slash, or the build of the package digitsmith would rename it here too.
    return this.#isScoped ? ["@digitsmith", path].join("/") : `digitsmith/${path.replace(/^core\//, "")}`;
  }

  /** One export of a module. Each module has a namespace, so that no name can meet one of the runtime's. */
  imported(path: string, name: string): Code {
    const namespace = `$${path.replace(/\W/g, "_")}`;
    this.#imports.add(`import * as ${namespace} from ${stringLiteralOf(this.specifierOf(path))};`);
    return new Code(`${namespace}.${name}`);
  }

  /** All that must stand before the expressions, in paragraphs. */
  preamble(): string[] {
    const imports = [...this.#imports].sort().join("\n");
    return [...(imports ? [imports] : []), ...[...this.#pieces].map((name) => PIECES[name].code)];
  }
}
