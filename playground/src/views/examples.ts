import { byId, element } from "../dom";
import { EXAMPLES } from "../examples";
import { type State, hashOf } from "../state";

/** They are links, so the browser's Back button undoes a click. */
const links = EXAMPLES.map(({ name, state }) => element("a", { href: hashOf(state) }, name));
byId("examples").append(...links);

export function markExample(state: State): void {
  for (const link of links) link.setAttribute("aria-current", String(link.getAttribute("href") === hashOf(state)));
}
