// Gives the manual's pages their titles and groups, and the reference's modules the names that users import.
import { basename } from "node:path";
import { Comment, CommentTag, Converter, JSX, KindRouter, ReflectionKind } from "typedoc";
import { ENTRIES, inUmbrella } from "../build/workspace.mjs";
import { PAGES } from "./manual.mjs";

/** @type {WeakMap<import("typedoc").Reflection, string>} */
const fileNames = new WeakMap();

/** A page's address follows its file, so that the playground's links outlive a change of its title. */
class ManualRouter extends KindRouter {
  /**
   * @override
   * @param {import("typedoc").Reflection} reflection
   */
  getIdealBaseName(reflection) {
    const name = fileNames.get(reflection);
    return name ? `documents/${name}` : super.getIdealBaseName(reflection);
  }
}

/** @param {string} name */
const groupTag = (name) => new CommentTag("@group", [{ kind: "text", text: name }]);

/** @param {import("typedoc").ProjectReflection} project */
function arrange(project) {
  for (const document of project.documents ?? []) {
    const name = basename(document.name);
    const page = PAGES.find(({ path }) => basename(path, ".md") === name);
    if (!page) throw new Error(`The README's table lacks the page ${name}.`);
    fileNames.set(document, name);
    document.name = page.title;
    document.frontmatter.group = page.group;
  }
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    const entry = ENTRIES.find(
      ({ specifier, source }) =>
        specifier === module.name || source.replace(/(\/index)?\.ts$/, "").endsWith(module.name),
    );
    module.name = inUmbrella(entry?.specifier ?? module.name);
    (module.comment ??= new Comment()).blockTags.push(groupTag("Reference"));
  }
}

/** @param {import("typedoc").Application} app */
export function load(app) {
  app.renderer.defineRouter("manual", ManualRouter);
  // The option for such links does not make them relative to each page.
  app.renderer.hooks.on("sidebar.begin", (context) =>
    JSX.createElement(
      "nav",
      { class: "tsd-navigation" },
      JSX.createElement("a", { href: context.relativeURL("playground/index.html") }, "Playground"),
    ),
  );
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => arrange(project));
}
