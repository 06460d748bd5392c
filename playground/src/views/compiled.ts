// What `digitsmith compile` makes of the format, for the locales on the screen.
import { compile } from "@digitsmith/compiler";
import { NumberFormatter } from "@digitsmith/core";
import { attempt, isRefusal } from "../attempt";
import { entryOf } from "../builder";
import { byId } from "../dom";
import { literal } from "../program/literal";
import type { State } from "../state";

const { format: bytes } = NumberFormatter.withLocale("en").affixes({ suffix: " bytes" });

async function gzippedSizeOf(text: string): Promise<number> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  return (await new Response(stream).arrayBuffer()).byteLength;
}

const stepsOf = (formats: object, tags: readonly string[]): string =>
  [
    `// formats.json\n${JSON.stringify(formats)}`,
    `// In a terminal\nnpx digitsmith compile formats.json --locales ${tags.join(",")} --out formats.js`,
    `// In the page\nimport { amount } from "./formats.js";\namount.locale(${literal(tags[0])}).format(value);`,
  ].join("\n\n");

export async function showCompiled(state: State, tags: readonly string[]): Promise<void> {
  const formats = { amount: entryOf(state) };
  const compiled = attempt(() => compile(formats, { locales: tags, packageName: "digitsmith" }));
  const code = isRefusal(compiled) ? "" : compiled.code;
  byId("steps").textContent = stepsOf(formats, tags);
  byId("module").textContent = code;
  byId("module-details").hidden = !code;
  byId("module-note").textContent = isRefusal(compiled) ? compiled.message : compiled.notes.join(" ");
  const size = await gzippedSizeOf(code);
  const imports = /^import /m.test(code) ? ", and without what it imports" : "; it imports nothing";
  if (byId("module").textContent === code)
    byId("module-size").textContent = `${bytes(size)} gzipped before minifying${imports}`;
}
