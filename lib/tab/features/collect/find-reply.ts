import { findTranscript } from '@/lib/sites/transcript';
import type { Site } from '@/lib/sites/types';

export interface PageReply {
  /** A reply can span several blocks or rows. */
  parts: HTMLElement[];
  /** The turns that hold the parts, with their margins and toolbars. */
  turns: Element[];
  question?: Element;
}

/** The replies that are in the page, oldest first. */
export function findReplies(site: Site): PageReply[] {
  const transcript = findTranscript(site);
  if (!transcript) return [];
  const { root, layout } = transcript;
  const replies: PageReply[] = [{ parts: [], turns: [] }];
  for (const message of root.querySelectorAll<HTMLElement>(`${layout.userMessage}, ${layout.reply}`)) {
    const reply = replies.at(-1) as PageReply;
    if (message.matches(layout.userMessage)) replies.push({ parts: [], turns: [], question: message });
    else if (message.textContent && !reply.parts.at(-1)?.contains(message)) {
      reply.parts.push(message);
      reply.turns.push(message.closest(layout.turn) ?? message);
    }
  }
  return replies.filter(({ parts }) => parts.length > 0);
}

export function replyAt(replies: PageReply[], target: EventTarget | null): PageReply | undefined {
  if (!(target instanceof Node)) return undefined;
  return replies.find(
    ({ turns, question }) => turns.some((turn) => turn.contains(target)) && !question?.contains(target),
  );
}
