/** The part of the page that is being collected: a selection, or without one, everything. */
export interface Chosen {
  has(node: Node): boolean;
  textOf(node: Text): string;
  /** For what is taken whole or not at all. A selection often ends at the very start of the next block. */
  reaches(element: Element): boolean;
}

export function chosenBy(range: Range | undefined): Chosen {
  const has = (node: Node): boolean => range?.intersectsNode(node) ?? true;
  function textOf(node: Text): string {
    const start = node === range?.startContainer ? range.startOffset : 0;
    return node.data.slice(start, node === range?.endContainer ? range.endOffset : undefined);
  }
  function reaches(node: Node): boolean {
    if (!has(node)) return false;
    if (node instanceof Text) return textOf(node).trim() !== '';
    const isCut = range && (node.contains(range.startContainer) || node.contains(range.endContainer));
    return !isCut || [...node.childNodes].some(reaches);
  }
  return { has, textOf, reaches };
}
