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

/** The selection as Markdown; empty when there is none. */
export function readSelected(site: Site): Capture {
  const field = document.activeElement;
  const range = selectedRange();
  const isEditor = field?.matches('.ProseMirror') && range && field.contains(range.commonAncestorContainer);
  // A writing block in a reply is an editor too, and holds no draft.
  if (field instanceof HTMLTextAreaElement || (isEditor && !replyAt(findReplies(site), field))) {
    const typed = readDraft(field as HTMLElement, site).slice(...readSelection(field as HTMLElement, site));
    if (typed) return { text: typed, shortfalls: [] };
  }
  const captured = range && captureRange(range, site);
  // Text in an input or in a shadow root has no range to read.
  return captured?.text ? captured : { text: String(getSelection() ?? ''), shortfalls: [] };
}
