import { ENTRIES, isWritten } from "./tools/build/workspace.mjs";

export default {
  name: "Digitsmith",
  entryPoints: ENTRIES.filter((entry) => entry.isPublic && isWritten(entry)).map(({ source }) => source),
  out: "docs/reference",
  readme: "none",
  disableSources: true,
  excludeInternal: true,
  excludePrivate: true,
  excludeExternals: true,
  treatWarningsAsErrors: true,
  validation: { notExported: true, invalidLink: true, notDocumented: true },
  requiredToBeDocumented: ["Class", "Interface", "Function", "Method", "Accessor", "TypeAlias", "Variable"],
};
