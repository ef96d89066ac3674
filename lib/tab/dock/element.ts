type Child = Node | string | false | undefined;

/** Builds an element without Preact, which does no work in a chat page until the panel is opened. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.filter((child): child is Node | string => Boolean(child)));
  return node;
}

/** The page's scripts can reach our elements, and must not press them. */
export function onUserClick(node: HTMLElement, listener: (event: MouseEvent) => void): void {
  node.addEventListener('click', (event) => event.isTrusted && listener(event));
}

export function button(
  attributes: Record<string, string>,
  onClick: () => void,
  ...children: Child[]
): HTMLElement {
  const node = element('button', { type: 'button', ...attributes }, ...children);
  onUserClick(node, onClick);
  return node;
}
