type Child = Node | string | false | undefined;

/** Strings become text nodes. The page builds all of its elements here, and never parses markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  name: K,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const node = document.createElement(name);
  if (className) node.className = className;
  fill(node, children);
  return node;
}

export function fill(parent: Element, children: readonly Child[]): void {
  parent.replaceChildren();
  for (const child of children) if (child) parent.append(child);
}

export function button(className: string, text: string, action: () => void): HTMLButtonElement {
  const node = element("button", className, text);
  node.type = "button";
  node.onclick = action;
  return node;
}

/** An element of body.html. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}
