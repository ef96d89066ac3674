import type { Site } from '@/lib/sites/types';
import { readDraft, readSelection } from '@/lib/tab/draft/draft';
import { type Capture, captureRange } from './capture';
import { findReplies, replyAt } from './find-reply';

/** The selection as one range: Firefox splits it around whatever cannot be selected. */
export function selectedRange(): Range | undefined {
  const selection = getSelection();
  if (!selection?.rangeCount || selection.isCollapsed) return undefined;
  const range = selection.getRangeAt(0).cloneRange();
  const last = selection.getRangeAt(selection.rangeCount - 1);
  range.setEnd(last.endContainer, last.endOffset);
  return range;
}

export interface Selected extends Capture {
  /** For when there are no pieces: text in an input or in a shadow root has no range to read. */
  text: string;
}

export function readSelected(site: Site): Selected {
  const field = document.activeElement;
  const range = selectedRange();
  const isEditor = field?.matches('.ProseMirror') && range && field.contains(range.commonAncestorContainer);
  // A writing block in a reply is an editor too, and holds no draft.
  if (field instanceof HTMLTextAreaElement || (isEditor && !replyAt(findReplies(site), field))) {
    const typed = readDraft(field as HTMLElement, site).slice(...readSelection(field as HTMLElement, site));
    if (typed) return { text: typed, shortfalls: [] };
  }
  const captured = range && captureRange(range, site);
  const text = String(getSelection() ?? '');
  return captured?.pieces ? { ...captured, text } : { text, shortfalls: [] };
}
