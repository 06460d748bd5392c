// The internal entry for Node, where a section is read when it is first used.
import { readFileSync } from "node:fs";
import { catalog } from "@digitsmith/units";
import { setOnDemandReader } from "./registry";
import type { StoredData } from "./stored-data";

export * from "./internal";

/** Nothing, in a server bundle that has left the data files behind: it must add data as a browser does. */
function readModule(path: string): string | undefined {
  if (!import.meta.url) return undefined;
  try {
    return readFileSync(new URL(path, import.meta.url), "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

// ES modules cannot be imported synchronously, but from "locale" on each one is JSON. So one copy serves both uses.
setOnDemandReader((locale, section) => {
  const source = readModule(`../data/${section}/${locale}.js`);
  if (!source) return undefined;
  const data = JSON.parse(`{${source.slice(source.indexOf('"locale"'), source.indexOf("};\n") + 1)}`) as StoredData;
  return section === "units" && !data.inherits ? { ...data, own: { ...data.own, catalog } } : data;
});
