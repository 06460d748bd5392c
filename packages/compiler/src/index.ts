/**
 * Compiles formats to a small ES module. The command `digitsmith compile` and the plugin both call this.
 *
 * @module @digitsmith/compiler
 */
export { type CompiledModule, compile } from "./compile";
export type { CompileOptions } from "./read-options";
