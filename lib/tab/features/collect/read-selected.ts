import type { Site } from '@/lib/sites/types';
import { readDraft, readSelection } from '@/lib/tab/draft/draft';
import { type Capture, markdownOfRange } from './capture';
import { findReplies, type PageReply, replyAt } from './find-reply';

/** The selection as one range: Firefox splits it around whatever cannot be selected. */
export function selectedRange(): Range | undefined {
  const selection = getSelection();
  if (!selection?.rangeCount || selection.isCollapsed) return undefined;
  const range = selection.getRangeAt(0).cloneRange();
  const last = selection.getRangeAt(selection.rangeCount - 1);
  range.setEnd(last.endContainer, last.endOffset);
  return range;
}

/** The first reply that the selection reaches into. */
export function selectedReply(replies: PageReply[]): PageReply | undefined {
  const range = selectedRange();
  return range && replies.find(({ parts }) => parts.some((part) => range.intersectsNode(part)));
}

/** What is selected, as Markdown. Text in a draft, an input or a shadow root is taken as it is. */
export async function readSelected(site: Site): Promise<Capture> {
  const field = document.activeElement;
  const range = selectedRange();
  const isEditor = field?.matches('.ProseMirror') && range && field.contains(range.commonAncestorContainer);
  // A writing block in a reply is an editor too, and holds no draft.
  if (field instanceof HTMLTextAreaElement || (isEditor && !replyAt(findReplies(site), field))) {
    const typed = readDraft(field as HTMLElement, site).slice(...readSelection(field as HTMLElement, site));
    if (typed) return { markdown: typed, shortfalls: [] };
  }
  const text = String(getSelection() ?? '');
  const captured = range && (await markdownOfRange(range, site));
  return captured?.markdown ? captured : { markdown: text, shortfalls: [] };
}
