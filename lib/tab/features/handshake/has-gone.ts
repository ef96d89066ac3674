import type { ChatRecord } from '@/lib/protocol/chat-state';
import { essenceOf, headOf } from '@/lib/protocol/message-hash';
import { splitBubble } from '@/lib/protocol/prefix';

/** The held message goes only after Cycle 3, so until then it is sure to be unsent. */
export function mayHaveGone({ sent, pending }: ChatRecord): boolean {
  return sent.cycle === 3 && !pending.reboot;
}

/** Whether `words` stand among a chat's latest `messages`, after its handshake. A bubble may be cut or escaped. */
export function hasGone(words: string, messages: string[]): boolean {
  const bubbles = messages.map((message) => splitBubble(message));
  const since = bubbles.slice(bubbles.findLastIndex(({ prefix }) => prefix.cycle) + 1);
  const own = splitBubble(words).words;
  return since.some((bubble) =>
    essenceOf(own) ? headOf(bubble.words) === headOf(own) : bubble.words.trim() === own.trim(),
  );
}
