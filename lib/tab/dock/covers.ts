const CONTROLS = 'button, a[href], input, select, textarea, [role=button], [role=option], [role=menuitem]';

const meet = (a: DOMRect, b: DOMRect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function hasContentIn(node: Node, spot: DOMRect): boolean {
  if (node instanceof Text) {
    const range = new Range();
    range.selectNode(node);
    return node.data.trim() !== '' && [...range.getClientRects()].some((line) => meet(line, spot));
  }
  if (!(node instanceof Element)) return false;
  const box = node.getBoundingClientRect();
  const hasBox = box.width > 0 && box.height > 0;
  if (hasBox) {
    // A box of one pixel holds text for screen readers.
    if (!meet(box, spot) || box.width <= 1 || !node.checkVisibility({ opacityProperty: true })) return false;
    if (node.matches(CONTROLS)) return true;
  } else if (getComputedStyle(node).display === 'none') return false;
  return [...node.childNodes].some((child) => hasContentIn(child, spot));
}

/** Whether the site shows text or a control in `spot`. */
export function coversContent(spot: DOMRect): boolean {
  // Going down from the body finds text that takes no clicks. Points find a menu that hangs out of its parent:
  // they lie around the spot, as the chip may be on it.
  const roots = new Set<Element>([document.body]);
  for (const x of [spot.left - 1, spot.left + spot.width / 2, spot.right + 1]) {
    for (const y of [spot.top - 1, spot.top + spot.height / 2, spot.bottom + 1]) {
      const top = document.elementFromPoint(x, y);
      if (top && !top.matches('sis-companion, html')) roots.add(top.closest(CONTROLS) ?? top);
    }
  }
  return [...roots].some((root) => hasContentIn(root, spot));
}
