/** The node itself if it is an element, and otherwise its parent. A selection can end in either. */
export const elementOf = (node: Node | null | undefined): Element | null | undefined =>
  node instanceof Element ? node : node?.parentElement;
