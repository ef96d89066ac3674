import { splitMessage } from '@/lib/protocol/prefix';

/**
 * How much of a draft's start is ours to remove: a whole prefix with our markers, or a reminder that is
 * exactly what we wrote. Bare Mode and Overlay lines are commands, and count as the user's.
 */
export function ownLength(draft: string, wasWritten: (text: string) => boolean): number {
  const { prefix, wordsStart, words } = splitMessage(draft);
  const text = draft.slice(0, wordsStart);
  if (prefix.protocol !== undefined || prefix.module || prefix.modeRules) return wordsStart;
  const isWhole = /\n[^\S\n]*\\?\r?\n$/.test(text) || (prefix.handshake && !words);
  return isWhole && (prefix.cycle || (prefix.reminder && wasWritten(text))) ? wordsStart : 0;
}
