import { ENTRIES, isWritten } from "./tools/build/workspace.mjs";
import { PAGES } from "./tools/site/manual.mjs";

export default {
  name: "Digitsmith",
  entryPoints: ENTRIES.filter((entry) => entry.isPublic && isWritten(entry)).map(({ source }) => source),
  out: "site",
  readme: "README.md",
  projectDocuments: PAGES.map(({ path }) => path),
  plugin: ["./tools/site/typedoc-plugin.mjs"],
  router: "manual",
  customCss: "tools/site/site.css",
  groupOrder: [...new Set(PAGES.map(({ group }) => group)), "Reference", "*"],
  sortEntryPoints: false,
  navigation: { includeGroups: true, includeFolders: false },
  headings: { readme: false, document: false },
  searchInDocuments: true,
  searchInComments: true,
  highlightLanguages: ["js", "jsx", "ts", "tsx", "json", "sh", "console", "html", "vue", "css"],
  hideGenerator: true,
  disableSources: true,
  excludeInternal: true,
  excludePrivate: true,
  excludeExternals: true,
  treatWarningsAsErrors: true,
  validation: { notExported: true, invalidLink: true, notDocumented: true },
  requiredToBeDocumented: ["Class", "Interface", "Function", "Method", "Accessor", "TypeAlias", "Variable"],
};
