/** Where the user has gone, if that is away from the composer: another control, or a selection in the page. */
export function findElsewhere(editor: HTMLElement): HTMLElement | undefined {
  let active = document.activeElement;
  if (!active || editor.contains(active)) return undefined;
  const isOurUi = active.matches('sis-companion');
  while (active.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  const selection = getSelection();
  const isAway =
    active === document.body
      ? selection?.isCollapsed === false && !editor.contains(selection.anchorNode)
      : active.matches(':read-write') || !(isOurUi || editor.closest('form, fieldset')?.contains(active));
  return isAway ? (active as HTMLElement) : undefined;
}

/** Editing commands need the focus. It goes back before any key can arrive. */
export function keepingFocus(editor: HTMLElement, edit: () => void): void {
  const elsewhere = findElsewhere(editor);
  const selection = getSelection();
  const range = elsewhere && selection?.rangeCount ? selection.getRangeAt(0).cloneRange() : undefined;
  try {
    edit();
  } finally {
    if (elsewhere) {
      editor.blur();
      elsewhere.focus({ preventScroll: true });
      // A plain field keeps a selection of its own.
      if (range && !elsewhere.matches('input, textarea')) {
        selection?.removeAllRanges();
        selection?.addRange(range);
      }
    }
  }
}
