/**
 * The compiler as a plugin for Vite and Rollup.
 *
 * @module @digitsmith/compiler/plugin
 */
import { resolve } from "node:path";
import { type FileOptions, compileFile, writeOutput } from "./files";

export type { FileOptions } from "./files";
export type { CompileOptions } from "./read-options";

/** What the plugin uses of Vite's development server. */
export interface DevelopmentServer {
  /** Tells of changed files. */
  readonly watcher: {
    add(path: string): unknown;
    on(event: "all", listener: (event: string, path: string) => void): unknown;
  };
  /** Has the terminal's logger. */
  readonly config: { readonly logger: { error(message: string): void } };
  /** Shows an error in the page. */
  readonly ws: {
    send(payload: { type: "error"; err: { message: string; stack: string } } | { type: "full-reload" }): void;
  };
}

/** A plugin that both Vite and Rollup take. */
export interface Plugin {
  /** The name in the bundler's messages. */
  readonly name: string;
  /** Learns Vite's root. */
  configResolved(config: { readonly root: string }): void;
  /** Compiles at the start, and at each build of a watcher. */
  buildStart(this: { addWatchFile(path: string): void; info(message: string): void }): Promise<void>;
  /** Compiles on a change, in Vite's development server. */
  configureServer(server: DevelopmentServer): void;
}

/**
 * Writes the module `out` and its declarations when a build or the development server starts, and again whenever
 * `input` changes. Paths start from Vite's root, or else from the working folder. A fault in a format fails the build
 * with its `NumberFormatError`. The development server shows it, and goes on.
 *
 * @example
 * ```js
 * compileFormats({ input: "formats.json", locales: ["en", "de"], out: "src/formats.js" }).name; // => "digitsmith"
 * ```
 */
export function compileFormats(options: FileOptions): Plugin {
  let root = ".";
  const pathOf = (path: string): string => (typeof path === "string" ? resolve(root, path) : path);
  async function update(): Promise<readonly string[]> {
    const output = await compileFile({ ...options, input: pathOf(options.input), out: pathOf(options.out) });
    writeOutput(output);
    return output.notes;
  }
  return {
    name: "digitsmith",
    configResolved(config) {
      root = config.root;
    },
    async buildStart() {
      this.addWatchFile(pathOf(options.input));
      for (const note of await update()) this.info(note);
    },
    configureServer({ watcher, config, ws }) {
      let hasFailed = false;
      watcher.add(pathOf(options.input));
      watcher.on("all", async (_event, path) => {
        if (resolve(path) !== pathOf(options.input)) return;
        try {
          await update();
          // Vite reloads for a changed module by itself, but a mended typo may change nothing.
          if (hasFailed) ws.send({ type: "full-reload" });
          hasFailed = false;
        } catch (error) {
          hasFailed = true;
          const { message } = error as Error;
          config.logger.error(`digitsmith: ${message}`);
          ws.send({ type: "error", err: { message, stack: "" } });
        }
      });
    },
  };
}
