// Strings given to these become text nodes, so nothing that a user types is ever read as markup.

export type Content = Node | string;

export function element(tag: string, attributes: Record<string, string>, ...children: Content[]): HTMLElement {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const byId = (id: string): HTMLElement => document.getElementById(id)!;
