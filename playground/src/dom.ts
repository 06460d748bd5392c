// Strings given to these become text nodes, so nothing that a user types is ever read as markup.
import { NumberFormatError } from "@digitsmith/core";

export type Content = Node | string;

export function element(tag: string, attributes: Record<string, string>, ...children: Content[]): HTMLElement {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const byId = (id: string): HTMLElement => document.getElementById(id)!;

/** Anything else is a fault of the page, and is thrown on. */
export function asFormatError(error: unknown): NumberFormatError {
  if (error instanceof NumberFormatError) return error;
  throw error;
}

export const errorText = (error: unknown): HTMLElement =>
  element("span", { class: "error" }, asFormatError(error).message);
