// Node compiles all of a CommonJS file that it loads, and the parser is a third of core. So in that build the parser is
// a file of its own, which is required when a parser is first made.
const CHUNK = "parser";
const REQUIRE = /^var (\w+) = (require\('\.\/chunks\/parser\.cjs'\));$/m;

/** The entries and the parser's class stay out of the chunks, so that no chunk requires the parser. */
function chunkOf(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry || /[\\/]parse[\\/](?:index|number-parser)\.js$/.test(id)) return undefined;
  return /[\\/]parse[\\/]/.test(id) ? CHUNK : "engine";
}

export const lazyParser = {
  name: "lazy-parser",
  outputOptions: (options) => ({ ...options, manualChunks: chunkOf, onlyExplicitManualChunks: true }),
  renderChunk(code, { name }) {
    if (name !== "index") return null;
    if (!REQUIRE.test(code)) throw new Error("Core's entry does not require the parser as expected.");
    // The first look at the stand-in puts the module in its place. No line moves, so the source map holds.
    return { code: code.replace(REQUIRE, "var $1 = new Proxy({}, { get: (_, name) => ($1 = $2)[name] });"), map: null };
  },
};
